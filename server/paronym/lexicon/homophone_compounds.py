"""Words of two halves that people join, hyphenate or leave apart: веб-сервер, метаданные.

Writers coin such words freely, so the halves are listed and the whole need not be in a dictionary.
"""

import re
from collections.abc import Callable, Iterable, Iterator
from functools import cache
from pathlib import Path
from typing import Any, NamedTuple

from paronym.lexicon.homophone_sources import (
    FOLDER,
    SoundAlikeClass,
    blaming,
    check_fields,
    confusions,
    describe,
)
from paronym.storage import read_toml
from paronym.text.normalising import fold

IsWord = Callable[[str], bool]

_JOINTS = {"слитно": "", "раздельно": " ", "через дефис": "-"}
_ITEM = re.compile(r"\*?[а-я]+|[а-я]+\*")
# A shorter tail of a word is a word only by accident: веб|ер, бизнес|мен.
_SHORTEST_JOINED_HALF = 4


class Half(NamedTuple):
    """The words that can be one half: these, and any with these beginnings or endings."""

    words: frozenset[str]
    beginnings: tuple[str, ...]
    endings: tuple[str, ...]

    def admits(self, key: str) -> bool:
        return key in self.words or key.startswith(self.beginnings) or key.endswith(self.endings)


_ANY = Half(frozenset(), ("",), ())


def _union(halves: Iterable[Half]) -> Half:
    words, beginnings, endings = zip(Half(frozenset(), (), ()), *halves, strict=True)
    return Half(frozenset().union(*words), sum(beginnings, ()), sum(endings, ()))


class Compound(NamedTuple):
    """One wrong way to write a class of compounds."""

    first: Half
    second: Half
    # What stands between the halves: nothing, a space or a hyphen.
    written: str
    meant: str
    non_words_only: bool
    new_words_only: bool
    exceptions: tuple[str, ...]
    description: SoundAlikeClass

    def respell(self, first: str, second: str, is_word: IsWord) -> str | None:
        if not (self.first.admits(first) and self.second.admits(second)):
            return None
        written, meant = first + self.written + second, first + self.meant + second
        if written.startswith(self.exceptions) or (self.non_words_only and is_word(written)):
            return None
        return None if self.new_words_only and is_word(meant) else meant


class Compounds:
    def __init__(self, compounds: list[Compound]) -> None:
        self.names = frozenset(it.description.name for it in compounds)
        self._apart = [it for it in compounds if it.written == " "]
        # Nearly every word is in neither, and so is tried in no class.
        self.first_halves = _union(it.first for it in self._apart if it.first != _ANY)
        self.second_halves = _union(it.second for it in self._apart if it.first == _ANY)
        self._hyphenated = [it for it in compounds if it.written == "-"]
        self._joined = {
            word: it for it in compounds if not it.written for word in sorted(it.first.words)
        }
        self._joined_halves = tuple(self._joined)

    def of_two_words(
        self, first: str, second: str, is_word: IsWord
    ) -> Iterator[tuple[str, SoundAlikeClass]]:
        return _respellings(self._apart, first, second, is_word)

    def of_one_word(self, key: str, is_word: IsWord) -> Iterator[tuple[str, SoundAlikeClass]]:
        if key.count("-") == 1:
            first, second = key.split("-")
            yield from _respellings(self._hyphenated, first, second, is_word)
        elif key.startswith(self._joined_halves):
            for first, compound in self._joined.items():
                second = key.removeprefix(first)
                if _SHORTEST_JOINED_HALF <= len(second) < len(key) and is_word(second):
                    yield from _respellings([compound], first, second, is_word)


def _respellings(
    candidates: list[Compound], first: str, second: str, is_word: IsWord
) -> Iterator[tuple[str, SoundAlikeClass]]:
    for compound in candidates:
        if replacement := compound.respell(first, second, is_word):
            yield replacement, compound.description


@cache
def compounds(folder: Path = FOLDER) -> Compounds:
    path = folder / "compounds.toml"
    document = read_toml(path)
    found: list[Compound] = []
    for number, table in enumerate(document.get("compound", ()), 1):
        with blaming(path, f"compound {number}"):
            found += _read_compound(table, document.get("lists", {}))
    return Compounds(found)


def _read_compound(table: dict[str, Any], lists: dict[str, str]) -> Iterator[Compound]:
    check_fields(table, {"first", "second", "non-words", "new-words", "except"})
    first, second = (_read_half(table.get(it), lists) for it in ("first", "second"))
    for written, meant, frequency in confusions(table):
        if not {written, meant} <= _JOINTS.keys():
            raise ValueError(f"each side of a confusion must be one of: {', '.join(_JOINTS)}")
        yield Compound(
            first,
            second,
            _JOINTS[written],
            _JOINTS[meant],
            table.get("non-words", False),
            table.get("new-words", False),
            tuple(fold(table.get("except", "")).split()),
            describe(table, "split", frequency, listed=True),
        )


def _read_half(text: str | None, lists: dict[str, str]) -> Half:
    if text is None:
        return _ANY
    items = fold(re.sub(r"@(\S+)", lambda name: lists[name[1]], text)).split()
    for item in items:
        if not _ITEM.fullmatch(item):
            raise ValueError(f"«{item}» must be a word, with a * at one end or with none")
    return Half(
        frozenset(it for it in items if "*" not in it),
        tuple(it[:-1] for it in items if it.endswith("*")),
        tuple(it[1:] for it in items if it.startswith("*")),
    )
