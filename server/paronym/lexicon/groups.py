"""Reads the curated groups from their source files. The checker reads the compiled form."""

import re
from collections.abc import Iterator
from dataclasses import dataclass
from pathlib import Path
from typing import Any, Literal, cast, get_args

from paronym.errors import DictionaryError
from paronym.findings import GroupMember
from paronym.storage import SOURCES, read_toml
from paronym.text.normalising import fold, is_russian_spelling

Frequency = Literal["often", "sometimes", "rarely"]
FREQUENCIES: tuple[Frequency, ...] = get_args(Frequency)

_CONFUSION = re.compile(rf"(\S+) +(>|<>) +(\S+) +({'|'.join(FREQUENCIES)})( +overlap)?")
_SYNTAX = "WRITTEN > MEANT (or A <> B), then often, sometimes or rarely, then perhaps overlap"


@dataclass(frozen=True, slots=True)
class Pair:
    """One direction of a confusion, in folded words."""

    written: str
    meant: str
    frequency: Frequency
    # Both words often fit the same sentence.
    overlap: bool


@dataclass(frozen=True, slots=True)
class Group:
    members: tuple[GroupMember, ...]
    pairs: tuple[Pair, ...]


def read_groups(folder: Path = SOURCES / "groups") -> list[Group]:
    paths = sorted(folder.glob("*.toml"))
    if not paths:
        raise DictionaryError(f"{folder} has no group files.")
    return [group for path in paths for group in _read_file(path)]


def _read_file(path: Path) -> Iterator[Group]:
    document = read_toml(path)
    tables = document.pop("group", [])
    if document or not isinstance(tables, list) or not all(isinstance(it, dict) for it in tables):
        raise DictionaryError(f"{path} must hold [[group]] tables and nothing else.")
    for number, table in enumerate(tables, 1):
        try:
            yield _group(table)
        except ValueError as error:
            words = ", ".join(word for word in table if word != "confusions")
            raise DictionaryError(f"{path}, group {number} ({words}): {error}.") from error


def _group(table: dict[str, Any]) -> Group:
    members = tuple(_member(word, entry) for word, entry in table.items() if word != "confusions")
    lines = table.get("confusions")
    if not isinstance(lines, list) or not lines:
        raise ValueError("`confusions` must be a list of at least one string")
    pairs = tuple(pair for line in lines for pair in _pairs(line))
    if len({(pair.written, pair.meant) for pair in pairs}) < len(pairs):
        raise ValueError("a confusion is given twice")
    described = {fold(member.word) for member in members}
    confused = {word for pair in pairs for word in (pair.written, pair.meant)}
    if missing := confused - described:
        raise ValueError(f"«{min(missing)}» has no table with its gloss")
    if unused := described - confused:
        raise ValueError(f"«{min(unused)}» is in no confusion")
    return Group(members, pairs)


def _member(word: str, entry: Any) -> GroupMember:
    if not is_russian_spelling(word):
        raise ValueError(f"«{word}» is not one Russian word")
    if not isinstance(entry, dict) or entry.keys() - {"gloss", "partners"}:
        raise ValueError(f"«{word}» must be a table of `gloss` and `partners`")
    gloss, partners = entry.get("gloss"), entry.get("partners", "")
    if not isinstance(gloss, str) or len(gloss.strip().splitlines()) != 1:
        raise ValueError(f"«{word}» needs a `gloss` of one line")
    if not isinstance(partners, str):
        raise ValueError(f"the `partners` of «{word}» must be one string of words")
    return GroupMember(word, gloss.strip(), tuple(partners.split()))


def _pairs(line: Any) -> Iterator[Pair]:
    match = _CONFUSION.fullmatch(line.strip()) if isinstance(line, str) else None
    if not match:
        raise ValueError(f"cannot read {line!r}; write {_SYNTAX}")
    written, meant = fold(match[1]), fold(match[3])
    if written == meant:
        raise ValueError(f"{line!r} confuses a word with itself")
    frequency, overlap = cast(Frequency, match[4]), bool(match[5])
    yield Pair(written, meant, frequency, overlap)
    if match[2] == "<>":
        yield Pair(meant, written, frequency, overlap)
