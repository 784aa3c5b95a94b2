"""pymorphy3's file of word forms, read as the automaton that it is.

pymorphy3 can only look up one word or list all five million. Walking the automaton finds a
word's neighbours, or lists only the lemmas, a hundred times sooner, and needs nothing loaded.

The file is a dawgdic double array. Each 32-bit unit is an edge: it leaves the state
`index ^ label` and enters the state `index ^ offset`. A path spells a form in UTF-8, END_OF_WORD,
and then the form's paradigm and its place there, in base64. After the units comes a guide: for each
edge, the labels of the first edge below it and of the next edge beside it.
"""

import mmap
import struct
from functools import cache
from importlib import import_module
from pathlib import Path
from typing import Any, NamedTuple, TypeVar

import numpy as np

from paronym.errors import DictionaryError
from paronym.storage import Array

END_OF_WORD = b"\x01"

_COUNT = struct.Struct("=I")
# The top bit marks a unit that holds a value and is no edge.
_HOLDS_VALUE = 0x80000000
_LABEL = _HOLDS_VALUE | 0xFF
_BYTES = [bytes([byte]) for byte in range(256)]
_Units = TypeVar("_Units", int, Array)


class Edges(NamedTuple):
    source: Array
    label: Array
    target: Array


class WordGraph:
    def __init__(self, path: Path) -> None:
        with path.open("rb") as file:
            data = mmap.mmap(file.fileno(), 0, access=mmap.ACCESS_READ)
        (count,) = _COUNT.unpack_from(data)
        end = _COUNT.size * (count + 1)
        self._units = memoryview(data)[_COUNT.size : end].cast("I")
        self._guide = memoryview(data)[end + _COUNT.size :]
        self.start = _offset(self._units[0])

    def follow(self, state: int, labels: bytes) -> int | None:
        """The state after these bytes, if any word goes on with them."""
        units = self._units
        for label in labels:
            state ^= label
            unit = units[state]
            if unit & _LABEL != label:
                return None
            # `_offset`, spelled out: this is the innermost loop of every check.
            state ^= (unit >> 10) << ((unit & 0x200) >> 6)
        return state

    def value(self, state: int) -> int | None:
        """The number stored with the path that ends at this state, in a file that has numbers."""
        unit = self._units[state]
        return unit ^ _HOLDS_VALUE if unit & _HOLDS_VALUE else None

    def records(self, state: int) -> list[bytes]:
        """All that follows END_OF_WORD at this state, sorted; nothing if no word ends there."""
        units, guide = self._units, self._guide
        edge = state ^ END_OF_WORD[0]
        if units[edge] & _LABEL != END_OF_WORD[0]:
            return []
        found = []
        forks = [(edge, b"")]
        while forks:
            edge, path = forks.pop()
            while label := guide[2 * edge]:
                unit = units[edge]
                state = edge ^ (unit >> 10) << ((unit & 0x200) >> 6)
                edge = sibling = state ^ label
                while other := guide[2 * sibling + 1]:
                    sibling = state ^ other
                    forks.append((sibling, path + _BYTES[other]))
                path += _BYTES[label]
            found.append(path)
        return sorted(found)

    def share_with(self, dawg: Any) -> None:
        """Have pymorphy3's reader of the same file drop its copy and use this mapping."""
        # The optional reader in C has no such fields, and keeps its copy.
        if hasattr(dawg, "dct"):
            dawg.dct._units, dawg.guide._units = self._units, self._guide

    def edges(self) -> Edges:
        units = np.frombuffer(self._units, np.uint32)
        labels = units & _LABEL
        index = np.flatnonzero((labels > 0) & (labels <= 0xFF))
        return Edges(index ^ labels[index], labels[index], index ^ _offset(units[index]))


@cache
def word_graph(language: str = "ru") -> WordGraph:
    return WordGraph(dictionary_folder(language) / "words.dawg")


def dictionary_folder(language: str = "ru") -> Path:
    try:
        package = import_module(f"pymorphy3_dicts_{language}")
    except ImportError as error:
        raise DictionaryError(
            f"The '{language}' lexicon is not installed: `pip install pymorphy3-dicts-{language}`."
        ) from error
    return Path(package.get_path())


def _offset(unit: _Units) -> _Units:
    return (unit >> 10) << ((unit & 0x200) >> 6)
