"""CommonMark with GitHub's extensions, read by pulldown-cmark through pyromark."""

import re
from collections.abc import Callable
from typing import Any

import pyromark

from paronym.markup.collector import Collector
from paronym.markup.formats.html import collect_html
from paronym.markup.formats.html_elements import Elements
from paronym.text.limits import check_nesting

_OPTIONS = (
    pyromark.Options.ENABLE_TABLES
    | pyromark.Options.ENABLE_FOOTNOTES
    | pyromark.Options.ENABLE_STRIKETHROUGH
    | pyromark.Options.ENABLE_TASKLISTS
    | pyromark.Options.ENABLE_MATH
)
_INLINE = frozenset({"Emphasis", "Strong", "Strikethrough", "Link"})
_OPAQUE = frozenset({"Code", "InlineMath", "DisplayMath"})
_TAG = re.compile(r"<(/?)([A-Za-z][\w.-]*)")
_QUOTE_MARKS = re.compile(r"(?<=\n)[ >]+")
# Links that show no prose: an address, or the very label that finds their definition.
_OPAQUE_LINKS = ("Autolink", "Email", "Shortcut", "Collapsed")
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


class Reader:
    """`labels` are those of the links that the document defines, as `normal_label` gives them.

    `read_fence` is given the info string and the span of each fenced block.
    """

    def __init__(
        self,
        collector: Collector,
        labels: frozenset[str],
        read_fence: Callable[[str, int, int], None],
    ) -> None:
        self._collector = collector
        self._labels = labels
        self._read_fence = read_fence
        self._elements = Elements(collector)
        self._data = (collector.text + _PROBE).encode(errors="replace")
        self._offsets = _Offsets(self._data)
        self._depth = 0
        # The depth of the code block or other container whose content is being passed over.
        self._skipped_depth = 0

    def read(self) -> bool:
        """Returns whether the text closes all that it opens."""
        events = pyromark.events_with_range(
            self._data.decode(), options=_OPTIONS, broken_link_callback=self._resolve_reference
        )
        for event, place in events:
            kind, content = _unpack(event)
            if kind == "Start":
                if place["start"] == len(self._data) - 1:
                    return not self._elements.is_skipping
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

    def _resolve_reference(self, link: Any) -> tuple[str, str] | None:
        """A link's definition may be in another chunk."""
        is_link = link["link_type"] != "Shortcut" or normal_label(link["reference"]) in self._labels
        return ("", "") if is_link else None

    def _is_opaque_link(self, link: Any, place: Any) -> bool:
        # [text]{.class} comes as [text](), and is a shortcut link too if that label is defined.
        source = self._data[place["start"] : place["end"]].decode()
        if source.endswith("]()") and normal_label(source[1 : -len("]()")]) in self._labels:
            return True
        return _unpack(link["link_type"])[0].removesuffix("Unknown") in _OPAQUE_LINKS

    def _start(self, tag: str, details: Any, place: Any) -> None:
        collector = self._collector
        if tag == "Image" or (tag == "Link" and self._is_opaque_link(details, place)):
            if not self._elements.is_skipping:
                collector.replace(*self._offsets.span(place))
            self._skipped_depth = self._depth
        elif tag == "Strikethrough":
            collector.protect_sentence(*self._offsets.span(place))
        elif tag not in _INLINE:
            self._end_block()
            if tag == "Heading":
                collector.protect(*self._offsets.span(place))  # Its anchor is made of its words.
            elif tag == "HtmlBlock":
                start, end = self._offsets.span(place)
                source = _QUOTE_MARKS.sub(_blank_quote_marks, collector.text[start:end])
                collect_html(collector, self._elements, source, start)
                self._end_block()
            elif tag == "CodeBlock" and (info := _unpack(details)[1]):
                self._read_fence(info, *self._offsets.span(place))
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
        elif kind == "SoftBreak":
            self._collector.keep(start - self._collector.text.endswith(" ", 0, start), end)
        elif kind == "HardBreak":
            self._collector.replace(start, end, "\n")

    def _text(self, content: str, start: int, end: int) -> None:
        text = self._collector.text
        if text[start:end] != content and len(content) != end - start:
            self._collector.replace(start, end, content)
            return
        # A backslash before a CRLF line end is a hard break, but the parser sees a space there.
        self._collector.keep(start, end - text.startswith("\\ \n", end - 1))

    def _tag(self, source: str, start: int, end: int) -> None:
        if source.startswith("<!--"):
            self._collector.comment(start, end)
        elif tag := _TAG.match(source):
            name = tag[2].lower()
            if not tag[1]:
                self._elements.open(name, start, end, source)
            if tag[1] or source.endswith("/>"):
                self._elements.close(name, end)

    def _end_block(self) -> None:
        self._collector.end_block()
        self._elements.end_paragraph()


def _unpack(item: Any) -> tuple[str, Any]:
    """An event or a tag is a bare name, or a dictionary of one name."""
    return (item, None) if isinstance(item, str) else next(iter(item.items()))


def normal_label(label: str) -> str:
    return " ".join(label.casefold().split())


def _blank_quote_marks(marks: re.Match[str]) -> str:
    # A lone ">" at the start of a line may close a tag.
    return (
        marks[0].replace("> ", "  ") if not marks.string.startswith("\n", marks.end()) else marks[0]
    )
