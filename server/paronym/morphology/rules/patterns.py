"""Matches one pattern, outwards from its target."""

from collections.abc import Sequence
from typing import NamedTuple

from paronym.morphology.readings import Reading
from paronym.morphology.rules.conditions import Condition, plausible_readings
from paronym.morphology.rules.surroundings import Side, Surroundings


class Step(NamedTuple):
    condition: Condition
    least: int
    most: int


class Pattern:
    __slots__ = ("_left", "_relates", "_right", "target")

    def __init__(self, left: Sequence[Step], target: Sequence[Condition], right: Sequence[Step]):
        """Both sides are listed from the target outwards."""
        self.target = tuple(target)
        self._left, self._right = tuple(left), tuple(right)
        self._relates = any(step.condition.relates for step in (*left, *right))

    def matches(self, around: Surroundings, index: int) -> bool:
        """Whether the pattern holds with its target starting at `index`."""
        tokens, last = around.tokens, index - 1
        if index + len(self.target) > len(tokens):
            return False
        for condition in self.target:
            last += 1
            if not (mask := condition.select(tokens[last], None)):
                return False
        targets: Sequence[Reading | None] = (None,)
        if self._relates:
            options = plausible_readings(tokens[last])
            targets = [reading for bit, reading in enumerate(options) if mask >> bit & 1]
        left, right = self._left, self._right
        for target in targets:
            if right and not _walk(right, around.side(last, 1), target):
                continue
            if not left or _walk(left, around.side(index, -1), target):
                return True
        return False


def _walk(steps: Sequence[Step], side: Side, target: Reading | None) -> bool:
    """Follows all the ways to match at once, so nothing backtracks.

    Bit n of `reached` says that the steps so far can take up exactly n tokens.
    """
    reached = 1
    for condition, least, most in steps:
        front, reached = reached, 0 if least else reached
        count = 0
        while front and count < most:
            untried, front = front, 0
            while untried:
                distance = untried.bit_length() - 1
                untried ^= 1 << distance
                if (token := side.at(distance)) and condition.select(token, target):
                    front |= 2 << distance
            count += 1
            if count >= least:
                reached |= front
        if not reached:
            return False
    return True
