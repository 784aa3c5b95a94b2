"""Android strings, Qt translations, XLIFF, and the text of any other XML.

Expat stops at the first error, which would leave the rest of a half-typed file unchecked.
"""

import re
from collections.abc import Callable, Iterator, Sequence
from functools import partial

from paronym.findings import Edit
from paronym.markup.collector import Collector, Fragment
from paronym.markup.directives import IGNORE, IGNORE_NEXT_LINE
from paronym.markup.formats.resources import xml_dialects
from paronym.markup.formats.resources.escapes import ESCAPE, character_of, read_escape
from paronym.markup.formats.resources.message import collect_message
from paronym.markup.formats.resources.xml_dialects import Element, Role
from paronym.markup.syntax import Place, Syntax, insertion, line_above
from paronym.text.limits import check_nesting
from paronym.text.tokens import PLACEHOLDER

_TOKEN = re.compile(
    r"""
      (?P<text> [^<]++ )
    | (?P<comment> <!-- .*? (?: --> | \Z ) )
    | <!\[CDATA\[ (?P<cdata> .*? ) (?: \]\]> | \Z )
    | <\? .*? (?: \?> | \Z )
    | <! (?: [^<>"'] | "[^"]*+" | '[^']*+' )*+ >?                             # a declaration
    | < (?P<closing> / )? (?: [\w.-]++ : )? (?P<name> [\w.-]++ )
        (?P<attributes> (?: [^<>"'] | "[^<"]*+"? | '[^<']*+'? )*+ ) >?
    """,
    re.VERBOSE | re.S,
)
_ENTITY = re.compile(r"&(?:#(?P<decimal>\d{1,8})|#x(?P<hex>[0-9a-fA-F]{1,8})|(?P<name>[\w.-]++));")
_PREDEFINED = {"amp": "&", "apos": "'", "gt": ">", "lt": "<", "quot": '"', "nbsp": "\xa0"}
_ANDROID_MARKUP = re.compile(rf'(?P<quote>")|(?P<space>\n\s*)|{ESCAPE.pattern}', re.VERBOSE)
_PROSE = (Role.MESSAGE, Role.DATA)

Dialect = Callable[[Element, Sequence[Element]], Role]


class _Reader:
    def __init__(
        self, collector: Collector, dialect: Dialect, end_message: Callable[[Collector], None]
    ) -> None:
        self._collector = collector
        self._dialect = dialect
        self._end_message = partial(end_message, collector)
        self._open: list[Element] = []
        # For the document and each open element: its own role, and that of the text in it.
        self._roles = [(Role.CONTAINER, Role.CONTAINER)]

    def read(self) -> None:
        for token in _TOKEN.finditer(self._collector.text):
            if token["comment"]:
                self._collector.comment(*token.span())
            elif token["closing"]:
                self._close(token["name"])
            elif token["name"]:
                self._begin(Element(token["name"], token["attributes"]), *token.span())
                if token["attributes"].endswith("/"):
                    self._close(token["name"])
            elif self._roles[-1][1] in _PROSE:
                self._text(token)
        self._end_message()

    def _text(self, token: re.Match[str]) -> None:
        if token["text"]:
            self._collector.keep_decoded(*token.span(), _ENTITY, _read_entity)
        elif token["cdata"]:
            self._collector.keep(*token.span("cdata"))
        if self._roles[-1][1] is Role.DATA:
            self._collector.protect(*token.span())

    def _begin(self, element: Element, start: int, end: int) -> None:
        around = self._roles[-1][1]
        is_skipped = around in (Role.OPAQUE, Role.HIDDEN)
        role = Role.HIDDEN if is_skipped else self._dialect(element, self._open)
        if role is Role.OPAQUE and around in _PROSE:
            self._collector.replace(start, end)
        elif role in _PROSE or role is Role.CONTAINER:
            self._end_message()
        self._open.append(element)
        self._roles.append((role, around if role is Role.INLINE else role))
        check_nesting(len(self._open))

    def _close(self, name: str) -> None:
        """It also closes what was left open inside that element."""
        while any(element.name == name for element in self._open):
            closed, (role, _) = self._open.pop(), self._roles.pop()
            if role in _PROSE:
                self._end_message()
            if closed.name == name:
                return


def _read_entity(entity: re.Match[str]) -> str:
    if entity["name"]:
        return _PREDEFINED.get(entity["name"], PLACEHOLDER)
    return character_of(int(entity["hex"], 16) if entity["hex"] else int(entity["decimal"]))


def _collect_android_message(collector: Collector) -> None:
    """Android has quotes and escapes of its own, on top of XML's."""
    inner = Collector(collector.excerpt())
    inner.keep_decoded(0, len(inner.text), _ANDROID_MARKUP, _read_android_markup)
    collect_message(inner)
    collector.add(inner.finish())


def _read_android_markup(markup: re.Match[str]) -> str:
    return "" if markup["quote"] else " " if markup["space"] else read_escape(markup)


def _ignore_edits(place: Place) -> Iterator[Edit]:
    # Only between elements: some readers take a comment in a message for a part of it.
    if re.search(r"</[\w:.-]+>$", place.line):
        yield insertion(place.line_end, f"<!-- {IGNORE} -->")
    elif place.line.lstrip().startswith("<") and place.line_start <= place.block_start:
        yield line_above(place, f"{place.indent}<!-- {IGNORE_NEXT_LINE} -->")


def _syntax(dialect: Dialect, end_message: Callable[[Collector], None] = collect_message) -> Syntax:
    def scan(text: str) -> Fragment:
        collector = Collector(text)
        _Reader(collector, dialect, end_message).read()
        return collector.finish()

    return Syntax(scan, _ignore_edits, cut=None)


ANDROID = _syntax(xml_dialects.android, _collect_android_message)
QT = _syntax(xml_dialects.qt)
XLIFF = _syntax(xml_dialects.xliff)
DATA = _syntax(xml_dialects.general)
