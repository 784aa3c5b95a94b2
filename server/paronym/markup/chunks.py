"""Reads a document chunk by chunk, so that after a keystroke only one chunk is parsed again."""

from collections.abc import Iterator
from itertools import accumulate, chain, compress, islice, pairwise
from operator import attrgetter
from typing import NamedTuple

from paronym.markup.collector import Fragment
from paronym.markup.directives import Directive
from paronym.markup.offsets import Offsets
from paronym.markup.syntax import Syntax

# In characters; each chunk is also charged for the objects that describe it.
_GENERATION_SIZE = 100_000
_CHUNK_OVERHEAD = 100
# Two texts are compared this many characters at a time.
_STRIDE = 4096


class ChunkedText(NamedTuple):
    """A document as a row of chunks. Its lists are never changed."""

    syntax: Syntax
    text: str
    # Of each chunk.
    starts: Offsets
    fragments: list[Fragment]
    # How many blocks stand before each chunk, and in the whole document.
    block_counts: list[int]
    block_texts: list[str]
    directive_count: int = 0

    def directives(self) -> list[Directive]:
        if not self.directive_count:
            return []
        chunks = zip(self.starts, self.fragments, strict=True)
        with_some = compress(chunks, map(attrgetter("directives"), self.fragments))
        return [it.moved(start) for start, fragment in with_some for it in fragment.directives]

    def same_head(self, text: str) -> int:
        """How many chunks at the start are sure to be read the same way in `text`."""
        same = 0
        for at in range(0, len(self.text), _STRIDE):
            if not text.startswith(self.text[at : at + _STRIDE], at):
                break
            same = at + _STRIDE
        # The last chunk to start there may reach past it, and a cut looks a little ahead.
        return max(self.starts.count_below(same) - 2, 0)

    def same_tail(self, text: str) -> int:
        """The first chunk from which the rest is sure to be the end of `text` too."""
        same, growth = len(self.text), len(text) - len(self.text)
        while same > max(-growth, 0):
            at = max(same - _STRIDE, 0)
            if not text.endswith(self.text[at:same], 0, same + growth):
                break
            same = at
        return self.starts.count_below(same)

    def edited(
        self, text: str, head: int, new: list[tuple[int, Fragment]], tail: int
    ) -> "ChunkedText":
        """The reading of `text`, in which `new` stands for the chunks from `head` to `tail`."""
        fragments = [fragment for _, fragment in new]
        growth = len(text) - len(self.text)
        starts = self.starts.edited(head, [start for start, _ in new], tail, growth)
        first, last = self.block_counts[head], self.block_counts[tail]
        counts = self.block_counts
        own = list(accumulate((len(fragment.blocks) for fragment in fragments), initial=first))
        if own != counts[head : tail + 1]:
            counts = counts[:head] + own + [it + own[-1] - last for it in counts[tail + 1 :]]
        texts, all_fragments = self.block_texts.copy(), self.fragments.copy()
        texts[first:last] = [block.text for fragment in fragments for block in fragment.blocks]
        all_fragments[head:tail] = fragments
        directives = self.directive_count + _count_directives(fragments)
        directives -= _count_directives(self.fragments[head:tail])
        return ChunkedText(self.syntax, text, starts, all_fragments, counts, texts, directives)


def _count_directives(fragments: list[Fragment]) -> int:
    return sum(len(fragment.directives) for fragment in fragments)


class ChunkCache:
    """Two generations: a chunk that goes unused for a whole generation is forgotten.

    Even looking up each chunk of a book takes a while, so the unchanged head and tail of the
    last document are taken over whole. A chunk is cached only when it leaves that document,
    because its key is one more copy of its text.
    """

    def __init__(self) -> None:
        self._young: dict[tuple[Syntax, str], Fragment] = {}
        self._old: dict[tuple[Syntax, str], Fragment] = {}
        self._size = 0
        self._last: ChunkedText | None = None

    def read(self, text: str, syntax: Syntax) -> ChunkedText:
        syntax = syntax.for_document(text) if syntax.for_document else syntax
        # Only between documents, so that one of any size finds all of its own chunks again.
        if self._size > _GENERATION_SIZE:
            self._young, self._old, self._size = {}, self._young, 0
        front_matter = syntax.front_matter.match(text) if syntax.front_matter else None
        start = front_matter.end() if front_matter else 0
        last = self._last
        if last is None or last.syntax is not syntax or next(iter(last.starts), None) != start:
            if last:
                self._keep(last, 0, len(last.starts))
            last = ChunkedText(syntax, "", Offsets(), [], [0], [])
        head, tail = last.same_head(text), last.same_tail(text)
        self._keep(last, head, tail)
        growth = len(text) - len(last.text)
        new = []
        for at, fragment in self._chunks(text, syntax, last.starts[head] if head else start):
            same = max(last.starts.count_below(at - growth), head, tail)
            if same < len(last.starts) and last.starts[same] == at - growth:
                break
            new.append((at, fragment))
        else:
            same = len(last.starts)
        self._keep(last, max(head, tail), same)
        self._last = last.edited(text, head, new, same)
        return self._last

    def _chunks(self, text: str, syntax: Syntax, start: int) -> Iterator[tuple[int, Fragment]]:
        cuts = syntax.cut.finditer(text, start) if syntax.cut else ()
        ends = chain((cut.end() for cut in cuts), [len(text)])
        count = 1
        while start < len(text):
            *_, end = islice(ends, count)
            fragment = self._fragment(syntax, text[start:end])
            if fragment.is_cut_short and end < len(text):
                # Doubling keeps the work linear when something is never closed.
                count *= 2
            else:
                yield start, fragment
                start, count = end, 1

    def _fragment(self, syntax: Syntax, chunk: str) -> Fragment:
        key = syntax, chunk
        fragment = self._young.get(key) or self._old.get(key) or syntax.scan(chunk)
        # It may never be a chunk of the document, and yet is tried at each reading.
        if fragment.is_cut_short:
            self._put(key, fragment)
        return fragment

    def _keep(self, chunked: ChunkedText, first: int, last: int) -> None:
        starts = (chunked.starts[it] for it in range(first, min(last + 1, len(chunked.starts))))
        bounds = pairwise(chain(starts, [len(chunked.text)]))
        for fragment, (start, end) in zip(chunked.fragments[first:last], bounds, strict=False):
            self._put((chunked.syntax, chunked.text[start:end]), fragment)

    def _put(self, key: tuple[Syntax, str], fragment: Fragment) -> None:
        if key not in self._young:
            self._young[key] = self._old.pop(key, fragment)
            self._size += len(key[1]) + _CHUNK_OVERHEAD
