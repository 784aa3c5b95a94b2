"""AsciiDoc, line by line. No maintained Python parser or lexer of it reports positions."""

import re
from collections.abc import Iterator

from paronym.findings import Edit
from paronym.markup.collector import Collector, Fragment
from paronym.markup.directives import IGNORE_NEXT_LINE
from paronym.markup.formats.html import ENTITY, read_entity
from paronym.markup.formats.plain import lines_of
from paronym.markup.syntax import Place, Syntax, insertion, line_above

_HIDING_DELIMITER = re.compile(r"-{4,}|\.{4,}|\+{4,}|/{4,}|```|[,:]={3,}")
_HIDING_STYLE = re.compile(r"\[(?:source|listing|literal|stem|latexmath|asciimath|pass|comment|,)")
_STRUCTURE = re.compile(
    r"={4,}|\*{4,}|_{4,}|--|\+|'''|<<<|\[.*\]|:!?[\w-]+!?:(?: .*)?|[a-z]+::\S*\[.*\]"
)
_HEADING = re.compile(r"(?:={1,6}|#{1,6}) +|\.(?=[^\s.])")
_ITEM = re.compile(
    r"[ \t]*(?:(?:\*{1,5}|-|\.{1,5}|\d+\.|<\d+>) +(?:\[[ x*]\] +)?"
    r"|(?:NOTE|TIP|IMPORTANT|WARNING|CAUTION): +)"
)
_TERM = re.compile(r"(?<=[^\s:])(?::{2,4}|;;)(?: +|$)")
_CELL = re.compile(r"(?:(?<!\S)[\d.+*<>^]{0,8}[adehlms]?)?(?<!\\)\|")
_INLINE = re.compile(
    r"""
      \\ (?P<escaped> [^\w\s] )
    | (?P<space> \{(?:nbsp|sp)\} | (?<=[ ])\+(?=[ ]*$) )
    | footnote:[\w-]{0,40} \[ (?P<footnote> [^\[\]]{0,2000}+ ) \]
    | (?<!\w) (?:link:|xref:|mailto:|https?://) [^\s\[]{1,500}+ \[ (?P<link>[^\[\]^]{1,500}+) \^?\]
    | << [^\s,<>]{1,200}+ , [ ]* (?P<label> [^<>]{1,500}+ ) >>
    | (?P<quote> "` | `" )
    | (?P<opaque>
          ``[^`]{1,500}+`` | `[^`]{1,500}+` | \{[\w-]{1,80}\} | <<[^\s<>]{1,200}+>>
        | (?<![\w+]) (?P<plus>\+{1,3}) (?=\S) [^+]{1,500}+ (?P=plus) (?!\w)
        | (?<!\w) [a-z]{2,12}+ : [^\s\[]{0,500}+ \[ [^\[\]]{0,500}+ \]
      )
    | (?P<address> https?://\S+ )
    | \[\[ [^\[\]]{1,200}+ \]\] | \(\(\( [^()]{1,200}+ \)\)\)
    | \[[.#]?[a-z][\w.# -]{0,80}\] (?=[#*_])
    | \*\* | __ | \#\# | (?<![^\W_]) [*_#] (?=\S) | (?<=\S) [*_#] (?![^\W_])
    """,
    re.VERBOSE | re.MULTILINE,
)


class _Reader:
    def __init__(self, chunk: str) -> None:
        self._collector = Collector(chunk)
        # The line that will end the code or comment being passed over; "" is a blank line.
        self._hidden_until: str | None = None
        self._has_hiding_style = False
        self._in_table = False
        # Where the last line of the open paragraph ends.
        self._paragraph_end: int | None = None

    def read(self) -> Fragment:
        text = self._collector.text
        for start, end in lines_of(text, 0, len(text)):
            line = text[start:end].rstrip()
            if self._hidden_until is None:
                self._line(line, start, start + len(line))
            elif line == self._hidden_until:
                self._hidden_until = None
        self._end_paragraph()
        is_open = bool(self._hidden_until) or self._in_table or self._has_hiding_style
        return self._collector.finish(is_cut_short=is_open)

    def _line(self, line: str, start: int, end: int) -> None:
        if line.startswith("//") and not line.startswith("////"):
            self._collector.comment(start, end)
        elif not line or _STRUCTURE.fullmatch(line):
            self._end_paragraph()
            if self._has_hiding_style and line == "--":
                self._hide_until(line)
            self._has_hiding_style |= _HIDING_STYLE.match(line) is not None
        elif _HIDING_DELIMITER.fullmatch(line) or line.startswith("```"):
            self._hide_until("```" if line[0] == "`" else line)
        elif line.startswith("|==="):
            self._end_paragraph()
            self._in_table = not self._in_table
        elif self._paragraph_end is None and (heading := _HEADING.match(line)):
            self._keep(start + heading.end(), end)
            self._end_paragraph()
        elif self._has_hiding_style:
            self._hide_until("")
        elif item := _ITEM.match(line):
            self._end_paragraph()
            self._keep_parts(start + item.end(), end)
        elif self._paragraph_end is None and line[0] in " \t" and not self._in_table:
            self._hide_until("")
        else:
            self._keep_parts(start, end)

    def _hide_until(self, line: str) -> None:
        self._end_paragraph()
        self._hidden_until, self._has_hiding_style = line, False

    def _keep_parts(self, start: int, end: int) -> None:
        separator = _CELL if self._in_table else _TERM
        for match in separator.finditer(self._collector.text, start, end):
            self._keep(start, match.start())
            self._end_paragraph()
            start = match.end()
        self._keep(start, end)

    def _keep(self, start: int, end: int) -> None:
        if start < end:
            if self._paragraph_end is not None:
                self._collector.wrap(self._paragraph_end, start)
            self._collector.keep_decoded(start, end, ENTITY, read_entity)
            self._paragraph_end = end

    def _end_paragraph(self) -> None:
        if self._paragraph_end is not None:
            self._paragraph_end = None
            paragraph = Collector(self._collector.excerpt())
            _collect_inline(paragraph, 0, len(paragraph.text))
            self._collector.add(paragraph.finish())


def _collect_inline(collector: Collector, start: int, end: int) -> None:
    for markup in _INLINE.finditer(collector.text, start, end):
        collector.keep(start, markup.start())
        start = markup.end()
        kind = markup.lastgroup
        if kind in ("escaped", "address"):
            collector.keep(*markup.span(kind))
        elif kind in ("link", "label"):
            _collect_inline(collector, *markup.span(kind))
        elif kind == "footnote":
            collector.begin_aside()
            _collect_inline(collector, *markup.span(kind))
            collector.end_aside()
        elif kind in ("space", "quote"):
            collector.replace(*markup.span(), " " if kind == "space" else '"')
        elif kind == "opaque":
            collector.replace(*markup.span())
    collector.keep(start, end)


def _ignore_edits(place: Place) -> Iterator[Edit]:
    # A line comment between two items, after a blank line, would split their list.
    above = place.text[max(place.line_start - 3, 0) : place.line_start].replace(" ", "")
    if _ITEM.match(place.line) and above.endswith("\n\n"):
        yield insertion(len(place.text[: place.line_start].rstrip()), f"\n// {IGNORE_NEXT_LINE}")
    yield line_above(place, f"// {IGNORE_NEXT_LINE}")


SYNTAX = Syntax(lambda chunk: _Reader(chunk).read(), _ignore_edits)
