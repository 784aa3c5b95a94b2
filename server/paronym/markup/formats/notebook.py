"""Jupyter notebooks: Markdown cells and the comments of code cells, never outputs."""

import re
from bisect import bisect_right
from collections import defaultdict
from collections.abc import Iterator
from functools import lru_cache, partial
from typing import NamedTuple

from paronym.findings import Edit
from paronym.markup.collector import CYRILLIC, Collector, Fragment
from paronym.markup.directives import IGNORE, SPAN, Directive, ignored_spans
from paronym.markup.excerpt import Excerpt
from paronym.markup.formats.code import scan_program
from paronym.markup.formats.markdown import scan_markdown
from paronym.markup.formats.resources.escapes import ESCAPE, read_escape
from paronym.markup.formats.resources.json_strings import Value, values_and_comments
from paronym.markup.names import BY_LANGUAGE_ID, LANGUAGES
from paronym.markup.syntax import Place, Syntax, insertion

_KERNEL_LANGUAGE = (("metadata", "kernelspec", "language"), ("metadata", "language_info", "name"))
_CELL_LANGUAGE = ("metadata", "vscode", "languageId")
_CELL_MAGIC = re.compile(r"\s*%%(\w+)")
# These run the cell in the kernel's own language.
_WRAPPING_MAGICS = frozenset({"capture", "debug", "prun", "time", "timeit"})
# Their reach is more than one cell.
_FAR_DIRECTIVES = frozenset({"ignore-file", "off", "on", SPAN})


class _Cell(NamedTuple):
    number: int
    # None if it is raw, or in a language that is not read.
    format: str | None
    source: Excerpt


@lru_cache(maxsize=1)  # A report asks for the position of each finding.
def _cells(text: str) -> list[_Cell]:
    """Those that are not empty. Version 3 of the format has worksheets, and `input` for code."""
    fields: dict[tuple[str | int, ...], str] = {}
    sources: dict[tuple[str | int, ...], list[Value]] = defaultdict(list)
    for value in values_and_comments(text):
        if not isinstance(value, Value):
            continue
        path = value.path[2:] if value.path[:1] == ("worksheets",) else value.path
        if path[:1] == ("cells",) and path[2:3] in (("source",), ("input",)):
            sources[path[:2]].append(value)
        elif "outputs" not in path and "attachments" not in path:
            fields[path] = text[value.start : value.end].lower()
    kernel = next((fields[path] for path in _KERNEL_LANGUAGE if path in fields), "python")
    cells = []
    for cell, lines in sources.items():
        collector = Collector(text)
        for line in lines:
            collector.keep_decoded(line.start, line.end, ESCAPE, read_escape)
        source = collector.excerpt()
        language = fields.get((*cell, *_CELL_LANGUAGE), kernel)
        format = _format_of(fields.get((*cell, "cell_type")), language, source.text)
        if source.text and isinstance(cell[1], int):
            cells.append(_Cell(cell[1] + 1, format, source))
    return cells


def _format_of(cell_type: str | None, language: str, source: str) -> str | None:
    if cell_type != "code":
        return "markdown" if cell_type in ("markdown", "heading") else None
    if (magic := _CELL_MAGIC.match(source)) and magic[1] not in _WRAPPING_MAGICS:
        language = magic[1].lower()
    format = BY_LANGUAGE_ID.get(language)
    return format if format in LANGUAGES else None


def cell_position(text: str, offset: int) -> tuple[int, int, int] | None:
    cells = _cells(text)
    found = bisect_right(cells, offset, key=lambda cell: cell.source.pieces[0].start) - 1
    index = cells[found].source.locate(offset) if found >= 0 else None
    if index is None:
        return None
    number, _, source = cells[found]
    return number, source.text.count("\n", 0, index) + 1, index - source.text.rfind("\n", 0, index)


def _scan(text: str, *, string_literals: bool) -> Fragment:
    collector = Collector(text)
    for _, format, source in _cells(text):
        if format is None or not (CYRILLIC.search(source.text) or "paronym:" in source.text):
            continue
        if format == "markdown":
            fragment = scan_markdown(source)
        else:
            fragment = scan_program(format, source, string_literals=string_literals)
        directives = tuple(_resolved(directive, source) for directive in fragment.directives)
        collector.add(fragment._replace(directives=directives))
    return collector.finish()


def _resolved(directive: Directive, source: Excerpt) -> Directive:
    """The lines and paragraphs that a comment speaks of are the cell's, and not the JSON's."""
    start, last = source.locate(directive.start), source.locate(directive.end - 1)
    if directive.kind in _FAR_DIRECTIVES or start is None or last is None:
        return directive
    (span,) = ignored_spans(source.text, [Directive(directive.kind, start, last + 1)])
    return Directive(SPAN, *source.span(*span))


def _ignore_edits(place: Place) -> Iterator[Edit]:
    yield insertion(place.prose_end, f" {IGNORE}")
    yield insertion(place.prose_end, f"<!-- {IGNORE} -->")


def syntax_of(format: str, string_literals: bool) -> Syntax:
    return Syntax(partial(_scan, string_literals=string_literals), _ignore_edits, cut=None)
