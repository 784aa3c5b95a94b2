"""From the candidates of each word to flat arrays of them all."""

from collections.abc import Callable, Sequence
from threading import Lock

import numpy as np

from paronym.storage import Array


def spread(sizes: Array) -> tuple[Array, Array]:
    """For each candidate: the index of its word, and its rank among that word's."""
    words = np.repeat(np.arange(len(sizes)), sizes)
    return words, np.arange(len(words)) - (np.cumsum(sizes) - sizes)[words]


class CandidateTable:
    """The candidates of each numbered form or lemma, found once and kept in four bytes apiece."""

    def __init__(self, size: int, find: Callable[[int], Sequence[int]]) -> None:
        self._find = find
        # 0 until the candidates have been found.
        self._starts = np.zeros(size, np.int32)
        self._sizes = np.zeros(size, np.int16)
        self._candidates = np.zeros(1, np.int32)
        self._lock = Lock()

    def __call__(self, numbers: Array) -> tuple[Array, Array]:
        """For each candidate: the index of its number, and itself."""
        with self._lock:
            new = np.unique(numbers[self._starts[numbers] == 0])
            if new.size:
                self._add(new)
            words, ranks = spread(self._sizes[numbers])
            return words, self._candidates[self._starts[numbers][words] + ranks].astype(int)

    def _add(self, numbers: Array) -> None:
        found = list(map(self._find, numbers.tolist()))
        sizes = np.array(list(map(len, found)))
        self._sizes[numbers] = sizes
        self._starts[numbers] = len(self._candidates) + np.cumsum(sizes) - sizes
        added = np.array([candidate for row in found for candidate in row], np.int32)
        self._candidates = np.concatenate([self._candidates, added])
