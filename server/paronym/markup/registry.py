"""The formats by name: which one a file is in, its prose, and how to silence a line of it."""

import re
from bisect import bisect_right
from functools import cache, partial
from importlib import import_module

from paronym.errors import DocumentError
from paronym.findings import Edit
from paronym.markup.chunks import ChunkCache
from paronym.markup.cyrillic import has_cyrillic
from paronym.markup.names import KNOWN, LANGUAGES
from paronym.markup.prose import Block, Prose
from paronym.markup.recognition import format_of, is_generated, unreadable_kind
from paronym.markup.syntax import Place, Syntax
from paronym.text.limits import check_size

__all__ = [
    "FORMATS",
    "cell_position",
    "extract",
    "format_of",
    "ignore_line_edit",
    "is_generated",
    "unreadable_kind",
]

FORMATS = tuple(KNOWN)

_chunks = ChunkCache()


def extract(text: str, format: str, *, string_literals: bool = False) -> Prose:
    check_size(len(text))
    if format in FORMATS and not has_cyrillic(text):
        return Prose()
    return Prose(_chunks.read(_with_line_feeds(text), _syntax(format, string_literals)))


def ignore_line_edit(
    text: str, format: str, offset: int, *, string_literals: bool = False
) -> Edit | None:
    """An insertion that silences the line at `offset` and leaves its prose as it is, if any."""
    read = partial(extract, format=format, string_literals=string_literals)
    prose = read(text)
    block = next((block for block in prose.blocks if block.locate(offset) is not None), None)
    if block is None:
        return None
    line_end = re.search("\r\n?|\n", text)
    place = _place(_with_line_feeds(text), block, offset)
    for edit in _syntax(format, string_literals).ignore_edits(place):
        inserted = edit.text.replace("\n", line_end[0]) if line_end else edit.text
        edited = read(text[: edit.start] + inserted + text[edit.end :])
        moved = offset + len(inserted) if edit.start <= offset else offset
        if edited.is_ignored(moved, moved + 1) and _wording(edited) == _wording(prose):
            return Edit(edit.start, edit.end, inserted)
    return None


def cell_position(text: str, format: str, offset: int) -> tuple[int, int, int] | None:
    """In a notebook: the cell, and the line and the column in it, all from 1."""
    if format != "notebook":
        return None
    from paronym.markup.formats import notebook

    return notebook.cell_position(text, offset)


@cache
def _syntax(format: str, string_literals: bool) -> Syntax:
    """A format's module, and with it its parser, is imported when that format is first met."""
    if format not in KNOWN:
        raise DocumentError(f"unknown format {format!r}; the formats are {', '.join(FORMATS)}")
    reader = "code:syntax_of" if format in LANGUAGES else KNOWN[format].reader or f"{format}:SYNTAX"
    module, _, name = reader.partition(":")
    found = getattr(import_module(f"paronym.markup.formats.{module}"), name)
    return found if isinstance(found, Syntax) else found(format, string_literals)


def _with_line_feeds(text: str) -> str:
    """The same offsets, with one kind of line end for the formats to deal with."""
    return text.replace("\r\n", " \n").replace("\r", "\n") if "\r" in text else text


def _place(text: str, block: Block, offset: int) -> Place:
    line_start = text.rfind("\n", 0, offset) + 1
    line_feed = text.find("\n", offset)
    line_end = line_start + len(text[line_start : line_feed if line_feed >= 0 else None].rstrip())
    indexes = range(len(block.text))
    count = bisect_right(indexes, line_end, key=lambda index: block.span(index, index + 1)[1])
    last = max(len(block.text[:count].rstrip()) - 1, 0)
    block_start, block_end = block.span(0, len(block.text))
    prose_end = block.span(last, last + 1)[1]
    return Place(text, line_start, max(line_end, offset + 1), block_start, block_end, prose_end)


def _wording(prose: Prose) -> str:
    return " ".join(block.text for block in prose.blocks)
