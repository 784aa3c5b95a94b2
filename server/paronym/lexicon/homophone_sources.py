"""Reads dictionaries/ru/homophones into the tables that the search for sound-alikes uses."""

import re
from collections.abc import Iterator
from contextlib import contextmanager
from dataclasses import dataclass
from functools import cache
from itertools import product
from pathlib import Path
from typing import Any, Literal, NamedTuple, get_args

from paronym.errors import DictionaryError
from paronym.lexicon.groups import FREQUENCIES, Frequency
from paronym.storage import SOURCES, read_toml
from paronym.text.normalising import fold

Kind = Literal["tsya", "split", "form"]
FOLDER = SOURCES / "homophones"
NEIGHBOUR_CLASSES = (
    "ne-joined",
    "preposition-joined",
    "joined",
    "hyphenated",
    "spaced-hyphen",
    "hyphen-for-space",
    "repeated-noun",
)

_WORD_LISTS = ("not-first", "not-second", "endings", "prepositions", "hyphenated-particles")
_SIDE = r"[а-я*][а-я* -]*"
_CONFUSION = re.compile(rf"({_SIDE}) (>|<>) ({_SIDE}) ({'|'.join(FREQUENCIES)}|always)")
_PHRASE = re.compile(r"[а-я]+([ |-][а-я]+)+")
_JOINT = re.compile("[ |-]")


class SoundAlikeClass(NamedTuple):
    """The fields of a `SoundAlike` that do not depend on the sentence, in the same order."""

    kind: Kind
    frequency: Frequency
    listed: bool
    note_ru: str
    note_en: str
    name: str
    always_wrong: bool


class Listed(NamedTuple):
    keys: tuple[str, ...]
    # The part of `keys` that changes; the rest is only context.
    offset: int
    length: int
    replacement: str
    description: SoundAlikeClass


class Respelling(NamedTuple):
    prefix: str
    suffix: str
    # With * for what stood between the prefix and the suffix.
    replacement: str
    non_words_only: bool
    exceptions: frozenset[str]
    description: SoundAlikeClass


@dataclass(frozen=True, slots=True)
class Homophones:
    # By the first key, then by the second ("" for a single word); the longest first.
    listed: dict[str, dict[str, list[Listed]]]
    patterns: tuple[Respelling, ...]
    neighbours: dict[str, SoundAlikeClass]
    not_first: frozenset[str]
    not_second: frozenset[str]
    endings: frozenset[str]
    prepositions: frozenset[str]
    hyphenated_particles: frozenset[str]

    @property
    def names(self) -> frozenset[str]:
        lists = (entries for table in self.listed.values() for entries in table.values())
        listed = {entry.description.name for entries in lists for entry in entries}
        return frozenset(
            {*listed, *self.neighbours, *(it.description.name for it in self.patterns)}
        )


@cache
def homophones(folder: Path = FOLDER) -> Homophones:
    entries = [
        *_read_sets(folder / "split.toml", "split"),
        *_read_sets(folder / "phrases.toml", "split"),
        *_read_sets(folder / "forms.toml", "form"),
    ]
    listed: dict[str, dict[str, list[Listed]]] = {}
    for entry in sorted(entries, key=lambda entry: -len(entry.keys)):
        first, second, *_ = *entry.keys, ""
        listed.setdefault(first, {}).setdefault(second, []).append(entry)
    path = folder / "classes.toml"
    document = read_toml(path)
    patterns: list[Respelling] = []
    for number, table in enumerate(document.get("class", ()), 1):
        with blaming(path, f"class {number}"):
            patterns += _patterns(table)
    with blaming(path, "neighbours"):
        table = document["neighbours"]
        neighbours = {
            name: describe({**table[name], "name": name}, "split", table[name]["frequency"], False)
            for name in NEIGHBOUR_CLASSES
        }
        words = [frozenset(table[field].split()) for field in _WORD_LISTS]
    return Homophones(listed, tuple(patterns), neighbours, *words)


def _read_sets(path: Path, kind: Kind) -> Iterator[Listed]:
    for number, table in enumerate(read_toml(path).get("set", ()), 1):
        with blaming(path, f"set {number}"):
            check_fields(table, {"words", "only", "either", "unhyphenated"})
            described = {it: describe(table, kind, it, True) for it in (*FREQUENCIES, "always")}
            for written, meant, frequency in _listed_confusions(table):
                yield _listed(written, meant, described[frequency])


def _listed_confusions(table: dict[str, Any]) -> Iterator[tuple[str, str, str]]:
    words = fold(table.get("words", "")).split()
    for written, meant, frequency in confusions(table):
        if "*" in written and not words:
            raise ValueError(f"«{written}» needs `words` to stand for its *")
        for word in words if "*" in written else [""]:
            yield written.replace("*", word), meant.replace("*", word), frequency
    for phrase in _phrases(table.get("only", ""), words):
        right = phrase.replace("|", "")
        joints = ("", " ", "-", " - ") if "-" in phrase else ("", " ", "-")
        yield from ((it, right, "always") for it in _spacings(phrase, joints) if it != right)
    for phrase in _phrases(table.get("unhyphenated", ""), words):
        yield from ((it, phrase, "always") for it in _spacings(phrase, (" ", "-")) if it != phrase)
    for phrase in _phrases(table.get("either", ""), words):
        joined, apart = phrase.replace("|", ""), phrase.replace("|", " ")
        yield apart, joined, "sometimes"
        yield joined, apart, "rarely"
        yield phrase.replace("|", "-"), joined, "often"


def confusions(table: dict[str, Any]) -> Iterator[tuple[str, str, str]]:
    for line in table.get("confusions", ()):
        match = _CONFUSION.fullmatch(fold(line))
        if not match or match[1] == match[3]:
            raise ValueError(f"cannot read {line!r}; write WRITTEN > MEANT, then a frequency")
        yield match[1], match[3], match[4]
        if match[2] == "<>":
            yield match[3], match[1], match[4]


def _phrases(text: str, words: list[str]) -> Iterator[str]:
    for item in filter(None, map(str.strip, fold(text).split(","))):
        for phrase in [item.replace("*", word) for word in words] if "*" in item else [item]:
            if not _PHRASE.fullmatch(phrase):
                raise ValueError(f"«{item}» must be words divided by a space, a hyphen or |")
            yield phrase


def _spacings(phrase: str, joints: tuple[str, ...]) -> Iterator[str]:
    """The phrase with each of these at each of its joints."""
    first, *rest = _JOINT.split(phrase)
    for chosen in product(joints, repeat=len(rest)):
        yield first + "".join(map(str.__add__, chosen, rest))


def _listed(written: str, meant: str, description: SoundAlikeClass) -> Listed:
    # The tokenizer gives a spaced hyphen the key of a dash.
    keys, words = written.replace(" - ", " — ").split(), meant.split()
    start, end = 0, len(keys)
    while min(end - start, len(words)) > 1 and keys[start] == words[0]:
        start, words = start + 1, words[1:]
    while min(end - start, len(words)) > 1 and keys[end - 1] == words[-1]:
        end, words = end - 1, words[:-1]
    return Listed(tuple(keys), start, end - start, " ".join(words), description)


def _patterns(table: dict[str, Any]) -> Iterator[Respelling]:
    check_fields(table, {"kind", "non-words", "except"})
    if table["kind"] not in get_args(Kind):
        raise ValueError(f"`kind` must be one of {', '.join(get_args(Kind))}")
    exceptions = frozenset(fold(table.get("except", "")).split())
    for written, meant, frequency in confusions(table):
        if written.count("*") != 1 or meant.count("*") != 1 or " " in written:
            raise ValueError(f"«{written} > {meant}» must change one word, with a * on each side")
        prefix, suffix = written.split("*")
        description = describe(table, table["kind"], frequency, False)
        yield Respelling(
            prefix, suffix, meant, table.get("non-words", False), exceptions, description
        )


def describe(table: dict[str, Any], kind: Kind, frequency: Any, listed: bool) -> SoundAlikeClass:
    always = frequency == "always"
    if not always and frequency not in FREQUENCIES:
        raise ValueError(f"{frequency!r} is no frequency")
    notes = table["note-ru"], table["note-en"]
    return SoundAlikeClass(
        kind, "often" if always else frequency, listed, *notes, table["name"], always
    )


def check_fields(table: dict[str, Any], own: set[str]) -> None:
    if unknown := table.keys() - own - {"name", "note-ru", "note-en", "confusions"}:
        raise ValueError(f"there is no field `{min(unknown)}`")


@contextmanager
def blaming(path: Path, place: str) -> Iterator[None]:
    try:
        yield
    except KeyError as error:
        raise DictionaryError(f"{path}, {place}: {error} is missing.") from error
    except ValueError as error:
        raise DictionaryError(f"{path}, {place}: {error}.") from error
    except (AttributeError, TypeError) as error:
        raise DictionaryError(f"{path}, {place}: a field has the wrong type.") from error
