"""What a module must say about its format."""

import re
from collections.abc import Callable, Iterable
from dataclasses import dataclass
from typing import NamedTuple

from paronym.findings import Edit
from paronym.markup.collector import Fragment

BLANK_LINE = re.compile(r"\n[ \t]*\n(?=\S)")


class Place(NamedTuple):
    """A line of prose to be silenced, and the block that it is part of."""

    text: str
    line_start: int
    # Before any trailing white space.
    line_end: int
    block_start: int
    block_end: int
    # Where the prose of the block ends on this line.
    prose_end: int

    @property
    def line(self) -> str:
        return self.text[self.line_start : self.line_end]

    @property
    def indent(self) -> str:
        return self.line[: len(self.line) - len(self.line.lstrip())]


def insertion(offset: int, text: str) -> Edit:
    return Edit(offset, offset, text)


def line_above(place: Place, comment: str) -> Edit:
    return insertion(place.line_start, f"{comment}\n")


@dataclass(frozen=True, eq=False)
class Syntax:
    """The only line end in the text that these are given is a line feed."""

    # Finds the prose in a chunk. It must depend on nothing else, because its result is cached.
    scan: Callable[[str], Fragment]
    # Ways to silence a line, best first. The first one that is seen to work is used.
    ignore_edits: Callable[[Place], Iterable[Edit]]
    # A chunk may end after each match. With None the document is a single chunk.
    cut: re.Pattern[str] | None = BLANK_LINE
    # What to skip at the very start of a document.
    front_matter: re.Pattern[str] | None = None
    # For a format in which a definition in one chunk changes how the others are read: the syntax
    # to read this document with. Equal definitions must give the same object.
    for_document: Callable[[str], "Syntax"] | None = None
