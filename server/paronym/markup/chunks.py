"""Reads a document chunk by chunk, so that after a keystroke only one chunk is parsed again."""

from collections.abc import Iterator

from paronym.markup.collector import Fragment
from paronym.markup.syntax import Syntax

# In characters; each chunk is also charged for the objects that describe it.
_GENERATION_SIZE = 1_000_000
_CHUNK_OVERHEAD = 100


class ChunkCache:
    """Two generations: a chunk that goes unused for a whole generation is forgotten."""

    def __init__(self) -> None:
        self._young: dict[tuple[Syntax, str], Fragment] = {}
        self._old: dict[tuple[Syntax, str], Fragment] = {}
        self._size = 0

    def read(self, text: str, syntax: Syntax) -> Iterator[tuple[int, Fragment]]:
        """Each chunk's offset and content."""
        # Only between documents, so that one of any size finds all of its own chunks again.
        if self._size > _GENERATION_SIZE:
            self._young, self._old, self._size = {}, self._young, 0
        front_matter = syntax.front_matter.match(text) if syntax.front_matter else None
        start = front_matter.end() if front_matter else 0
        ends = [match.end() for match in syntax.cut.finditer(text, start)] if syntax.cut else []
        ends.append(len(text))
        last = len(ends) - 1
        index, step = 0, 1
        while start < len(text):
            key = syntax, text[start : ends[index]]
            fragment = self._young.get(key) or self._admit(key)
            if fragment.is_cut_short and index < last:
                # Doubling keeps the work linear when something is never closed.
                index, step = min(index + step, last), step * 2
            else:
                yield start, fragment
                start, index, step = ends[index], index + 1, 1

    def _admit(self, key: tuple[Syntax, str]) -> Fragment:
        syntax, chunk = key
        fragment = self._young[key] = self._old.pop(key, None) or syntax.scan(chunk)
        self._size += len(chunk) + _CHUNK_OVERHEAD
        return fragment
