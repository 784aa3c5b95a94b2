"""Text drawn from a source, with the way back to where each character came from."""

from bisect import bisect_left, bisect_right
from collections.abc import Iterator, Sequence
from itertools import accumulate, pairwise
from typing import NamedTuple


class Piece(NamedTuple):
    """`text` stands for the source from `start` to `end`."""

    text: str
    start: int
    end: int
    # False if the source has markup here, such as an entity or a code span.
    is_verbatim: bool

    @property
    def is_copy(self) -> bool:
        """Whether its characters answer to those of the source one by one."""
        return self.is_verbatim and len(self.text) == self.end - self.start


class Excerpt:
    """Pieces that are not empty, in the order of the source, and their joined text."""

    __slots__ = ("_offsets", "pieces", "protected", "text")

    def __init__(self, pieces: Sequence[Piece], protected: Sequence[tuple[int, int]] = ()) -> None:
        self.pieces = tuple(pieces)
        # Spans of the source in which no fix is automatic.
        self.protected = tuple(protected)
        self.text = "".join([piece.text for piece in pieces])
        self._offsets = (0, *accumulate([len(piece.text) for piece in pieces[:-1]]))

    def span(self, start: int, end: int) -> tuple[int, int]:
        first, skipped = self._find(start)
        begin = first.start + skipped if first.is_copy else first.start
        if end <= start:
            return (begin, begin) if start < len(self.text) else (first.end, first.end)
        last, before = self._find(end - 1)
        return begin, last.start + before + 1 if last.is_copy else last.end

    def locate(self, offset: int) -> int | None:
        index = bisect_right(self.pieces, offset, key=lambda piece: piece.start) - 1
        piece = self.pieces[index]
        if index < 0 or offset >= piece.end:
            return None
        return self._offsets[index] + (offset - piece.start if piece.is_copy else 0)

    def is_verbatim(self, start: int, end: int) -> bool:
        pieces = list(self.cut(start, end))
        return all(piece.is_verbatim for piece in pieces) and all(
            left.end == right.start for left, right in pairwise(pieces)
        )

    def is_protected(self, start: int, end: int) -> bool:
        start, end = self.span(start, end)
        return any(left < max(end, start + 1) and start < right for left, right in self.protected)

    def cut(self, start: int, end: int) -> Iterator[Piece]:
        """The pieces of `text[start:end]`."""
        if start >= end:
            return
        for index in range(bisect_right(self._offsets, start) - 1, bisect_left(self._offsets, end)):
            piece, offset = self.pieces[index], self._offsets[index]
            skipped = max(start - offset, 0)
            text = piece.text[skipped : end - offset]
            if not piece.is_copy:
                yield piece._replace(text=text)
            else:
                yield Piece(text, piece.start + skipped, piece.start + skipped + len(text), True)

    def _find(self, offset: int) -> tuple[Piece, int]:
        index = bisect_right(self._offsets, offset) - 1
        return self.pieces[index], offset - self._offsets[index]
