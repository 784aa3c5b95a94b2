"""The text of an open document, and LSP positions in it.

pygls's own document ends lines at form feeds and U+2028, which LSP does not. This one is kept as
a list of lines, so that a keystroke in a book splits one line anew and not the whole text.
"""

import io
from bisect import bisect_right
from itertools import accumulate
from math import ceil

from lsprotocol.types import Position, Range

# For each position encoding: its codec, and the bytes in one unit of a column.
_CODECS = {"utf-8": ("utf-8", 1), "utf-16": ("utf-16-le", 2), "utf-32": ("utf-32-le", 4)}
POSITION_ENCODINGS = tuple(_CODECS)


class TextBuffer:
    """Offsets count code points; positions count lines, and units of the agreed encoding."""

    def __init__(self, text: str, encoding: str) -> None:
        self._codec, self._unit = _CODECS[encoding]
        self._lines = _split(text)
        self._text: str | None = None
        self._starts: list[int] | None = None
        self._last_position = 0, 0, 0

    @property
    def text(self) -> str:
        if self._text is None:
            self._text = "".join(self._lines)
        return self._text

    def replace(self, where: Range | None, text: str) -> str:
        """Put text in place of a range, or of everything; return what was removed."""
        if where is None:
            removed, self._lines = self.text, _split(text)
        else:
            (first, start), (last, end) = sorted(map(self._locate, (where.start, where.end)))
            # With the line before, whose CR may now meet an LF.
            before = max(first - 1, 0)
            old = "".join(self._lines[before : last + 1])
            start += sum(map(len, self._lines[before:first]))
            end += len(old) - len(self._lines[last])
            removed = old[start:end]
            lines = _split(old[:start] + text + old[end:])
            if last + 1 < len(self._lines):
                lines.pop()
            self._lines[before : last + 1] = lines
        self._forget_layout()
        return removed

    def offset(self, position: Position) -> int:
        line, column = self._locate(position)
        return self._line_starts()[line] + column

    def position(self, offset: int) -> Position:
        starts = self._line_starts()
        line = bisect_right(starts, offset, hi=len(self._lines)) - 1
        column = offset - starts[line]
        # Findings come in order, so going on from the last one keeps a very long line linear.
        known_line, known_column, units = self._last_position
        if known_line != line or known_column > column:
            known_column = units = 0
        units += self._width(self._lines[line][known_column:column])
        self._last_position = line, column, units
        return Position(line, units)

    def range(self, start: int, end: int) -> Range:
        return Range(self.position(start), self.position(end))

    def line_range(self, line: int) -> Range:
        line = min(line, len(self._lines) - 1)
        start = self._line_starts()[line]
        return self.range(start, start + len(self._lines[line].rstrip("\r\n")))

    def _locate(self, position: Position) -> tuple[int, int]:
        """The line and the column in code points. Past an end means at that end."""
        if position.line >= len(self._lines):
            return len(self._lines) - 1, len(self._lines[-1])
        line = self._lines[position.line].rstrip("\r\n")
        column = min(position.character, len(line))
        excess = self._width(line[:column]) - position.character
        while excess > 0:
            # No character is wider than four units, so this never steps back too far.
            earlier = column - ceil(excess / 4)
            excess -= self._width(line[earlier:column])
            column = earlier
        return position.line, column

    def _width(self, text: str) -> int:
        return len(text.encode(self._codec, "surrogatepass")) // self._unit

    def _line_starts(self) -> list[int]:
        if self._starts is None:
            self._starts = list(accumulate(map(len, self._lines), initial=0))
        return self._starts

    def _forget_layout(self) -> None:
        self._text = self._starts = None
        self._last_position = 0, 0, 0


def _split(text: str) -> list[str]:
    """The lines with their ends. The last has no end, and may be empty."""
    lines = io.StringIO(text, newline="").readlines()
    if not lines or lines[-1].endswith(("\r", "\n")):
        lines.append("")
    return lines
