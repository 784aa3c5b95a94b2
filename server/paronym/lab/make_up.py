"""What the vectors of a list are made of, and how much room they save."""

import unicodedata
from collections import Counter
from collections.abc import Iterable, Mapping, Sequence
from dataclasses import dataclass
from functools import lru_cache

from paronym.lexicon.wildcard_trie import WILDCARD

# Cyrillic, Latin and Greek. A vowel with an accent counts as its plain letter.
_VOWELS = "аеиоуыэюяієәөүұaeiouyæøœıαεηιουω"
_SIGNS = "ьъ"
_SCRIPTS = ("CYRILLIC", "LATIN", "GREEK")
MAKE_UPS = ("vowels", "consonants", "mixed", "other")
# The brackets around a vector; a line break ends each entry.
_BRACKETS = 2


@dataclass(frozen=True)
class Size:
    """In characters, with a line for each entry."""

    plain_list: int
    # The same words, with бу[длр]ка for three of them.
    as_vectors: int


def count_make_up(vectors: Iterable[str]) -> dict[str, int]:
    counts = Counter(map(_make_up, vectors))
    return {name: counts[name] for name in MAKE_UPS}


def measure_size(words: Sequence[str], vectors: Mapping[str, str]) -> Size:
    packed = pack(words, vectors)
    return Size(
        sum(len(word) + 1 for word in words),
        sum(
            len(key) + (len(letters) + _BRACKETS if letters else 1)
            for key, letters in packed.items()
        ),
    )


def pack(words: Sequence[str], vectors: Mapping[str, str]) -> dict[str, str]:
    """Each word once: under a wildcard key, the fullest first, or alone with no letters."""
    left, packed = set(words), {}
    for key in sorted(vectors, key=lambda key: (-len(vectors[key]), key)):
        letters = [letter for letter in vectors[key] if key.replace(WILDCARD, letter) in left]
        if len(letters) > 1:
            packed[key] = "".join(letters)
            left.difference_update(key.replace(WILDCARD, letter) for letter in letters)
    return packed | dict.fromkeys(left, "")


def _make_up(vector: str) -> str:
    """Signs, and letters of other scripts, count only where there is nothing else."""
    kinds = set(map(_letter_kind, vector)) - {"other"}
    return "mixed" if len(kinds) > 1 else next(iter(kinds), "other")


@lru_cache(maxsize=1 << 10)
def _letter_kind(letter: str) -> str:
    letter = letter.lower()[0]
    if letter in _SIGNS or not unicodedata.name(letter, "").startswith(_SCRIPTS):
        return "other"
    is_vowel = letter not in "йў" and unicodedata.normalize("NFD", letter)[0] in _VOWELS
    return "vowels" if is_vowel else "consonants"
