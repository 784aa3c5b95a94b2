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
    def __init__(self, left: Sequence[Step], target: Sequence[Condition], right: Sequence[Step]):
        """Both sides are listed from the target outwards."""
        self.target = target
        self._left, self._right = left, right
        self._relates = any(step.condition.relates for step in (*left, *right))

    def matches(self, around: Surroundings, index: int) -> bool:
        """Whether the pattern holds with its target starting at `index`."""
        tokens, last = around.tokens, index + len(self.target) - 1
        if last >= len(tokens):
            return False
        for offset, condition in enumerate(self.target):
            if not (mask := condition.select(tokens[index + offset], None)):
                return False
        targets: Sequence[Reading | None] = (None,)
        if self._relates:
            options = plausible_readings(tokens[last])
            targets = [reading for bit, reading in enumerate(options) if mask >> bit & 1]
        left, right = around.side(index, -1), around.side(last, 1)
        return any(
            _walk(self._right, right, target) and _walk(self._left, left, target)
            for target in targets
        )


def _walk(steps: Sequence[Step], side: Side, target: Reading | None) -> bool:
    """Follows all the ways to match at once, as a set of distances, so nothing backtracks."""
    reached = {0}
    for condition, least, most in steps:
        front, reached = reached, reached if least == 0 else set()
        for count in range(1, most + 1):
            front = {
                distance + 1
                for distance in front
                if (token := side.at(distance)) and condition.select(token, target)
            }
            if not front:
                break
            if count >= least:
                reached = reached | front
        if not reached:
            return False
    return True
