"""Work cut into batches by its size."""

from collections.abc import Callable, Iterable, Iterator
from typing import TypeVar

T = TypeVar("T")


def batched(items: Iterable[T], enough: int, size_of: Callable[[T], int]) -> Iterator[list[T]]:
    """A batch ends with the item that makes it large enough, and no further item is read."""
    batch, size = [], 0
    for item in items:
        batch.append(item)
        size += size_of(item)
        if size >= enough:
            yield batch
            batch, size = [], 0
    if batch:
        yield batch
