"""What a format hands to the checker: blocks of prose, and the places to keep quiet about."""

from collections.abc import Sequence

from paronym.markup.excerpt import Excerpt
from paronym.markup.spans import SpanSet


class Block:
    """A paragraph, heading, list item or cell, with its inline markup removed."""

    __slots__ = ("_base", "_excerpt", "text")

    def __init__(self, excerpt: Excerpt, base: int) -> None:
        self.text = excerpt.text
        # The excerpt is cached and knows only its place in a chunk, which begins at `base`.
        self._excerpt = excerpt
        self._base = base

    def __repr__(self) -> str:
        return f"Block({self.text!r})"

    def span(self, start: int, end: int) -> tuple[int, int]:
        """Where `text[start:end]` stands in the document, with any markup inside it."""
        start, end = self._excerpt.span(start, end)
        return self._base + start, self._base + end

    def locate(self, offset: int) -> int | None:
        """The index in `text` of the document's character at `offset`, if it is in this block."""
        return self._excerpt.locate(offset - self._base)

    def is_verbatim(self, start: int, end: int) -> bool:
        """Whether the span of `text[start:end]` can be overwritten with no loss of markup."""
        return self._excerpt.is_verbatim(start, end)

    def may_fix_unseen(self, start: int, end: int) -> bool:
        """Whether `text[start:end]` may be changed with no person looking."""
        return self.is_verbatim(start, end) and not self._excerpt.is_protected(start, end)


class Prose:
    def __init__(self, blocks: Sequence[Block], ignored: Sequence[tuple[int, int]] = ()) -> None:
        self.blocks = blocks
        self._ignored = SpanSet(ignored)

    def is_ignored(self, start: int, end: int) -> bool:
        """Whether an inline comment silences any part of this span of the document."""
        return bool(self._ignored.touching(start, end))
