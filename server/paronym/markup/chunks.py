"""Reads a document chunk by chunk, so that after a keystroke only one chunk is parsed again."""

from bisect import bisect_left
from collections.abc import Iterator
from itertools import chain, islice
from typing import NamedTuple

from paronym.markup.collector import Fragment
from paronym.markup.syntax import Syntax

# In characters; each chunk is also charged for the objects that describe it.
_GENERATION_SIZE = 400_000
_CHUNK_OVERHEAD = 100
# Two texts are compared this many characters at a time.
_STRIDE = 4096


class _Reading(NamedTuple):
    syntax: Syntax
    text: str
    starts: list[int]
    fragments: list[Fragment]

    def same_head(self, text: str) -> int:
        """How many chunks at the start are sure to be read the same way in `text`."""
        same = 0
        for at in range(0, len(self.text), _STRIDE):
            if not text.startswith(self.text[at : at + _STRIDE], at):
                break
            same = at + _STRIDE
        # The last chunk to start there may reach past it, and a cut looks a little ahead.
        return max(bisect_left(self.starts, same) - 2, 0)

    def same_tail(self, text: str) -> int:
        """The first chunk from which the rest is sure to be the end of `text` too."""
        same, growth = len(self.text), len(text) - len(self.text)
        while same > max(-growth, 0):
            at = max(same - _STRIDE, 0)
            if not text.endswith(self.text[at:same], 0, same + growth):
                break
            same = at
        return bisect_left(self.starts, same)


class ChunkCache:
    """Two generations: a chunk that goes unused for a whole generation is forgotten.

    Even looking up each chunk of a book takes a while, so the unchanged head and tail of the
    last document are taken over whole.
    """

    def __init__(self) -> None:
        self._young: dict[tuple[Syntax, str], Fragment] = {}
        self._old: dict[tuple[Syntax, str], Fragment] = {}
        self._size = 0
        self._last: _Reading | None = None

    def read(self, text: str, syntax: Syntax) -> Iterator[tuple[int, Fragment]]:
        """Each chunk's offset and content."""
        # Only between documents, so that one of any size finds all of its own chunks again.
        if self._size > _GENERATION_SIZE:
            self._young, self._old, self._size = {}, self._young, 0
        front_matter = syntax.front_matter.match(text) if syntax.front_matter else None
        start = front_matter.end() if front_matter else 0
        last = self._last
        if last is None or last.syntax is not syntax or last.starts[:1] != [start]:
            last = _Reading(syntax, "", [], [])
        head, tail = last.same_head(text), last.same_tail(text)
        starts, fragments = last.starts[:head], last.fragments[:head]
        growth = len(text) - len(last.text)
        for at, fragment in self._chunks(text, syntax, last.starts[head] if head else start):
            same = bisect_left(last.starts, at - growth, tail)
            if last.starts[same : same + 1] == [at - growth]:
                starts += [old + growth for old in last.starts[same:]]
                fragments += last.fragments[same:]
                break
            starts.append(at)
            fragments.append(fragment)
        self._last = _Reading(syntax, text, starts, fragments)
        return zip(starts, fragments, strict=True)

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
        fragment = self._young.get(key)
        if fragment is None:
            fragment = self._old.pop(key) if key in self._old else syntax.scan(chunk)
            self._young[key] = fragment
            self._size += len(chunk) + _CHUNK_OVERHEAD
        return fragment
