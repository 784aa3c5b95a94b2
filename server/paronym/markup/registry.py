"""The formats by name: which one a file is in, its prose, and how to silence a line of it."""

import re
from bisect import bisect_right
from functools import cache, partial
from importlib import import_module
from pathlib import PureWindowsPath

from paronym.errors import DocumentError
from paronym.findings import Edit
from paronym.markup.chunks import ChunkCache
from paronym.markup.cyrillic import has_cyrillic
from paronym.markup.names import DOCUMENTS, LANGUAGES
from paronym.markup.prose import Block, Prose
from paronym.markup.syntax import Place, Syntax
from paronym.text.limits import check_size

FORMATS = (*DOCUMENTS, *LANGUAGES)

_KNOWN = {**DOCUMENTS, **LANGUAGES}
_BY_FILE = {file: name for name, known in _KNOWN.items() for file in known.files.split()}
_BY_LANGUAGE_ID = {
    language_id: name
    for name, known in _KNOWN.items()
    for language_id in (name, *known.language_ids.split())
}

_chunks = ChunkCache()


def format_of(path: str, language_id: str | None = None) -> str | None:
    """None for a file that is not checked when a folder is walked."""
    file = PureWindowsPath(path.lower())  # It splits at both kinds of slash.
    by_name = _BY_FILE.get(file.name) or _BY_FILE.get(file.suffix)
    by_editor = _BY_LANGUAGE_ID.get((language_id or "").lower())
    # An editor calls "plain text" whatever it has no support for, and may take MDX for Markdown.
    if by_editor == "text" or (by_editor, by_name) == ("markdown", "mdx"):
        return by_name or by_editor
    return by_editor or by_name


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


@cache
def _syntax(format: str, string_literals: bool) -> Syntax:
    """A format's module, and with it its parser, is imported when that format is first met."""
    if format in LANGUAGES:
        code = import_module("paronym.markup.formats.code")
        syntax: Syntax = code.syntax_of(format, string_literals)
    elif format in DOCUMENTS:
        module = "plain" if format == "text" else format
        syntax = import_module(f"paronym.markup.formats.{module}").SYNTAX
    else:
        raise DocumentError(f"unknown format {format!r}; the formats are {', '.join(FORMATS)}")
    return syntax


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
