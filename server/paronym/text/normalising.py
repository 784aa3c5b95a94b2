"""One spelling for a word, however it was typed or saved."""

import re
import unicodedata
from itertools import takewhile

# Accents, the soft hyphen and zero-width characters: inside a word, but no part of its spelling.
SILENT = "\u0300-\u036f\u00ad\u200b-\u200f\u2060\ufeff"

_SILENT = re.compile(f"[{SILENT}]")
# These go before composing: the rest of the accents may be halves of й and ё.
_STRESS_AND_GAPS = re.compile("[\u0300\u0301\u00ad\u200b-\u200f\u2060\ufeff]")
# As in «PC-версия»: it is meant to be Latin.
_LATIN_PART = re.compile("(?:^|[-\u2010\u2011])[A-Za-z]+(?:[-\u2010\u2011]|$)")
_PLAIN = re.compile("[А-Яа-яЁё-]+")
_CYRILLIC = re.compile("[А-Яа-яЁё]")
_TO_CYRILLIC = str.maketrans(
    "aceopxykëáéóýѐѝABCEHKMOPTXYËÁÉÓЀЍ\u2010\u2011",
    "асеорхукёаеоуеиАВСЕНКМОРТХУЁАЕОЕИ--",
)


def fold(word: str) -> str:
    """Lower case with е for ё: the spelling under which every dictionary holds a word."""
    return word.lower().replace("ё", "е")


def normalise(word: str) -> str:
    """The word as a clean file would have it, with its capitals and its ё."""
    if _PLAIN.fullmatch(word) or not _CYRILLIC.search(word):
        return word
    composed = _SILENT.sub("", unicodedata.normalize("NFC", _STRESS_AND_GAPS.sub("", word)))
    mended = composed.translate(_TO_CYRILLIC)
    return mended if _PLAIN.fullmatch(mended) and not _LATIN_PART.search(composed) else composed


def is_russian_spelling(word: str) -> bool:
    return word.strip("-") != "" and _PLAIN.fullmatch(word) is not None


def shared_letters(one: str, other: str) -> int:
    """How many letters two words begin with alike."""
    return sum(takewhile(bool, map(str.__eq__, one, other)))
