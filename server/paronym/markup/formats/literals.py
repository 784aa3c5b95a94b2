"""The string literals of a program. Each may be data, so no fix in one is automatic."""

import re
from collections.abc import Iterable, Iterator
from itertools import zip_longest
from typing import NamedTuple

from pygments.token import Name, String

from paronym.markup.collector import Collector
from paronym.markup.formats.resources.escapes import ESCAPE, read_escape
from paronym.markup.formats.resources.message import collect_message
from paronym.markup.lexing import Kind, is_kind_of

Token = tuple[Kind, int, int]

_NOT_TEXT = (String.Affix, String.Char, String.Delimiter, String.Doc, String.Regex, String.Symbol)
_QUOTE = r"\"\"\"|'''|[\"'`]"
_OPENING = re.compile(rf"[A-Za-z@$#]{{0,4}}(?:{_QUOTE})|\[=*\[|(?:%[qQ]?|qq?)[(\[{{]")
_CLOSING = re.compile(rf"(?:(?:{_QUOTE})[#@]*|\]=*\]|[)\]}}])\Z")
_LONGEST_CLOSING = 10
_CONCATENATION = re.compile(r"[\s\\]*+(?:\+|\.\.?|\|\|)?[\s\\]*+[A-Za-z]{0,2}")


class _Literal(NamedTuple):
    start: int
    end: int
    # The expressions that are put into it.
    holes: list[tuple[int, int]]


def collect_literals(collector: Collector, tokens: Iterable[Token]) -> None:
    text = collector.text
    literals = list(_literals(tokens, text))
    bodies = [_body(text, literal) for literal in literals]
    is_continued = False
    for literal, (start, end), following, next_body in zip_longest(
        literals, bodies, literals[1:], bodies[1:]
    ):
        # A space just inside a quote is there for a word that the program will add.
        if text.startswith(" ", start) and not is_continued:
            collector.replace(literal.start, start)
        _keep_body(collector, start, end, literal.holes)
        ends_open = text.endswith(" ", start, end)
        is_continued = bool(
            following
            and _CONCATENATION.fullmatch(text, literal.end, following.start)
            and (ends_open or text.startswith(" ", next_body[0]))
        )
        collector.protect(literal.start, literal.end)
        if not is_continued:
            if ends_open:
                collector.replace(end, literal.end)
            collect_message(collector)


def _keep_body(collector: Collector, start: int, end: int, holes: list[tuple[int, int]]) -> None:
    for hole_start, hole_end in holes:
        collector.keep_decoded(start, hole_start, ESCAPE, read_escape)
        collector.replace(max(start, hole_start), hole_end)
        start = max(start, hole_end)
    collector.keep_decoded(start, end, ESCAPE, read_escape)


def _literals(tokens: Iterable[Token], text: str) -> Iterator[_Literal]:
    """Lexers cut a literal into tokens, and lex the expressions in it as code."""
    first = last = depth = 0
    holes: list[tuple[int, int]] = []
    for kind, start, end in tokens:
        is_inside = first < last == start
        is_hole = kind is String.Interpol or (is_inside and (depth or is_kind_of(kind, Name)))
        if not is_hole and (not is_kind_of(kind, String) or kind in _NOT_TEXT):
            continue
        if not is_inside:
            if first < last:
                yield _Literal(first, last, holes)
            first, depth, holes = start, 0, []
        last = min(end, len(text))
        if is_hole:
            holes.append((holes.pop()[0] if holes and holes[-1][1] == start else start, last))
        if kind is String.Interpol:
            marks = text[start:end]
            depth = max(depth + sum(map(marks.count, "{(")) - sum(map(marks.count, "})")), 0)
    if first < last:
        yield _Literal(first, last, holes)


def _body(text: str, literal: _Literal) -> tuple[int, int]:
    """The span between the quotes. A here-document has none."""
    opening = _OPENING.match(text, literal.start, literal.end)
    if opening is None:
        return literal.start, literal.end
    closing = _CLOSING.search(text, max(opening.end(), literal.end - _LONGEST_CLOSING), literal.end)
    return opening.end(), closing.start() if closing else literal.end
