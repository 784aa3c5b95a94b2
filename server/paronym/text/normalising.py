"""One spelling for a word, however it was typed or saved."""

import re
import unicodedata

# Accents, the soft hyphen and zero-width characters: inside a word, but no part of its spelling.
SILENT = "\u0300-\u036f\u00ad\u200b-\u200f\u2060\ufeff"

_SILENT = re.compile(f"[{SILENT}]")
_STRESS = re.compile("[\u0300\u0301]")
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
    composed = _SILENT.sub("", unicodedata.normalize("NFC", _STRESS.sub("", word)))
    mended = composed.translate(_TO_CYRILLIC)
    return mended if _PLAIN.fullmatch(mended) else composed


def is_russian_spelling(word: str) -> bool:
    return word != "-" and _PLAIN.fullmatch(word) is not None
