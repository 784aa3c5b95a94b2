"""pymorphy3's file of word forms, read as the automaton that it is.

pymorphy3 can only look up one word or list all five million. Walking the automaton finds a
word's neighbours, or lists only the lemmas, a hundred times sooner.

The file is a dawgdic double array. Each 32-bit unit is an edge: it leaves the state
`index ^ label` and enters the state `index ^ offset`. A path spells a form in UTF-8, END_OF_WORD,
and then the form's paradigm and its place there, in base64.
"""

import mmap
import struct
from functools import cache
from importlib import import_module
from pathlib import Path
from typing import NamedTuple, TypeVar

import numpy as np

from paronym.errors import DictionaryError
from paronym.storage import Array

END_OF_WORD = b"\x01"

_COUNT = struct.Struct("=I")
# The top bit marks a unit that holds a value and is no edge.
_LABEL = 0x800000FF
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
        self._units = memoryview(data)[_COUNT.size : _COUNT.size * (count + 1)].cast("I")
        self.start = _offset(self._units[0])

    def follow(self, state: int, labels: bytes) -> int | None:
        """The state after these bytes, if any word goes on with them."""
        units = self._units
        for label in labels:
            state ^= label
            unit = units[state]
            if unit & _LABEL != label:
                return None
            state ^= _offset(unit)
        return state

    def edges(self) -> Edges:
        units = np.frombuffer(self._units, np.uint32)
        labels = units & _LABEL
        index = np.flatnonzero((labels > 0) & (labels <= 0xFF))
        return Edges(index ^ labels[index], labels[index], index ^ _offset(units[index]))


@cache
def word_graph(language: str = "ru") -> WordGraph:
    try:
        package = import_module(f"pymorphy3_dicts_{language}")
    except ImportError as error:
        raise DictionaryError(
            f"The '{language}' lexicon is not installed: `pip install pymorphy3-dicts-{language}`."
        ) from error
    return WordGraph(Path(package.get_path()) / "words.dawg")


def _offset(unit: _Units) -> _Units:
    return (unit >> 10) << ((unit & 0x200) >> 6)
