"""Affix paronyms, after Bolshakova and Bolshakov: one root and part of speech, few affixes apart.

A pair takes three bytes in the file: the low half of the paronym's number in the trie, and a row
of a small table that holds the high half, the distances and the marks.
"""

from functools import cache
from pathlib import Path
from typing import NamedTuple

from paronym.storage import COMPILED, map_trie, read_arrays
from paronym.text.normalising import fold

FILE_NAME = "affixes.bin"
LOW_BITS = 16


class AffixParonym(NamedTuple):
    # Folded. A lemma, or a form that the paper sets apart: participle, gerund, plural, superlative.
    word: str
    prefix_distance: int
    suffix_distance: int
    synonym: bool
    antonym: bool
    aspect_partner: bool


class AffixDictionary:
    def __init__(self, path: Path) -> None:
        self._arrays = arrays = read_arrays(path)
        self.headwords = map_trie(arrays["words"])
        self._starts, self._lows, self._rows = (arrays[name] for name in ("starts", "lows", "rows"))
        self._table = [
            (high << LOW_BITS, (prefixes, suffixes, *map(bool, marks)))
            for high, prefixes, suffixes, *marks in arrays["table"].tolist()
        ]

    def paronyms(self, word: str) -> tuple[AffixParonym, ...]:
        number = self.headwords.get(fold(word))
        if number is None:
            return ()
        entry = slice(self._starts.item(number), self._starts.item(number + 1))
        spell, make = self.headwords.restore_key, AffixParonym._make
        rows = map(self._table.__getitem__, self._rows[entry].tolist())
        return tuple(
            make((spell(high | low), *relation))
            for low, (high, relation) in zip(self._lows[entry].tolist(), rows, strict=True)
        )


@cache
def affix_dictionary() -> AffixDictionary:
    return AffixDictionary(COMPILED / FILE_NAME)


def affix_paronyms(lemma: str) -> tuple[AffixParonym, ...]:
    """The paronyms that meet the affix criterion, the nearest first."""
    return affix_dictionary().paronyms(lemma)
