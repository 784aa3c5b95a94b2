"""pymorphy3's dictionary, read where it lies.

It gives what pymorphy3 gives for a word that the dictionary has, several times sooner, and maps
the files where pymorphy3 would load them. A paradigm is a list of slots; a form is a stem between
the prefix and the suffix of one slot.
"""

import json
import struct
import sys
from binascii import a2b_base64
from collections.abc import Callable, Iterator, Sequence
from functools import cache, lru_cache
from pathlib import Path
from typing import Any, NamedTuple

from paronym.morphology.grammemes import PARTS_OF_SPEECH
from paronym.morphology.word_graph import WordGraph, dictionary_folder, word_graph

_PARADIGM_AND_PLACE = struct.Struct(">HH")
# The file of probabilities holds millionths.
_CERTAINTY = 1_000_000
_YE, _YO = "е".encode(), "ё".encode()


class Tag(NamedTuple):
    # As pymorphy3 prints it: "NOUN,inan,masc sing,nomn".
    text: str
    pos: str | None
    grammemes: frozenset[str]


class Slot(NamedTuple):
    prefix: str
    suffix: str
    tag: Tag


class Parse(NamedTuple):
    """One form of one lexeme. The first three fields are those of pymorphy3's Parse."""

    word: str
    tag: Tag
    normal_form: str
    stem: str
    paradigm: int


class _TagTable(dict[int, Any]):
    """pymorphy3's tag objects by number, each made when it is first asked for."""

    def __init__(self, make: Callable[[str], Any], texts: Sequence[str]) -> None:
        self._make, self._texts = make, texts

    def __missing__(self, number: int) -> Any:
        return self.setdefault(number, self._make(self._texts[number]))


class Dictionary:
    def __init__(self, folder: Path, forms: WordGraph) -> None:
        self._folder, self._forms = folder, forms
        self._probabilities = WordGraph(folder / "p_t_given_w.intdawg")
        self._prefixes = dict(_json(folder / "meta.json"))["compile_options"]["paradigm_prefixes"]
        self._suffixes = _json(folder / "suffixes.json")
        self._tags = _json(folder / "gramtab-opencorpora-int.json")
        self._paradigms = list(_paradigms(folder / "paradigms.array"))
        self._slot = lru_cache(maxsize=1 << 11)(self._read_slot)
        self.slots = lru_cache(maxsize=1 << 8)(self._read_slots)

    def entries(self, word: str) -> list[Parse]:
        """What a lower-case word may be, with ё for any of its е."""
        found = []
        for spelling, state in self._spellings(word, 0, self._forms.start):
            for record in self._forms.records(state):
                paradigm, place = _PARADIGM_AND_PLACE.unpack(a2b_base64(record))
                prefix, suffix, tag = self._slot(paradigm, place)
                stem = spelling[len(prefix) : len(spelling) - len(suffix)]
                head = self._slot(paradigm, 0)
                found.append(Parse(spelling, tag, head.prefix + stem + head.suffix, stem, paradigm))
        return found

    def probabilities(self, word: str, tags: Sequence[Tag]) -> list[float]:
        """P(tag | word) in OpenCorpora; zeros for a word that it has not seen."""
        graph = self._probabilities
        state = graph.follow(graph.start, f"{word}:".encode())
        if state is None:
            return [0.0] * len(tags)
        ends = [graph.follow(state, tag.text.encode()) for tag in tags]
        return [0.0 if end is None else (graph.value(end) or 0) / _CERTAINTY for end in ends]

    def share_with(self, analyzer: Any) -> None:
        """Spare pymorphy3's analyzer its copies of what is here already, and its unused tags."""
        theirs = analyzer.dictionary
        self._forms.share_with(theirs.words)
        self._probabilities.share_with(analyzer.prob_estimator.p_t_given_w)
        for number, guesses in enumerate(theirs.prediction_suffixes_dawgs):
            WordGraph(self._folder / f"prediction-suffixes-{number}.dawg").share_with(guesses)
        # In place, because it holds each of these lists twice.
        theirs.suffixes[:], theirs.paradigms[:] = self._suffixes, self._paradigms
        theirs.gramtab.clear()
        theirs.gramtab = _TagTable(theirs.Tag, self._tags)

    def _spellings(self, word: str, start: int, state: int) -> list[tuple[str, int]]:
        """The word as it is and then with each ё, if forms begin so. `state` is after `start`."""
        follow = self._forms.follow
        with_yo: list[tuple[str, int]] = []
        while (place := word.find("е", start)) >= 0:
            before = follow(state, word[start:place].encode())
            if before is None:
                return with_yo
            if (after := follow(before, _YO)) is not None:
                with_yo += self._spellings(f"{word[:place]}ё{word[place + 1 :]}", place + 1, after)
            if (after := follow(before, _YE)) is None:
                return with_yo
            start, state = place + 1, after
        end = follow(state, word[start:].encode())
        return with_yo if end is None else [(word, end), *with_yo]

    def _read_slots(self, paradigm: int) -> tuple[Slot, ...]:
        places = range(len(self._paradigms[paradigm]) // len(Slot._fields))
        return tuple(self._slot(paradigm, place) for place in places)

    def _read_slot(self, paradigm: int, place: int) -> Slot:
        numbers = self._paradigms[paradigm]
        suffix, tag, prefix = numbers[place :: len(numbers) // len(Slot._fields)]
        return Slot(self._prefixes[prefix], self._suffixes[suffix], parse_tag(self._tags[tag]))


@cache
def dictionary() -> Dictionary:
    return Dictionary(dictionary_folder(), word_graph())


@lru_cache(maxsize=1 << 13)
def parse_tag(text: str) -> Tag:
    grammemes = frozenset(map(sys.intern, text.replace(" ", ",").split(",")))
    return Tag(text, min(grammemes & PARTS_OF_SPEECH, default=None), grammemes)


def _paradigms(path: Path) -> Iterator[memoryview]:
    """Each is the numbers of its suffixes, then of its tags, then of its prefixes."""
    numbers = memoryview(path.read_bytes()).cast("H")
    start = 1
    for _ in range(numbers[0]):
        end = start + 1 + numbers[start]
        yield numbers[start + 1 : end]
        start = end


def _json(path: Path) -> Any:
    return json.loads(path.read_bytes())
