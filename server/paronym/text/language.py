"""Whether a paragraph is in modern Russian. The evidence is in dictionaries/ru/language.toml."""

import re
from collections import Counter
from enum import IntEnum, auto
from functools import cache, lru_cache
from typing import NamedTuple

from paronym.errors import DictionaryError
from paronym.storage import SOURCES, read_toml
from paronym.text.normalising import SILENT, normalise

# The start of a paragraph is enough, and a file that is one long line costs no more.
_SAMPLE = 2000
_CYRILLIC = re.compile("[\u0400-\u04ff]")
# With hyphens and digits, or the endings of «2-й» and «28-му» would pass for foreign words.
_WORD = re.compile(rf"\w[\w'’{SILENT}-]*")


class _Kind(IntEnum):
    RUSSIAN = auto()
    FOREIGN = auto()
    # Foreign, with a capital.
    NAME = auto()
    # Cyrillic, and could be in any of the languages.
    SHARED = auto()
    ENGLISH = auto()
    LATIN = auto()


class _Evidence(NamedTuple):
    russian_words: frozenset[str]
    russian_pattern: re.Pattern[str]
    foreign_words: frozenset[str]
    foreign_pattern: re.Pattern[str]
    english_words: frozenset[str]


def is_russian(text: str) -> bool:
    first = _CYRILLIC.search(text)
    if first is None:
        return False
    start = max(0, first.start() - _SAMPLE // 2)
    sample = text[start : start + _SAMPLE].replace("-\n", "")  # Half a word may look foreign.
    kinds = list(map(_kind, _WORD.findall(sample)))
    if kinds[:1] == [_Kind.NAME]:
        kinds[0] = _Kind.FOREIGN  # Any first word has a capital.
    counts = Counter(kinds)
    russian, shared = counts[_Kind.RUSSIAN], counts[_Kind.SHARED]
    if counts[_Kind.ENGLISH] > 3 * russian + shared / 2:
        return False
    foreign = counts[_Kind.FOREIGN]
    # Names prove little unless some other word is foreign too.
    against = 2 * (foreign + counts[_Kind.NAME]) if foreign else counts[_Kind.NAME] / 2
    return against < russian + shared / 4


@lru_cache(maxsize=1 << 12)
def _kind(written: str) -> _Kind:
    evidence = _evidence()
    word = normalise(written.rstrip("'’")).lower()
    if not _CYRILLIC.search(word):
        return _Kind.ENGLISH if word in evidence.english_words else _Kind.LATIN
    if word in evidence.foreign_words or evidence.foreign_pattern.search(word):
        return _Kind.NAME if written.istitle() else _Kind.FOREIGN
    if word in evidence.russian_words or evidence.russian_pattern.search(word):
        return _Kind.RUSSIAN
    return _Kind.SHARED


@cache
def _evidence() -> _Evidence:
    path = SOURCES / "language.toml"
    try:
        data = read_toml(path)
        russian, foreign = data["russian"], data["foreign"]
        return _Evidence(
            frozenset(russian["words"].split()),
            re.compile("|".join(russian["patterns"])),
            frozenset(" ".join(foreign["words"].values()).split()),
            re.compile("|".join([f"[{foreign['letters']}]", *foreign["patterns"]])),
            frozenset(data["english"]["words"].split()),
        )
    except (KeyError, re.error) as error:
        raise DictionaryError(
            f"{path} cannot be used ({error}). Mend it, or reinstall paronym-lsp."
        ) from error
