"""What a format hands to the checker: blocks of prose, and the places to keep quiet about."""

from bisect import bisect_right
from collections.abc import Iterator, Sequence
from typing import overload

from paronym.markup.chunks import ChunkedText
from paronym.markup.directives import ignored_spans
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

    def distance_from(self, earlier: "Block") -> int | None:
        """How far edits elsewhere have moved this block; None if it may have changed too."""
        return self._base - earlier._base if self._excerpt is earlier._excerpt else None

    def locate(self, offset: int) -> int | None:
        """The index in `text` of the document's character at `offset`, if it is in this block."""
        return self._excerpt.locate(offset - self._base)

    def is_verbatim(self, start: int, end: int) -> bool:
        """Whether the span of `text[start:end]` can be overwritten with no loss of markup."""
        return self._excerpt.is_verbatim(start, end)

    def may_fix_unseen(self, start: int, end: int) -> bool:
        """Whether `text[start:end]` may be changed with no person looking."""
        return self.is_verbatim(start, end) and not self._excerpt.is_protected(start, end)


class Blocks(Sequence[Block]):
    """Each is made when it is asked for, because an edit moves all those after it."""

    def __init__(self, chunked: ChunkedText) -> None:
        self._chunked = chunked

    def __len__(self) -> int:
        return len(self._chunked.block_texts)

    def __iter__(self) -> Iterator[Block]:
        for start, fragment in zip(self._chunked.starts, self._chunked.fragments, strict=True):
            for excerpt in fragment.blocks:
                yield Block(excerpt, start)

    @overload
    def __getitem__(self, index: int) -> Block: ...
    @overload
    def __getitem__(self, index: slice) -> list[Block]: ...
    def __getitem__(self, index: int | slice) -> Block | list[Block]:
        number = range(len(self))[index]
        if isinstance(number, range):
            return [self[one] for one in number]
        chunked = self._chunked
        chunk = bisect_right(chunked.block_counts, number) - 1
        excerpt = chunked.fragments[chunk].blocks[number - chunked.block_counts[chunk]]
        return Block(excerpt, chunked.starts[chunk])


class Prose:
    def __init__(self, chunked: ChunkedText | None = None) -> None:
        self.blocks: Sequence[Block] = Blocks(chunked) if chunked else ()
        # The `text` of each block, at no cost.
        self.texts: Sequence[str] = chunked.block_texts if chunked else ()
        ignored = ignored_spans(chunked.text, chunked.directives()) if chunked else ()
        self._ignored = SpanSet(ignored)

    def is_ignored(self, start: int, end: int) -> bool:
        """Whether an inline comment silences any part of this span of the document."""
        return bool(self._ignored.touching(start, end))
