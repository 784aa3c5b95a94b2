"""Gettext catalogues: the translations only. No library for them reports positions."""

import re
from collections.abc import Iterator

from paronym.findings import Edit
from paronym.markup.collector import CYRILLIC, Collector, Fragment
from paronym.markup.directives import IGNORE
from paronym.markup.excerpt import Excerpt
from paronym.markup.formats.html import collect_html
from paronym.markup.formats.html_elements import Elements
from paronym.markup.formats.plain import lines_of
from paronym.markup.syntax import Place, Syntax, insertion
from paronym.text.tokens import PLACEHOLDER

_STRING = re.compile(r'[ \t]*(?P<keyword>msg[a-z_]+(?:\[\d+\])?)?[ \t]*"(?P<body>(?:[^"\\]|\\.)*+)')
_KEYWORD = re.compile(r"msgid_plural|msgstr|\"")
_MARKUP = re.compile(
    r"""
      (?P<paragraph> \\n\\n ) | \\ (?P<escaped> . )
    | (?P<value> % (?:\(\w+\)|\d+\$)? [-+#0-9.]{0,8} [hlz]{0,2} [a-zA-Z] | %\d | [$%]? \{\w*\} )
    | (?P<shortcut> [&_] (?=[А-яЁё]) )
    """,
    re.VERBOSE,
)
_TAG = re.compile(r"<(?=/?[A-Za-z])[^<>]*>|(<)")


def _scan(chunk: str) -> Fragment:
    collector = Collector(chunk)
    keyword = ""
    for start, end in lines_of(chunk, 0, len(chunk)):
        string = _STRING.match(chunk, start, end)
        if string is None:
            if chunk.startswith("#", start):
                collector.comment(start, end)
            continue
        if string["keyword"]:
            keyword = string["keyword"]
            _collect_message(collector)
        if keyword.startswith("msgstr"):
            collector.keep_decoded(*string.span("body"), _MARKUP, _read_markup)
    _collect_message(collector)
    return collector.finish()


def _read_markup(markup: re.Match[str]) -> str:
    if escaped := markup["escaped"]:
        return "\n" if escaped == "n" else " " if escaped in "rt" else escaped
    return "<p>" if markup["paragraph"] else PLACEHOLDER if markup["value"] else ""


def _collect_message(collector: Collector) -> None:
    message = collector.excerpt()
    if CYRILLIC.search(message.text) and "Content-Type: text/plain" not in message.text:
        collector.add(_scan_message(message))


def _scan_message(message: Excerpt) -> Fragment:
    collector = Collector(message)
    # A "<" that opens no tag must not hide the rest of the message.
    source = _TAG.sub(lambda tag: " " if tag[1] else tag[0], message.text)
    collect_html(collector, Elements(collector), source)
    return collector.finish()


def _ignore_edits(place: Place) -> Iterator[Edit]:
    # Comments may stand only before an entry.
    start = place.line_start
    while start > 0 and _KEYWORD.match(place.text[start : start + 40].lstrip()):
        start = place.text.rfind("\n", 0, start - 1) + 1
    above = place.text.rfind("\n", 0, max(start - 1, 0)) + 1
    yield insertion(above if place.text.startswith("msgctxt", above) else start, f"# {IGNORE}\n")


SYNTAX = Syntax(_scan, _ignore_edits, re.compile(r"\n[ \t]*\n(?=#|msgid |msgctxt )"))
