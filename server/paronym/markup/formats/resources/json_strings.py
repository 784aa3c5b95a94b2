"""Finds the strings of JSON. The standard parser gives no positions, and stops at a comment."""

import re
from collections.abc import Iterator
from typing import NamedTuple

from paronym.text.limits import check_nesting

_TOKEN = re.compile(
    r""" " (?P<string> (?: [^"\\\n]++ | \\. )*+ ) "? (?P<colon> \s*+ : )?
       | (?P<comment> //.* | /\* (?s:.*?) (?: \*/ | \Z ) )
       | [{}\[\],:]
    """,
    re.VERBOSE,
)


class Value(NamedTuple):
    """A string that is not a key, less its quotes."""

    # The keys, as they are written, and the indexes that lead to it.
    path: tuple[str | int, ...]
    start: int
    end: int


class Comment(NamedTuple):
    start: int
    end: int


def values_and_comments(text: str) -> Iterator[Value | Comment]:
    """In broken JSON, a string that may be a key is taken for one."""
    path: list[str | int] = []
    follows_colon = False
    for token in _TOKEN.finditer(text):
        if token["comment"]:
            yield Comment(*token.span())
            continue
        in_object = bool(path) and isinstance(path[-1], str)
        if token["string"] is not None:
            if not token["colon"] and (follows_colon or not in_object):
                yield Value(tuple(path), *token.span("string"))
            elif in_object:
                path[-1] = token["string"]
        elif token[0] in "{[":
            path.append("" if token[0] == "{" else 0)
            check_nesting(len(path))
        elif token[0] in "}]":
            del path[-1:]
        elif token[0] == "," and path and isinstance(path[-1], int):
            path[-1] += 1
        follows_colon = bool(token["colon"]) or token[0] == ":"
