"""Which one-byte code page a text is in, and whether it may be Russian at all."""

import re
from collections.abc import Iterable

_DETECTED = ("cp1251", "koi8-r", "cp866")
# Too rare to be guessed, but a text in one of them must not pass for a foreign one.
_RARE = ("iso8859-5", "mac-cyrillic")
# These have Cyrillic too, in two bytes a letter.
_EAST_ASIAN = ("gbk", "cp932", "cp949")
_SAMPLE = 8192
# In log odds: how far the best code page must be ahead of the next, and what a stray sign costs.
_CLEAR_MARGIN = 4.0
_ODDITY = 3.0

_HIGH_BYTES = re.compile(rb"[A-Za-z]?[\x80-\xff]+[A-Za-z]?")
# Western letters with marks come singly, among Latin ones. Cyrillic ones make whole words.
_WHOLE_WORD = re.compile(rb"(?<![A-Za-z])[\x80-\xff]{3,}+(?![A-Za-z])|[\x80-\xff]{5,}")
_RUSSIAN_WORD = re.compile("[а-яё]{4}")
_IN_A_LATIN_WORD = re.compile(rb"[A-Za-z][\xc0-\xff][A-Za-z]")
_WESTERN_SIGNS = "\xa0«»“”„‘’–—…•·§©®™°¡¿€".encode("cp1252")
# Signs that Russian does not use, a capital inside a word, and Cyrillic that touches Latin.
_ODD = re.compile(
    r"[^\x00-\x7fА-яЁё\xa0\xad«»„“”’–—…№•°§©]|(?<=[а-яё])[А-ЯЁ]"
    r"|(?<=[A-Za-z])[А-яЁё]|(?<=[А-яЁё])[A-Za-z]"
)
# The sides and bars of a frame drawn in CP866 or KOI8-R say nothing about the words inside it.
_FRAME = re.compile(rb"\A.\Z|.?(.)\1{3,}.?")


def russian_code_page(data: bytes) -> str | None:
    """None if it is in doubt."""
    words = _sample(run[0] for run in _HIGH_BYTES.finditer(data))
    scores = {name: _score(words, name) for name in _DETECTED}
    best, second, _ = sorted(scores, key=scores.__getitem__, reverse=True)
    if any(_score(words, name) > scores[best] + _CLEAR_MARGIN for name in _RARE):
        return None
    return best if scores[best] >= max(0, scores[second] + _CLEAR_MARGIN) else None


def may_be_russian(data: bytes) -> bool:
    """Whether some code page would find Russian words in it."""
    if any(_RUSSIAN_WORD.search(data.decode(name, "replace")) for name in _EAST_ASIAN):
        return True
    words = _sample(run[0] for run in _WHOLE_WORD.finditer(data) if run[0].strip(_WESTERN_SIGNS))
    # Where letters with marks are in use, a few will meet by chance.
    least = _CLEAR_MARGIN if _IN_A_LATIN_WORD.search(data) else 0
    return bool(words.strip()) and any(_score(words, name) > least for name in _DETECTED + _RARE)


def _sample(runs: Iterable[bytes]) -> bytes:
    # Only the high bytes differ between code pages, and they may begin far into the file.
    words = bytearray()
    for run in runs:
        words += _FRAME.sub(b" ", run[:_SAMPLE]) + b" "
        if len(words) > _SAMPLE:
            break
    return bytes(words)


def _score(words: bytes, code_page: str) -> float:
    # Imported here, because it brings numpy with it.
    from paronym.text.letter_pairs import russianness

    text = words.decode(code_page, "replace")
    return russianness(text) - _ODDITY * len(_ODD.findall(text))
