"""A set of places in a text."""

from bisect import bisect_left, bisect_right
from collections.abc import Iterable


class SpanSet:
    """Spans that overlap or meet are merged."""

    __slots__ = ("_ends", "_starts")

    def __init__(self, spans: Iterable[tuple[int, int]]) -> None:
        self._starts: list[int] = []
        self._ends: list[int] = []
        for start, end in sorted(spans):
            if self._ends and start <= self._ends[-1]:
                self._ends[-1] = max(end, self._ends[-1])
            else:
                self._starts.append(start)
                self._ends.append(end)

    def touching(self, start: int, end: int) -> list[tuple[int, int]]:
        """Those that share a character with this span. An empty span is its next character."""
        if not self._starts:
            return []
        found = slice(
            bisect_right(self._ends, start), bisect_left(self._starts, max(end, start + 1))
        )
        return list(zip(self._starts[found], self._ends[found], strict=True))
