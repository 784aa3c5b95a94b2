"""Cuts a word, known or not, into morphemes with a small convolutional network.

The network labels each letter with the kind of its morpheme and its place in it. Besides the
letters it sees how often each stretch of the word was a root in training.
"""

from collections.abc import Iterator, Mapping, Sequence
from functools import cache
from typing import NamedTuple

import numpy as np

from paronym.storage import COMPILED, Array, read_arrays, unpack_lines
from paronym.text.normalising import fold, is_russian_spelling

FILE_NAME = "morphemes.bin"
KINDS = ("prefix", "root", "suffix", "ending", "postfix", "link", "hyphen")
# A label is a kind and one of these places in the morpheme.
PLACES = ONLY, FIRST, MIDDLE, LAST = range(4)
LABELS = len(KINDS) * len(PLACES)
# Letter 0 is the gap that stands before and after every word.
ALPHABET = " абвгдежзийклмнопрстуфхцчшщъыьэюя-"
# Distances from the word's edges and lengths of roots are told apart up to these.
FARTHEST = 12
LONGEST_ROOT = 7
SYMBOLS = len(ALPHABET) + 2 * FARTHEST
HINTS = 2 * LONGEST_ROOT + 4
# No word is longer, and the work grows with the square of the length.
LONGEST_WORD = 100


class Morpheme(NamedTuple):
    text: str
    # One of KINDS. A postfix is -ся; a link is the vowel between two roots.
    kind: str


class RootCount(NamedTuple):
    """In how many training words these letters were a root, and in how many they stood at all."""

    as_root: int
    in_all: int


class Segmenter:
    def __init__(self, arrays: Mapping[str, Array]) -> None:
        self._weights = {
            name: array.astype(np.float32) for name, array in arrays.items() if "root" not in name
        }
        counts = map(RootCount._make, arrays["root_counts"].tolist())
        self._roots = dict(zip(unpack_lines(arrays["roots"]), counts, strict=True))

    def segment(self, words: Sequence[str]) -> list[tuple[Morpheme, ...]]:
        """The morphemes of folded Russian words. Many at once are much quicker than one by one."""
        found = {}
        for length in set(map(len, words)):
            batch = [word for word in words if len(word) == length]
            scores = self._scores(batch).reshape(len(batch), length + 1, LABELS)[:, :length]
            for word, labels in zip(batch, self._best_labels(scores).tolist(), strict=True):
                found[word] = tuple(_read_labels(word, labels))
        return [found[word] for word in words]

    def _scores(self, words: Sequence[str]) -> Array:
        weights = self._weights
        symbols = np.concatenate([letter_symbols(word) for word in words])
        hints = np.concatenate([root_hints(word, self._roots) for word in words])
        is_letter = symbols[:, :1] > 0
        state = weights["symbols"][symbols].sum(axis=1) + hints @ weights["hints"]
        for kernel, bias in zip(weights["kernels"], weights["biases"], strict=True):
            seen = _normalised(state) * is_letter
            window = np.hstack([np.roll(seen, 1, axis=0), seen, np.roll(seen, -1, axis=0)])
            state += np.maximum(window @ kernel + bias, 0)
        return np.asarray(_normalised(state) @ weights["output"])

    def _best_labels(self, scores: Array) -> Array:
        """Viterbi's search among the orders of labels that training words have."""
        # The last row and column stand for the word's edges.
        steps = self._weights["steps"]
        best, trail = scores[:, 0] + steps[-1, :-1], []
        for position in range(1, scores.shape[1]):
            options = best[:, None, :] + steps[:-1, :-1].T
            trail.append(options.argmax(axis=2))
            best = options.max(axis=2) + scores[:, position]
        labels = [(best + steps[:-1, -1]).argmax(axis=1)]
        for previous in reversed(trail):
            labels.append(previous[np.arange(len(scores)), labels[-1]])
        return np.column_stack(labels[::-1])


def letter_symbols(word: str) -> Array:
    """For each letter and the gap after the word: itself and its distances from the edges."""
    from_start = np.minimum(np.arange(len(word) + 1), FARTHEST - 1) + len(ALPHABET)
    letters = [ALPHABET.index(letter) for letter in word + " "]
    return np.column_stack([letters, from_start, from_start[::-1] + FARTHEST])


def root_hints(word: str, roots: Mapping[str, RootCount]) -> Array:
    """For each letter and the gap: how likely the roots are that begin, end or go on there."""
    hints = np.zeros((len(word) + 1, HINTS), np.float32)
    for start in range(len(word)):
        for last in range(start + 1, len(word)):
            count = roots.get(word[start : last + 1])
            if count and count.as_root:
                share = count.as_root / (count.in_all + 0.5)
                trust = count.as_root / (count.as_root + 3)
                column = min(last - start, LONGEST_ROOT) - 1
                hints[start, column] = hints[last, LONGEST_ROOT + column] = share**0.5
                hints[start, -4] += share * trust
                hints[last, -3] += share * trust
                hints[start:last, -2] += share * trust
                hints[start:last, -1] += share
    return hints


def _normalised(state: Array) -> Array:
    centred = state - state.mean(axis=1, keepdims=True)
    return np.asarray(centred / np.sqrt((centred**2).mean(axis=1, keepdims=True) + 1e-5))


def _read_labels(word: str, labels: list[int]) -> Iterator[Morpheme]:
    start = 0
    for end, label in enumerate(labels, 1):
        kind, place = divmod(label, len(PLACES))
        if place in (ONLY, LAST) or end == len(word):
            yield Morpheme(word[start:end], KINDS[kind])
            start = end


@cache
def _segmenter() -> Segmenter:
    return Segmenter(read_arrays(COMPILED / FILE_NAME))


def morphemes(word: str) -> tuple[Morpheme, ...]:
    """The folded morphemes of a lemma, in Tikhonov's manner; none if it is not a Russian word."""
    if len(word) > LONGEST_WORD or not is_russian_spelling(word):
        return ()
    return _segmenter().segment([fold(word)])[0]
