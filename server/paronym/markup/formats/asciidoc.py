"""AsciiDoc, line by line. No maintained Python parser or lexer of it reports positions."""

import re
from collections.abc import Iterator

from paronym.findings import Edit
from paronym.markup.collector import Collector, Fragment
from paronym.markup.directives import IGNORE_NEXT_LINE
from paronym.markup.formats.asciidoc_inline import collect_inline
from paronym.markup.formats.html import ENTITY, read_entity
from paronym.markup.formats.plain import lines_of
from paronym.markup.formats.templates import FRONT_MATTER
from paronym.markup.syntax import Place, Syntax, insertion, line_above

_HIDING_DELIMITER = re.compile(r"-{4,}|\.{4,}|\+{4,}|/{4,}|```|[,:]={3,}")
_HIDING_STYLE = re.compile(
    r"\[(?:source|listing|literal|stem|latexmath|asciimath|pass|comment|plantuml|mermaid|ditaa"
    r"|graphviz|,)"
)
# A table of data, or one with a column in a monospaced or literal style.
_TABLE_WITH_CODE = re.compile(
    r"""\[.*(?:format="?[cdt]sv|cols=(?:"[^"]*|[^",]*)(?<![a-z])[lm]\b)"""
)
_UNDERLINE = re.compile(r"\n(?P<line>([-=~^+])\2++) *$", re.M)
_LAST_CONTINUATION = re.compile(r"(?<![\\ ]) *+$", re.M)
_CONTINUED_ATTRIBUTE = re.compile(r":[\w-]+: .* \\")
_STRUCTURE = re.compile(
    r"={4,}|\*{4,}|_{4,}|--|\+|'''|<<<|\[.*\]|:!?[\w-]+!?:(?: .*)?|[a-z]+::(?! )[^\[]*\[.*\]"
)
_HEADING = re.compile(r"(?:={1,6}|#{1,6}) +|\.(?=[^\s.])")
_ITEM = re.compile(
    r"[ \t]*(?:(?:\*{1,5}|-|>|\.{1,5}|\d+\.|<(?:\d+|\.)>) +(?:\[[ x*]\] +)?"
    r"|(?:NOTE|TIP|IMPORTANT|WARNING|CAUTION): +)"
)
_TERM = re.compile(r"(?<=[^\s:])(?::{2,4}|;;)(?: +|$)")
_CELL = re.compile(r"(?:(?<!\S)[\d.+*<>^]{0,8}(?P<style>[adehlms])?)?(?<!\\)\|")


class _Reader:
    def __init__(self, chunk: str) -> None:
        self._collector = Collector(chunk)
        # The line that will end the code or comment being passed over; "" is a blank line.
        self._hidden_until: str | None = None
        self._has_hiding_style = False
        self._in_table = False
        self._table_has_code = False
        self._in_code_cell = False
        # After a term, an indented line is its description and not a literal.
        self._after_term = False
        # All before this belongs to the line above.
        self._read_to = 0
        # Where the last line of the open paragraph ends.
        self._paragraph_end: int | None = None

    def read(self) -> Fragment:
        text = self._collector.text
        for start, end in lines_of(text, 0, len(text)):
            line = text[start:end].rstrip()
            if start < self._read_to:
                continue
            if self._hidden_until is None:
                self._line(line, start, start + len(line))
            elif line == self._hidden_until:
                self._hidden_until = None
        self._end_paragraph()
        is_open = bool(self._hidden_until) or self._in_table or self._has_hiding_style
        return self._collector.finish(is_cut_short=is_open or self._table_has_code)

    def _line(self, line: str, start: int, end: int) -> None:
        if line.startswith("//") and not line.startswith("////"):
            self._collector.comment(start, end)
        elif _CONTINUED_ATTRIBUTE.fullmatch(line):
            last = _LAST_CONTINUATION.search(self._collector.text, start)
            self._read_to = last.end() if last else len(self._collector.text)
        elif not line or _STRUCTURE.fullmatch(line):
            self._end_paragraph()
            if self._has_hiding_style and line == "--":
                self._hide_until(line)
            self._has_hiding_style |= _HIDING_STYLE.match(line) is not None
            self._table_has_code |= _TABLE_WITH_CODE.match(line) is not None
        elif _HIDING_DELIMITER.fullmatch(line) or line.startswith("```"):
            self._hide_until(line.removesuffix(line.lstrip("`")) or line)
        elif line.startswith("|==="):
            self._end_paragraph()
            self._in_table = not self._in_table
            self._table_has_code &= self._in_table
            self._in_code_cell = False
        elif self._paragraph_end is None and (heading := _HEADING.match(line)):
            self._keep_title(start + heading.end(), end)
        elif self._has_hiding_style:
            self._hide_until("")
        elif item := _ITEM.match(line):
            self._end_paragraph()
            self._keep_parts(start + item.end(), end)
        elif self._paragraph_end is not None or self._in_table or self._after_term:
            self._keep_parts(start, end)
        elif line[0] in " \t":
            self._hide_until("")
        elif underline_end := self._underline_end(start, end):
            self._keep_title(start, end)
            self._read_to = underline_end
        else:
            self._keep_parts(start, end)

    def _underline_end(self, start: int, end: int) -> int | None:
        """A line of the same length, give or take one, makes a title of the one above it."""
        text = self._collector.text
        underline = _UNDERLINE.match(text, max(text.find("\n", end), end))
        is_title = underline and abs(len(underline["line"]) - (end - start)) <= 1
        return underline.end() if underline and is_title else None

    def _keep_title(self, start: int, end: int) -> None:
        self._after_term = False
        self._collector.protect(start, end)  # References are written with it, or with its anchor.
        self._keep(start, end)
        self._end_paragraph()

    def _hide_until(self, line: str) -> None:
        self._end_paragraph()
        self._hidden_until, self._has_hiding_style = line, False
        self._after_term = False

    def _keep_parts(self, start: int, end: int) -> None:
        separator = _CELL if self._in_table else _TERM
        for match in separator.finditer(self._collector.text, start, end):
            self._keep(start, match.start())
            self._end_paragraph()
            start = match.end()
            self._in_code_cell = self._in_table and match["style"] in ("l", "m")
        self._keep(start, end)
        self._after_term = start >= end and not self._in_table

    def _keep(self, start: int, end: int) -> None:
        if self._table_has_code:
            self._collector.protect(start, end)
        if start < end and not self._in_code_cell:
            if self._paragraph_end is not None:
                self._collector.wrap(self._paragraph_end, start)
            self._collector.keep_decoded(start, end, ENTITY, read_entity)
            self._paragraph_end = end

    def _end_paragraph(self) -> None:
        if self._paragraph_end is not None:
            self._paragraph_end = None
            paragraph = Collector(self._collector.excerpt())
            collect_inline(paragraph, 0, len(paragraph.text))
            self._collector.add(paragraph.finish())


def _ignore_edits(place: Place) -> Iterator[Edit]:
    # A line comment between two items, after a blank line, would split their list.
    above = place.text[max(place.line_start - 3, 0) : place.line_start].replace(" ", "")
    if _ITEM.match(place.line) and above.endswith("\n\n"):
        yield insertion(len(place.text[: place.line_start].rstrip()), f"\n// {IGNORE_NEXT_LINE}")
    yield line_above(place, f"// {IGNORE_NEXT_LINE}")


SYNTAX = Syntax(lambda chunk: _Reader(chunk).read(), _ignore_edits, front_matter=FRONT_MATTER)
