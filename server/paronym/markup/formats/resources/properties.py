"""The values of Java's .properties files."""

import re
from collections.abc import Iterator
from functools import partial

from paronym.findings import Edit
from paronym.markup.collector import Collector, Fragment
from paronym.markup.directives import IGNORE_NEXT_LINE
from paronym.markup.formats.resources.escapes import ESCAPE, read_escape
from paronym.markup.formats.resources.message import collect_message
from paronym.markup.syntax import Place, Syntax, line_above

_LOGICAL_LINE = re.compile(
    r"""^ [ \t\f]*+ (?:
        (?P<comment> [\#!] .* )
      | (?: [^\\:= \t\f\n] | \\\n[ \t\f]*+ | \\. )*+                          # the key
        (?: [ \t\f] | \\\n )*+ [:=]?
        (?P<value> (?: [^\\\n] | \\(?s:.) )*+ )
    )""",
    re.VERBOSE | re.M,
)


def _scan(text: str, *, is_data: bool) -> Fragment:
    collector = Collector(text)
    # A CRLF comes as a space and a line feed. In other files "\ " is a space, and ends the line.
    is_crlf = text.count("\n") == text.count(" \n")
    for line in _LOGICAL_LINE.finditer(text.replace("\\ \n", "\\\n ") if is_crlf else text):
        if line["comment"]:
            collector.comment(*line.span("comment"))
        else:
            collector.keep_decoded(*line.span("value"), ESCAPE, read_escape)
            collect_message(collector)
    if is_data:
        collector.protect(0, len(text))
    return collector.finish()


def _ignore_edits(place: Place) -> Iterator[Edit]:
    yield line_above(place, f"{place.indent}# {IGNORE_NEXT_LINE}")


DATA = Syntax(partial(_scan, is_data=True), _ignore_edits, cut=None)
TRANSLATIONS = Syntax(partial(_scan, is_data=False), _ignore_edits, cut=None)
