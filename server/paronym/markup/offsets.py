"""Where the parts of a text begin, kept so that an edit need not move each of those after it."""

from array import array
from bisect import bisect_left
from collections.abc import Iterable, Iterator
from itertools import chain


class Offsets:
    """Ascending, and never changed. Those after the last edit are stored less its `_shift`."""

    __slots__ = ("_after", "_before", "_shift")

    def __init__(
        self, before: Iterable[int] = (), after: Iterable[int] = (), shift: int = 0
    ) -> None:
        self._before, self._after, self._shift = array("q", before), array("q", after), shift

    def __len__(self) -> int:
        return len(self._before) + len(self._after)

    def __iter__(self) -> Iterator[int]:
        return chain(self._before, (it + self._shift for it in self._after))

    def __getitem__(self, index: int) -> int:
        beyond = index - len(self._before)
        return self._before[index] if beyond < 0 else self._after[beyond] + self._shift

    def count_below(self, offset: int) -> int:
        return bisect_left(self._before, offset) + bisect_left(self._after, offset - self._shift)

    def edited(self, head: int, new: Iterable[int], tail: int, growth: int) -> "Offsets":
        """With `new` for those from `head` to `tail`, and the rest moved by `growth`."""
        edge, shift = len(self._before), self._shift
        before = self._before[:head]
        before.fromlist([it + shift for it in self._after[: max(head - edge, 0)]])
        before.extend(new)
        after = array("q", [it - shift for it in self._before[tail:]])
        after += self._after[max(tail - edge, 0) :]
        return Offsets(before, after, shift + growth)
