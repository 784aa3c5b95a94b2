"""The values and comments of YAML, found by the scanner of PyYAML."""

import re
from collections.abc import Iterator
from functools import partial
from io import StringIO
from typing import Any, NamedTuple

import yaml

from paronym.findings import Edit
from paronym.markup.collector import Collector, Fragment
from paronym.markup.cyrillic import has_cyrillic
from paronym.markup.directives import IGNORE, IGNORE_NEXT_LINE
from paronym.markup.formats.comments import collect_comments
from paronym.markup.formats.resources.escapes import ESCAPE, read_escape
from paronym.markup.formats.resources.message import collect_message
from paronym.markup.syntax import Place, Syntax, insertion, line_above
from paronym.text.limits import check_nesting

_LOADER = getattr(yaml, "CSafeLoader", yaml.SafeLoader)
# The scanner refuses these, or counts them in a way of its own.
_UNSCANNABLE = re.compile("[\0-\x08\x0b-\x1f\x7f-\x9f\u2028\u2029\ud800-\udfff\ufeff\ufffe\uffff]")
_OPENINGS = (
    yaml.BlockMappingStartToken,
    yaml.BlockSequenceStartToken,
    yaml.FlowMappingStartToken,
    yaml.FlowSequenceStartToken,
)
_CLOSINGS = (yaml.BlockEndToken, yaml.FlowMappingEndToken, yaml.FlowSequenceEndToken)
_COMMENT = re.compile("#.*")
_FOLD = r"(?P<fold>\n\s*)"
# What is markup in each style of scalar. The line breaks of a literal block are its own.
_MARKUP = {
    "": re.compile(_FOLD),
    ">": re.compile(_FOLD),
    "|": re.compile(r"(?P<fold>(?!))"),
    "'": re.compile(f"{_FOLD}|''"),
    '"': re.compile(f"{_FOLD}|{ESCAPE.pattern}", re.VERBOSE),
}


class _Token(NamedTuple):
    # None for the part of a line that the scanner could not read.
    kind: type | None
    start: int
    end: int
    style: str = ""


def _tokens(text: str) -> Iterator[_Token]:
    """After an error, as in a template or a half-typed file, scanning starts anew a line below."""
    stream = StringIO(_UNSCANNABLE.sub("?", text))
    base = done = 0
    while base < len(text):
        stream.seek(base)
        try:
            token: Any
            for token in yaml.scan(stream, _LOADER):
                start, done = base + token.start_mark.index, base + token.end_mark.index
                yield _Token(type(token), start, done, getattr(token, "style", None) or "")
            return
        except yaml.MarkedYAMLError as error:
            mark = error.context_mark or error.problem_mark
            base = text.find("\n", max(base + (mark.index if mark else 0), done)) + 1 or len(text)
            yield _Token(None, done, base)
            done = base


def _values(tokens: list[_Token]) -> Iterator[_Token]:
    """The scalars that are no part of a key."""
    # For each open collection: how it was opened, and whether a key of it is being read.
    openings: list[type | None] = [None]
    in_key = [False]
    for token in tokens:
        if token.kind in _OPENINGS:
            openings.append(token.kind)
            in_key.append(token.kind is yaml.FlowMappingStartToken)
            check_nesting(len(openings))
        elif token.kind in _CLOSINGS and len(openings) > 1:
            del openings[-1], in_key[-1]
        elif token.kind in (yaml.KeyToken, yaml.ValueToken):
            in_key[-1] = token.kind is yaml.KeyToken
        elif token.kind is yaml.FlowEntryToken:
            in_key[-1] = openings[-1] is yaml.FlowMappingStartToken
        elif token.kind is yaml.ScalarToken and not any(in_key):
            yield token
        elif token.kind is None:
            openings, in_key = [None], [False]


def _comments(text: str, tokens: list[_Token]) -> Iterator[tuple[int, int]]:
    """They are between the tokens, and on the first line of a block scalar."""
    done = 0
    for token in tokens:
        stop = _content(text, token)[0] if token.style in ("|", ">") else token.start
        yield from (comment.span() for comment in _COMMENT.finditer(text, done, stop))
        done = max(done, token.end)


def _content(text: str, scalar: _Token) -> tuple[int, int]:
    if scalar.style in ("|", ">"):
        return text.find("\n", scalar.start, scalar.end) + 1 or scalar.end, scalar.end
    return scalar.start + len(scalar.style), scalar.end - len(scalar.style)


def _read_markup(markup: re.Match[str]) -> str:
    if fold := markup["fold"]:
        return " " if fold.count("\n") == 1 else "\n\n"
    return "'" if markup[0] == "''" else read_escape(markup)


def _is_sound(tokens: list[_Token]) -> bool:
    kinds = [token.kind for token in tokens]
    opened, closed = (sum(map(kinds.count, group)) for group in (_OPENINGS, _CLOSINGS))
    return None not in kinds and opened == closed


def _scan(text: str, *, is_data: bool) -> Fragment:
    collector = Collector(text)
    tokens = list(_tokens(text))
    # In a broken file, what looks like a value may be a key.
    is_protected = is_data or not _is_sound(tokens)
    collect_comments(collector, _comments(text, tokens))
    for value in _values(tokens):
        start, end = _content(text, value)
        if has_cyrillic(text[start:end]):
            collector.keep_decoded(start, end, _MARKUP[value.style], _read_markup)
            collect_message(collector)
            if is_protected:
                collector.protect(start, end)
    return collector.finish()


def _ignore_edits(place: Place) -> Iterator[Edit]:
    if "#" in place.line:
        yield insertion(place.line_end, f" {IGNORE}")
    yield insertion(place.line_end, f"  # {IGNORE}")
    yield line_above(place, f"{place.indent}# {IGNORE_NEXT_LINE}")


DATA = Syntax(partial(_scan, is_data=True), _ignore_edits, cut=None)
TRANSLATIONS = Syntax(partial(_scan, is_data=False), _ignore_edits, cut=None)
