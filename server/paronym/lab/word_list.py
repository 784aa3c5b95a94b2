"""The words under study, from a file or from a built-in lexicon."""

import re
import unicodedata
from collections.abc import Callable, Iterable, Sequence
from dataclasses import dataclass
from functools import cached_property

import numpy as np

from paronym.errors import ParonymError
from paronym.lexicon.lemmas import lemmas
from paronym.lexicon.vocabulary import vocabulary
from paronym.storage import Array
from paronym.text.normalising import fold, normalise

# What a lemma that the corpus lacks is counted as.
_UNSEEN_COUNT = 0.5

ListEntry = tuple[str, float | None]


@dataclass(frozen=True)
class WordList:
    # Distinct and sorted.
    words: Sequence[str]
    # In any unit.
    frequencies: Array | None = None

    @cached_property
    def alphabet(self) -> str:
        return "".join(sorted(set("".join(self.words))))

    @cached_property
    def lengths(self) -> Array:
        return np.array([len(word) for word in self.words])

    def with_frequencies_of(self, usage: "WordList") -> tuple["WordList", float]:
        """This list with the frequencies of another, and the share of that usage which it lacks."""
        if usage.frequencies is None:
            raise ParonymError("--frequencies: that list has no column of numbers")
        known = dict(zip(usage.words, usage.frequencies.tolist(), strict=True))
        borrowed = np.array([known.pop(word, 0.0) for word in self.words])
        if not borrowed.any():
            raise ParonymError("--frequencies: the two lists have no word in common")
        return WordList(self.words, borrowed), sum(known.values()) / float(usage.frequencies.sum())


def gather(
    entries: Iterable[ListEntry], spell: Callable[[str], str], only: re.Pattern[str] | None = None
) -> WordList:
    """Entries that `spell` makes one word are merged, and their frequencies added."""
    totals: dict[str, float] = {}
    for written, frequency in entries:
        word = spell(written)
        if word and (only is None or only.fullmatch(word)):
            totals[word] = totals.get(word, 0.0) + (frequency or 0.0)
    if not totals:
        raise ParonymError("no word of the list matches --only" if only else "the list is empty")
    words = sorted(totals)
    frequencies = np.array([totals[word] for word in words])
    return WordList(words, frequencies if frequencies.any() else None)


def lexicon_entries(language: str) -> list[ListEntry]:
    """pymorphy3's lemmas; the Russian ones with their counts in the checker's corpus."""
    if language != "ru":
        return [(lemma, None) for lemma in lemmas(language)]
    count = vocabulary().lemma_count
    return [(lemma, count(lemma) or _UNSEEN_COUNT) for lemma in lemmas(language)]


def as_written(word: str) -> str:
    return unicodedata.normalize("NFC", word)


def folded(word: str) -> str:
    """As the checker spells a word: lower case, е for ё, no stress marks."""
    return fold(normalise(as_written(word)))
