"""The curated confusions and their closure, from compiled/curated.bin."""

from collections.abc import Iterator, Sequence
from dataclasses import dataclass
from functools import cache, lru_cache
from pathlib import Path
from sys import intern

import numpy as np

from paronym.findings import GroupMember
from paronym.lexicon.groups import FREQUENCIES, Frequency
from paronym.morphology.paradigms import (
    PARTICIPLE_KINDS,
    is_own_superlative,
    lexeme,
    superlative_stem,
)
from paronym.morphology.readings import Reading
from paronym.storage import COMPILED, Array, key_numbers, map_trie, read_arrays
from paronym.text.normalising import fold


@dataclass(frozen=True, slots=True)
class Confusion:
    # Folded headwords.
    written: str
    meant: str
    frequency: Frequency
    # Both words often fit the same sentence.
    overlap: bool
    # Not written in a group, but carried over from a pair that is.
    derived: bool
    # The words of the group that the pair comes from.
    written_entry: GroupMember
    meant_entry: GroupMember


class Curated:
    """A row of `confusions` is (written, meant, their two members, frequency, overlap, derived).

    Words are numbered by the trie, and the rows of a word lie between its `first_row` and the next.
    """

    def __init__(self, path: Path) -> None:
        self._arrays = read_arrays(path)
        self._words = map_trie(self._arrays["words"])
        self._member = lru_cache(maxsize=1 << 8)(self._read_member)

    def __iter__(self) -> Iterator[Confusion]:
        return map(self.confusion, range(len(self)))

    def __len__(self) -> int:
        return len(self._arrays["confusions"])

    def words(self) -> list[str]:
        """Every headword that a confusion names."""
        return list(self._words.keys())

    def confusions(self, lemma: str) -> tuple[Confusion, ...]:
        (start,), (end,) = self.rows_of([lemma])
        return tuple(map(self.confusion, range(start, end)))

    def rows_of(self, headwords: Sequence[str]) -> tuple[Array, Array]:
        """Where the confusions of each word start and end."""
        words = key_numbers(self._words, headwords)
        starts = self._arrays["first_row"][words]
        return starts, np.where(words < 0, starts, self._arrays["first_row"][words + 1])

    def group_of(self, lemma: str) -> tuple[GroupMember, ...]:
        word = self._words.get(lemma)
        if word is None:
            return ()
        rows, groups = self._arrays["confusions"], self._arrays["member_group"]
        rows = rows[(rows[:, 0] == word) | (rows[:, 1] == word)]
        # A word with a group of its own is not explained through its relatives.
        rows = rows[rows[:, 6] == rows[:, 6].min()]
        members: dict[str, GroupMember] = {}
        for group in sorted(set(groups[rows[:, 2]].tolist())):
            for number in (groups == group).nonzero()[0].tolist():
                member = self._member(number)
                members.setdefault(member.word, member)
        return tuple(members.values())

    def pair(self, row: int) -> tuple[str, str]:
        """The written and the meant headword."""
        rows, word = self._arrays["confusions"], self._words.restore_key
        return intern(word(rows.item(row, 0))), intern(word(rows.item(row, 1)))

    def confusion(self, row: int) -> Confusion:
        fields = self._arrays["confusions"][row, 2:].tolist()
        written_member, meant_member, frequency, overlap, derived = fields
        return Confusion(
            *self.pair(row),
            FREQUENCIES[frequency],
            bool(overlap),
            bool(derived),
            self._member(written_member),
            self._member(meant_member),
        )

    def _read_member(self, number: int) -> GroupMember:
        start, end = self._arrays["member_start"][number : number + 2]
        word, gloss, partners = self._arrays["members"][start:end].tobytes().decode().split("\n")
        return GroupMember(word, gloss, tuple(map(intern, partners.split())))


def confusions(lemma: str) -> tuple[Confusion, ...]:
    """What a writer of this folded headword may have meant, the commonest confusion first."""
    return curated().confusions(lemma)


def all_confusions() -> Iterator[Confusion]:
    return iter(curated())


def group_of(lemma: str) -> tuple[GroupMember, ...]:
    """The words of every group that this headword is in, or else is derived from."""
    return curated().group_of(lemma)


def headwords(reading: Reading) -> tuple[str, ...]:
    """The keys to look a reading up under, the narrowest first and its lemma last.

    pymorphy3 files униженный under унизить, высший under высокий, выборы under выбор and
    достичь under достигнуть.
    """
    has, word = reading.grammemes, reading.parse.word
    if reading.pos in ("PRTF", "PRTS"):
        own = _first_form(reading, has & PARTICIPLE_KINDS | {"PRTF", "masc", "nomn"}, "")
    elif is_own_superlative(reading):
        own = _first_form(reading, frozenset({"Supr", "masc", "nomn"}), superlative_stem(word))
    elif reading.pos == "NOUN" and "plur" in has:
        own = _first_form(reading, frozenset({"plur", "nomn"}), "")
    elif reading.lemma.endswith("гнуть"):
        own = _first_form(reading, frozenset({"INFN"}), reading.lemma.removesuffix("гнуть") + "чь")
    else:
        own = reading.lemma
    return (own, reading.lemma) if own != reading.lemma else (own,)


@lru_cache(maxsize=1 << 8)
def _first_form(reading: Reading, wanted: frozenset[str], stem: str) -> str:
    forms = (form.word for form in lexeme(reading.parse) if wanted <= form.grammemes)
    return fold(next((word for word in forms if word.startswith(stem)), reading.lemma))


@cache
def curated() -> Curated:
    return Curated(COMPILED / "curated.bin")
