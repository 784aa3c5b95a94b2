"""The rest of the document as evidence: a word that it uses throughout is no slip."""

from array import array
from collections import Counter
from collections.abc import Collection
from functools import cache
from itertools import repeat
from zlib import crc32

import numpy as np

from paronym.lexicon.vocabulary import vocabulary
from paronym.scoring.passage import Passage

# A term is used at least this often, and this many times more often than in the corpus.
_LEAST_USES = 3
_TIMES_THE_USUAL = 5


def term_number(key: str) -> int:
    """The word's lemma, or else a number from its spelling."""
    return vocabulary().entry(key).lemma or _spelling_number(key)


def term_numbers(passage: Passage) -> list[bytes]:
    """Those of each sentence, packed."""
    numbers = passage.words.lemma.astype(np.intc)
    places = np.flatnonzero(numbers == 0).tolist()
    numbers[places] = [_spelling_number(passage.keys[place]) for place in places]
    sentences = zip(passage.first_places, passage.sentences, strict=True)
    return [numbers[first : first + len(tokens)].tobytes() for first, tokens in sentences]


def _spelling_number(key: str) -> int:
    return -1 - (crc32(key.encode()) >> 1)


class TermCounts:
    """How often a document uses each word. A sentence that is pasted ten times is still one use."""

    def __init__(self) -> None:
        self._copies = Counter[bytes]()
        # Counted when asked for: most sentences that an edit takes out are put back at once.
        self._changes = Counter[bytes]()
        self._uses = Counter[int]()
        self._total = 0

    def add(self, sentence: bytes) -> None:
        self._changes[sentence] += 1

    def remove(self, sentence: bytes) -> None:
        self._changes[sentence] -= 1

    def terms_among(self, words: Collection[int]) -> frozenset[int]:
        self._count_changes()
        if not words:
            return frozenset()
        numbers = np.fromiter(words, np.int32)
        uses = np.fromiter(map(self._uses.get, words, repeat(0)), np.int32)
        shares = np.exp(vocabulary().lemma_log_counts[numbers.clip(0)]) / _corpus_size()
        usual = self._total * shares * (numbers > 0)
        return frozenset(numbers[uses >= _LEAST_USES + _TIMES_THE_USUAL * usual].tolist())

    def _count_changes(self) -> None:
        for sentence, change in self._changes.items():
            before = self._copies.pop(sentence, 0)
            if after := before + change:
                self._copies[sentence] = after
            words = array("i", sentence)
            if after and not before:
                self._uses.update(words)
                self._total += len(words)
            elif before and not after:
                discount(self._uses, words)
                self._total -= len(words)
        self._changes.clear()


def discount(counts: Counter[int], words: Collection[int]) -> None:
    """Unlike `Counter.subtract`, it leaves no zero behind for each half-typed word."""
    for word in words:
        counts[word] -= 1
        if not counts[word]:
            del counts[word]


@cache
def _corpus_size() -> float:
    return float(np.exp(vocabulary().lemma_log_counts).sum())
