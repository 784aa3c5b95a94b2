"""Lines as editors count them: only \\n, \\r\\n and \\r end one, unlike `str.splitlines`."""

import re
from bisect import bisect_right

_LINE_FEED = re.compile("\n")
_LINE_END = re.compile("\r\n?|\n")


class LineIndex:
    """Lines and columns count from 0, in code points. What is out of range is clamped."""

    def __init__(self, text: str) -> None:
        self._text = text
        # A search for one fixed character is several times as fast.
        line_end = _LINE_END if "\r" in text else _LINE_FEED
        self._starts = [0, *(match.end() for match in line_end.finditer(text))]

    def __len__(self) -> int:
        return len(self._starts)

    def position(self, offset: int) -> tuple[int, int]:
        offset = min(max(offset, 0), len(self._text))
        line = bisect_right(self._starts, offset) - 1
        return line, offset - self._starts[line]

    def offset(self, line: int, column: int) -> int:
        start, end = self._bounds(line)
        return min(start + max(column, 0), end)

    def line(self, number: int) -> str:
        """The text of a line, without its line end."""
        start, end = self._bounds(number)
        return self._text[start:end]

    def _bounds(self, line: int) -> tuple[int, int]:
        size = len(self._text)
        if line < 0:
            return 0, 0
        if line >= len(self._starts):
            return size, size
        start = self._starts[line]
        if line + 1 == len(self._starts):
            return start, size
        following = self._starts[line + 1]
        return start, following - (2 if self._text.endswith("\r\n", start, following) else 1)
