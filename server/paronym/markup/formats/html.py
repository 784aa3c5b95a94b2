"""HTML, read by the standard library's parser. Markdown and gettext use it for their tags."""

import re
from collections.abc import Iterator
from html import unescape
from html.parser import HTMLParser

from paronym.findings import Edit
from paronym.markup.collector import Collector, Fragment
from paronym.markup.directives import IGNORE
from paronym.markup.excerpt import Excerpt
from paronym.markup.formats.html_elements import Elements
from paronym.markup.formats.templates import FRONT_MATTER, TEMPLATE_TAG, rewrite_template_tag
from paronym.markup.rewriting import Rewriter
from paronym.markup.syntax import Place, Syntax, insertion
from paronym.text.lines import LineIndex

ENTITY = re.compile(r"&(?:#\d{1,8}|#[xX][0-9a-fA-F]{1,8}|[A-Za-z][A-Za-z0-9]{1,31});?")
_ENTITY_OR_QUOTE_MARK = re.compile(f"{ENTITY.pattern}|>")
# Older versions of the parser fail an assertion on a malformed marked section.
_MARKED_SECTION = re.compile(r"<!\[")
_LONG_NUMBER = re.compile(r"&(?=#\d{9})")
# Braces in scripts and listings are not those of a template.
_TEMPLATE_TAG = re.compile(
    rf"<(?P<element>script|style|pre|code)\b(?s:.*?)(?:</(?P=element)|\Z)|{TEMPLATE_TAG}",
    re.VERBOSE,
)


class _Reader(HTMLParser):
    """The parser says where an event starts, so each is handled when the next one does."""

    def __init__(self, collector: Collector, elements: Elements, source: str, base: int) -> None:
        super().__init__()
        self._collector = collector
        self._elements = elements
        self._lines = LineIndex(source)
        self._source = source
        self._base = base
        self._pending = ("", "", base)

    @property
    def position(self) -> int:
        line, column = self.getpos()
        return self._base + self._lines.offset(line - 1, column)

    def handle_starttag(self, tag: str, attrs: object) -> None:
        self.begin("open", tag)

    def handle_startendtag(self, tag: str, attrs: object) -> None:
        self.begin("empty", tag)

    def handle_endtag(self, tag: str) -> None:
        self.begin("close", tag)

    def handle_data(self, data: str) -> None:
        self.begin("text")

    def handle_comment(self, data: str) -> None:
        self.begin("comment")

    def handle_decl(self, decl: str) -> None:
        self.begin("other")

    def handle_pi(self, data: str) -> None:
        self.begin("instruction")

    def begin(self, kind: str, name: str = "") -> None:
        end = self.position
        (kind, name, start), self._pending = self._pending, (kind, name, end)
        if kind in ("open", "empty"):
            self._elements.open(name, start, end, self._collector.text[start:end])
        if kind in ("close", "empty"):
            self._elements.close(name, end)
        if kind == "comment":
            self._collector.comment(start, end)
        elif kind == "instruction" and not self._elements.is_skipping:
            self._collector.replace(start, end)
        elif kind == "text" and not self._elements.is_skipping:
            self._collector.keep_decoded(start, end, _ENTITY_OR_QUOTE_MARK, self._read)

    def _read(self, markup: re.Match[str]) -> str:
        """In a quotation of Markdown, the marks at the starts of lines are blank in the source."""
        return (
            self._source[markup.start() - self._base] if markup[0] == ">" else unescape(markup[0])
        )


def collect_html(collector: Collector, elements: Elements, source: str, base: int = 0) -> int:
    """Read `source`, which stands at `base`, up to any unclosed tag, and say where that is."""
    reader = _Reader(collector, elements, source, base)
    # The line end makes the parser give up the last text. It is never closed, because on some
    # versions closing takes quadratic time over unclosed tags.
    reader.feed(_LONG_NUMBER.sub("?", _MARKED_SECTION.sub("<!?", source)) + "\n")
    reader.begin("other")
    elements.stop_protecting(base + len(source))
    return reader.position


def read_entity(entity: re.Match[str]) -> str:
    return unescape(entity[0])


def _scan(chunk: str) -> Fragment:
    rewriter = Rewriter(chunk)
    while tag := rewriter.search(_TEMPLATE_TAG):
        if tag["template"]:
            rewrite_template_tag(rewriter, *tag.span(), block_break="<hr>")
    return rewriter.finish(_scan_elements)


def _scan_elements(source: str | Excerpt) -> Fragment:
    collector = Collector(source)
    elements = Elements(collector)
    stop = collect_html(collector, elements, collector.text)
    return collector.finish(is_cut_short=stop < len(collector.text) or elements.is_skipping)


def _ignore_edits(place: Place) -> Iterator[Edit]:
    # A title holds no comments: this one would show in the browser's tab.
    if title := re.search("</title>", place.text[place.prose_end : place.line_end], re.I):
        yield insertion(place.prose_end + title.end(), f"<!-- {IGNORE} -->")
    elif not place.text[place.block_end : place.block_end + 200].lstrip().startswith("</title"):
        for offset in (place.line_end, place.prose_end):
            yield insertion(offset, f"<!-- {IGNORE} -->")


SYNTAX = Syntax(_scan, _ignore_edits, re.compile(r"</(?:p|li|h[1-6]|div|tr)>"), FRONT_MATTER)
