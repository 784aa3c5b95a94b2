"""A cache of results by text, bounded by the length of the texts."""

from typing import Generic, TypeVar

Result = TypeVar("Result")

_LEAST_ROOM = 100_000


class TextCache(Generic[Result]):
    """Two generations: when the young one is full, what was not asked for since then is dropped."""

    def __init__(self) -> None:
        self._young: dict[str, Result] = {}
        self._old: dict[str, Result] = {}
        self._used = 0
        self._room = _LEAST_ROOM

    def make_room(self, characters: int) -> None:
        """See to it that texts of this length, put in together, are all found again."""
        self._room = max(self._room, characters + _LEAST_ROOM)

    def get(self, text: str) -> Result | None:
        result = self._young.get(text)
        if result is None and (result := self._old.pop(text, None)) is not None:
            self.put(text, result)
        return result

    def put(self, text: str, result: Result) -> None:
        if self._used > self._room:
            self._young, self._old, self._used = {}, self._young, 0
        self._young[text] = result
        self._used += len(text)
