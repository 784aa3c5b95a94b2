"""The text of an open document, and LSP positions in it.

pygls's own document ends lines at form feeds and U+2028, which LSP does not. This one is kept in
pages of whole lines, so that a keystroke in a book indexes one page anew and not the whole text.
"""

import codecs
import re
from bisect import bisect_right
from collections.abc import Iterator
from itertools import accumulate
from math import ceil

from lsprotocol.types import Position, Range

from paronym.text.emoji import with_narrow_emoji
from paronym.text.lines import LineIndex

_PAGE_CHARACTERS = 4096
_LINE_END = re.compile("\r\n?|\n")
# For each position encoding: its codec, and the bytes in one unit of a column.
_CODECS = {"utf-8": ("utf-8", 1), "utf-16": ("utf-16-le", 2), "utf-32": ("utf-32-le", 4)}
POSITION_ENCODINGS = tuple(_CODECS)
# The units of one character.
_WIDEST = 4


class TextBuffer:
    """Offsets count code points; positions count lines, and units of the agreed encoding."""

    def __init__(self, text: str, encoding: str) -> None:
        codec, self._unit = _CODECS[encoding]
        self._encode = codecs.getencoder(codec)
        self._pages: list[str] = []
        self._indexes: list[LineIndex] = []
        self._line_counts: list[int] = []
        self._narrow_pages: list[str] = []
        self._narrow_text: str | None = None
        self._first_lines: list[int] = []
        # By page, from a span in it. Nearly all of a book's ranges outlive a keystroke.
        self._ranges: list[dict[tuple[int, int], Range]] = []
        self._last_position = 0, 0, 0
        self._put(slice(0, 0), text)

    def __len__(self) -> int:
        return self._starts[-1]

    @property
    def text(self) -> str:
        return self.narrow_text if self._narrow_pages == self._pages else "".join(self._pages)

    @property
    def narrow_text(self) -> str:
        """With stand-ins for its emoji: to check, but never to show or to save."""
        if self._narrow_text is None:
            self._narrow_text = "".join(self._narrow_pages)
        return self._narrow_text

    def replace(self, where: Range | None, text: str) -> str:
        """Put text in place of a range, or of everything; return what was removed."""
        ends = map(self.offset, (where.start, where.end)) if where else (0, len(self))
        start, end = sorted(ends)
        # With the character before, whose CR may now meet an LF.
        first, last = self._page_at(max(start - 1, 0)), self._page_at(end)
        old = "".join(self._pages[first : last + 1])
        start, end = start - self._starts[first], end - self._starts[first]
        self._put(slice(first, last + 1), old[:start] + text + old[end:])
        return old[start:end]

    def offset(self, position: Position) -> int:
        """Past an end means at that end."""
        page = bisect_right(self._first_lines, position.line, hi=len(self._pages)) - 1
        index, number = self._indexes[page], position.line - self._first_lines[page]
        line = index.line(number)
        column = min(position.character, len(line))
        excess = self._width(line[:column]) - position.character
        while excess > 0:
            # By the widest character, so that this never steps back too far.
            earlier = column - ceil(excess / _WIDEST)
            excess -= self._width(line[earlier:column])
            column = earlier
        return self._starts[page] + index.offset(number, column)

    def position(self, offset: int) -> Position:
        page = self._page_at(offset)
        inside = offset - self._starts[page]
        line, column = self._indexes[page].position(inside)
        line += self._first_lines[page]
        # Findings come in order, so going on from the last one keeps a very long line linear.
        known_line, known_column, units = self._last_position
        if known_line != line or known_column > column:
            known_column = units = 0
        units += self._width(self._pages[page][inside - column + known_column : inside])
        self._last_position = line, column, units
        return Position(line, units)

    def range(self, start: int, end: int) -> Range:
        page = self._page_at(start)
        span = start - self._starts[page], end - self._starts[page]
        known = self._ranges[page] if end < self._starts[page + 1] else {}
        if span not in known:
            known[span] = Range(self.position(start), self.position(end))
        return known[span]

    def line_range(self, line: int) -> Range:
        line = min(line, self._first_lines[-1])
        start, end = (self.offset(Position(line, at)) for at in (0, len(self) * _WIDEST))
        return self.range(start, end)

    def _page_at(self, offset: int) -> int:
        return bisect_right(self._starts, offset, hi=len(self._pages)) - 1

    def _put(self, old: slice, text: str) -> None:
        self._pages[old] = pages = list(_pages_of(text))
        self._narrow_pages[old] = map(with_narrow_emoji, pages)
        self._indexes[old] = indexes = list(map(LineIndex, pages))
        # The empty line after a page's last line end is the first of the next page.
        self._line_counts[old] = [len(index) - 1 for index in indexes]
        self._starts = list(accumulate(map(len, self._pages), initial=0))
        first_lines = list(accumulate(self._line_counts, initial=0))
        if first_lines == self._first_lines:
            self._ranges[old] = [{} for _ in pages]
        else:
            self._first_lines, self._ranges = first_lines, [{} for _ in self._pages]
        self._narrow_text = None
        self._last_position = 0, 0, 0

    def _width(self, text: str) -> int:
        return len(self._encode(text, "surrogatepass")[0]) // self._unit


def _pages_of(text: str) -> Iterator[str]:
    start = 0
    # Not near the end, or each keystroke would cut off a scrap.
    while (cut := _LINE_END.search(text, start + _PAGE_CHARACTERS)) and (
        cut.end() < len(text) - _PAGE_CHARACTERS
    ):
        yield text[start : cut.end()]
        start = cut.end()
    yield text[start:]
