"""The tokens to each side of a target, as rules see them: without parenthetical inserts."""

from collections.abc import Iterator, Sequence, Set

from paronym.text.tokens import EDGE, Token

LONGEST_INSERT = 4
_LONGEST_BRACKETS = 16
_AROUND_INSERTS = frozenset(",()")
_EDGE = Token(0, 0, "", EDGE)

# Each is the keys of a phrase, such as ("к", "счастью").
Inserts = Set[tuple[str, ...]]


class Side:
    """Read outwards, and only as far as some rule asks."""

    def __init__(self, tokens: Iterator[Token]) -> None:
        self._unread = tokens
        self._read: list[Token] = []

    def at(self, distance: int) -> Token | None:
        """The neighbour is at 0. The sentence ends with one edge token, and then None."""
        while distance >= len(self._read):
            if (token := next(self._unread, None)) is None:
                return None
            self._read.append(token)
        return self._read[distance]


class Surroundings:
    """One sentence, shared by all the rules that are tried on it."""

    def __init__(self, tokens: Sequence[Token], inserts: Inserts) -> None:
        self.tokens = tokens
        self._inserts = inserts
        self._sides: dict[tuple[int, int], Side] = {}

    def side(self, index: int, direction: int) -> Side:
        side = self._sides.get((index, direction))
        if side is None:
            tokens = _outwards(self.tokens, self._inserts, index, direction)
            side = self._sides[index, direction] = Side(tokens)
        return side


def _outwards(
    tokens: Sequence[Token], inserts: Inserts, index: int, direction: int
) -> Iterator[Token]:
    index += direction
    while 0 <= index < len(tokens):
        may_open = inserts and tokens[index].key in _AROUND_INSERTS
        length = _insert_length(tokens, inserts, index, direction) if may_open else 0
        if not length:
            yield tokens[index]
        index += direction * (length or 1)
    yield _EDGE


def _insert_length(tokens: Sequence[Token], inserts: Inserts, index: int, direction: int) -> int:
    """How many tokens, with its commas or brackets, the insert that begins here has; or 0."""
    opening, closing = ("(", ")") if direction > 0 else (")", "(")
    if tokens[index].key == opening:
        keys = _keys_beyond(tokens, index, direction, _LONGEST_BRACKETS)
        return keys.index(closing) + 2 if closing in keys else 0
    if tokens[index].key == ",":
        keys = _keys_beyond(tokens, index, direction, LONGEST_INSERT + 1)
        # At the start of a sentence an insert has only its second comma.
        if "," in keys or direction < 0:
            phrase = keys[: keys.index(",")] if "," in keys else keys
            if phrase[::direction] in inserts:
                return len(phrase) + 2
    return 0


def _keys_beyond(tokens: Sequence[Token], index: int, direction: int, most: int) -> tuple[str, ...]:
    if direction > 0:
        return tuple(token.key for token in tokens[index + 1 : index + 1 + most])
    return tuple(token.key for token in tokens[max(0, index - most) : index])[::-1]
