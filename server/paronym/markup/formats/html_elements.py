"""What the elements of HTML do to the prose around them."""

import re

from paronym.markup.collector import Collector
from paronym.text.limits import check_nesting

HEADINGS = frozenset({"h1", "h2", "h3", "h4", "h5", "h6"})
# A phrase runs through these.
INLINE_ELEMENT = re.compile(
    "a|abbr|acronym|b|bdi|bdo|big|cite|data|del|dfn|em|font|i|ins|mark|nobr|q|ruby|s|small|span"
    "|strike|strong|time|u|wbr"
)
_BLOCK_ELEMENT = re.compile(
    "address|article|aside|blockquote|body|caption|center|dd|details|dialog|div|dl|dt|fieldset"
    "|figcaption|figure|footer|form|h[1-6]|head|header|hr|html|legend|li|main|menu|nav|ol|optgroup"
    "|option|p|section|summary|table|tbody|td|tfoot|th|thead|title|tr|ul"
)
# Their content is not prose. The first are words of a sentence, and the second are not.
_OPAQUE = frozenset({"c", "code", "kbd", "math", "samp", "sub", "svg", "tt", "var"})
_HIDDEN = frozenset({"listing", "pre", "rp", "rt", "script", "style", "sup", "textarea", "xmp"})
# In Markdown these may hold blank lines.
_LISTINGS = frozenset({"listing", "pre", "xmp"})
_STRUCK_OUT = frozenset({"del", "s", "strike"})
_NO_CONTENT = frozenset({"img", "input"})
# Anchors are made of headings, and an option's text is its value.
_KEYS = HEADINGS | {"option"}
# What highlighters write, and what authors mark as no text in any language.
_CODE_ATTRIBUTE = re.compile(
    r"""\sclass=["']?(?:[^"'<>]*\s)?(?:code|codehilite|highlight|hljs|language-\w+|math|mermaid)"""
    r"""(?![\w-])|\stranslate=["']?no"""
)


class Elements:
    def __init__(self, collector: Collector) -> None:
        self._collector = collector
        self._skipped = ""
        self._depth = 0
        # The open element in which no fix is automatic, and where it starts.
        self._protected: tuple[str, int] | None = None
        # Unknown elements that were opened in the middle of a sentence.
        self._inline: set[str] = set()

    @property
    def is_skipping(self) -> bool:
        return self._depth > 0

    def open(self, name: str, start: int, end: int, source: str = "") -> None:
        """`source` is the tag as it is written."""
        collector = self._collector
        if self.is_skipping:
            self._depth += name == self._skipped
            check_nesting(self._depth)
            return
        if name in _OPAQUE or name in _HIDDEN:
            self._skipped, self._depth = name, 1
        elif not self._protected and (name in _KEYS or _CODE_ATTRIBUTE.search(source)):
            self._protected = None if name in _NO_CONTENT or name == "html" else (name, start)
        if name in _OPAQUE or name in _NO_CONTENT:
            collector.replace(start, end)
        elif name == "br":
            collector.replace(start, end, "\n")
        elif name in _STRUCK_OUT:
            collector.protect_sentence(start, end + 1)
        elif name in _LISTINGS or _BLOCK_ELEMENT.fullmatch(name):
            collector.end_block()
        elif name not in _HIDDEN and not INLINE_ELEMENT.fullmatch(name):
            self._open_unknown(name, start, end)

    def close(self, name: str, end: int) -> None:
        if self.is_skipping:
            self._depth -= name == self._skipped
            return
        if self._protected and self._protected[0] == name:
            self.stop_protecting(end)
        if name in self._inline:
            self._inline.remove(name)
        elif not INLINE_ELEMENT.fullmatch(name) and name != "br" and name not in _NO_CONTENT:
            self._collector.end_block()

    def end_paragraph(self) -> None:
        """In Markdown a tag that was left open hides nothing past its paragraph, save a listing."""
        if self._skipped not in _LISTINGS:
            self._depth = 0

    def stop_protecting(self, end: int) -> None:
        if self._protected:
            self._collector.protect(self._protected[1], end)
            self._protected = None

    def _open_unknown(self, name: str, start: int, end: int) -> None:
        """A component or a control may print a word, and the sentence goes on after it."""
        if self._collector.is_in_sentence:
            self._collector.replace(start, end)
            self._inline.add(name)
        else:
            self._collector.end_block()
