"""CommonMark with GitHub's extensions, read by pulldown-cmark through pyromark."""

import re
from collections.abc import Iterator
from typing import Any

import pyromark

from paronym.findings import Edit
from paronym.markup.collector import Collector, Fragment
from paronym.markup.directives import IGNORE
from paronym.markup.excerpt import Excerpt
from paronym.markup.formats.html import Elements, collect_html
from paronym.markup.syntax import Place, Syntax, insertion
from paronym.text.limits import check_nesting

FRONT_MATTER = re.compile(
    r"(---|\+\+\+) *\n(?=[\w#\"'-]+ *[:=]|#)(?:.*\n){0,500}?(?:\1|\.\.\.) *$", re.M
)

_OPTIONS = (
    pyromark.Options.ENABLE_TABLES
    | pyromark.Options.ENABLE_OLD_FOOTNOTES  # These need no definition in the same chunk.
    | pyromark.Options.ENABLE_STRIKETHROUGH
    | pyromark.Options.ENABLE_TASKLISTS
    | pyromark.Options.ENABLE_HEADING_ATTRIBUTES
    | pyromark.Options.ENABLE_MATH
    | pyromark.Options.ENABLE_GFM
)
_INLINE = frozenset({"Emphasis", "Strong", "Strikethrough", "Link"})
_OPAQUE = frozenset({"Code", "InlineMath", "DisplayMath"})
_TAG = re.compile(r"<(/?)([A-Za-z][\w.-]*)")
_QUOTE_MARKS = re.compile(r"(?<=\n)[ >]+")
# The opening of a callout in VitePress, Docusaurus or MkDocs.
_CALLOUT = re.compile(r"(?::{3,}|!!!|\?\?\?) ?[a-z-]*")
# If this comes out as a paragraph of its own, the chunk before it left nothing open.
_PROBE = "\n\nx"


class _Offsets:
    """The parser counts bytes of UTF-8. Each offset is near the last, so stepping is cheap."""

    def __init__(self, data: bytes) -> None:
        self._data = data
        self._byte = 0
        self._character = 0

    def character(self, byte: int) -> int:
        if byte >= self._byte:
            self._character += len(self._data[self._byte : byte].decode())
        else:
            self._character -= len(self._data[byte : self._byte].decode())
        self._byte = byte
        return self._character

    def span(self, place: Any) -> tuple[int, int]:
        return self.character(place["start"]), self.character(place["end"])


class _Reader:
    def __init__(self, collector: Collector) -> None:
        self._collector = collector
        self._elements = Elements(collector)
        self._data = (collector.text + _PROBE).encode(errors="replace")
        self._offsets = _Offsets(self._data)
        self._depth = 0
        # The depth of the code block or other container whose content is being passed over.
        self._skipped_depth = 0
        self._in_callout_line = False

    def read(self) -> bool:
        """Returns whether the text closes all that it opens."""
        events = pyromark.events_with_range(
            self._data.decode(), options=_OPTIONS, broken_link_callback=_resolve_reference
        )
        for event, place in events:
            kind, content = _unpack(event)
            if kind == "Start":
                if place["start"] == len(self._data) - 1:
                    return True
                self._depth += 1
                check_nesting(self._depth)
                if not self._skipped_depth:
                    self._start(*_unpack(content), place)
            elif kind == "End":
                if self._skipped_depth == self._depth:
                    self._skipped_depth = 0
                elif not self._skipped_depth and _unpack(content)[0] not in _INLINE:
                    self._end_block()
                self._depth -= 1
            elif not self._skipped_depth:
                self._leaf(kind, content, *self._offsets.span(place))
        return False

    def _start(self, tag: str, details: Any, place: Any) -> None:
        if tag == "Image" or (tag == "Link" and details["link_type"] in ("Autolink", "Email")):
            self._collector.replace(*self._offsets.span(place))
            self._skipped_depth = self._depth
        elif tag not in _INLINE:
            self._end_block()
            if tag == "HtmlBlock":
                start, end = self._offsets.span(place)
                source = _QUOTE_MARKS.sub(_blank_quote_marks, self._collector.text[start:end])
                collect_html(self._collector, self._elements, source, start)
                self._end_block()
            if tag in ("CodeBlock", "HtmlBlock"):
                self._skipped_depth = self._depth

    def _leaf(self, kind: str, content: Any, start: int, end: int) -> None:
        if kind == "InlineHtml":
            self._tag(content, start, end)
        elif self._elements.is_skipping:
            return
        elif kind == "Text":
            self._text(content, start, end)
        elif kind in _OPAQUE:
            self._collector.replace(start, end)
        elif kind in ("SoftBreak", "HardBreak") and self._in_callout_line:
            self._end_block()
        elif kind == "SoftBreak":
            self._collector.keep(start - self._collector.text.endswith(" ", 0, start), end)
        elif kind == "HardBreak":
            self._collector.replace(start, end, "\n")

    def _text(self, content: str, start: int, end: int) -> None:
        text = self._collector.text
        if text[start:end] != content and len(content) != end - start:
            self._collector.replace(start, end, content)
            return
        if text[start - 1 : start] in "\n" and (callout := _CALLOUT.match(text, start, end)):
            self._end_block()
            self._in_callout_line = True
            start = callout.end()
        # A backslash before a CRLF line end is a hard break, but the parser sees a space there.
        self._collector.keep(start, end - text.startswith("\\ \n", end - 1))

    def _tag(self, source: str, start: int, end: int) -> None:
        if source.startswith("<!--"):
            self._collector.comment(start, end)
        elif tag := _TAG.match(source):
            name = tag[2].lower()
            if not tag[1]:
                self._elements.open(name, start, end)
            if tag[1] or source.endswith("/>"):
                self._elements.close(name)

    def _end_block(self) -> None:
        self._collector.end_block()
        self._elements.stop_skipping()
        self._in_callout_line = False


def _unpack(item: Any) -> tuple[str, Any]:
    """An event or a tag is a bare name, or a dictionary of one name."""
    return (item, None) if isinstance(item, str) else next(iter(item.items()))


def _resolve_reference(link: Any) -> tuple[str, str] | None:
    """Take [text][label] for a link, though its label may be defined in another chunk."""
    return None if link["link_type"] == "Shortcut" else ("", "")


def _blank_quote_marks(marks: re.Match[str]) -> str:
    # A lone ">" at the start of a line may close a tag.
    return (
        marks[0].replace("> ", "  ") if not marks.string.startswith("\n", marks.end()) else marks[0]
    )


def scan_markdown(source: str | Excerpt) -> Fragment:
    collector = Collector(source)
    return collector.finish(is_cut_short=not _Reader(collector).read())


def comment_offsets(place: Place) -> Iterator[int]:
    """Where a comment may go. The end of a line has a meaning after these characters."""
    if place.line[-1] not in "\\|#}":
        yield place.line_end
    yield place.prose_end


def _ignore_edits(place: Place) -> Iterator[Edit]:
    return (insertion(offset, f"<!-- {IGNORE} -->") for offset in comment_offsets(place))


SYNTAX = Syntax(scan_markdown, _ignore_edits, front_matter=FRONT_MATTER)
