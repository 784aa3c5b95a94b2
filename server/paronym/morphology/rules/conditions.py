"""What a rule can ask about one token.

A condition answers with a bit mask over the token's readings, so that `NOUN&gent` means one
reading that is both. One that looks only at the spelling answers ALL or NONE, and so never pays
for a parse.
"""

from collections.abc import Callable, Sequence
from functools import lru_cache
from typing import NamedTuple

from paronym.morphology.conversions import all_readings
from paronym.morphology.readings import Reading
from paronym.text.tokens import Token, is_word_key

ALL, NONE = -1, 0

# Below this share a part of speech is noise: «в» is a noun only as an abbreviation.
_LEAST_SHARE = 0.02


class Condition(NamedTuple):
    # Takes the token and, if the condition `relates`, one reading of the rule's target.
    select: Callable[[Token, Reading | None], int]
    # The only keys that can pass, where they can be listed.
    keys: frozenset[str] | None = None
    parses: bool = False
    relates: bool = False


def plausible_readings(token: Token) -> tuple[Reading, ...]:
    return _plausible(token.text, token.key)


def spelt(keys: frozenset[str]) -> Condition:
    return Condition(lambda token, _: ALL if token.key in keys else NONE, keys)


def spelt_around(start: str, end: str) -> Condition:
    """A word with a letter or more between these."""
    fixed = len(start) + len(end)

    def select(token: Token, _: Reading | None) -> int:
        key = token.key
        fits = key.endswith(end) and key.startswith(start) and len(key) > fixed
        return ALL if fits and token.is_word else NONE

    return Condition(select)


def having(lemmas: frozenset[str], grammemes: frozenset[str]) -> Condition:
    """The readings with any of these. It is `on_reading` unrolled, being most of all tests."""

    def select(token: Token, _: Reading | None) -> int:
        mask, bit = NONE, 1
        for reading in _plausible(token.text, token.key):
            if reading.lemma in lemmas or not grammemes.isdisjoint(reading.grammemes):
                mask |= bit
            bit <<= 1
        return mask

    return Condition(select, parses=True)


def on_token(holds: Callable[[Token], object]) -> Condition:
    return Condition(lambda token, _: ALL if holds(token) else NONE)


def on_reading(holds: Callable[[Reading], object]) -> Condition:
    def select(token: Token, _: Reading | None) -> int:
        mask = NONE
        for bit, reading in enumerate(plausible_readings(token)):
            if holds(reading):
                mask |= 1 << bit
        return mask

    return Condition(select, parses=True)


def on_pair(holds: Callable[[Reading, Reading], object]) -> Condition:
    """`holds` takes a reading of the token and a reading of the target."""

    def select(token: Token, target: Reading | None) -> int:
        mask = NONE
        for bit, reading in enumerate(plausible_readings(token)):
            if target and holds(reading, target):
                mask |= 1 << bit
        return mask

    return Condition(select, parses=True, relates=True)


def all_of(parts: Sequence[Condition]) -> Condition:
    cheap_first = [part.select for part in sorted(parts, key=lambda part: part.parses)]

    def select(token: Token, target: Reading | None) -> int:
        mask = ALL
        for part in cheap_first:
            if not (mask := mask & part(token, target)):
                break
        return mask

    listed = [part.keys for part in parts if part.keys is not None]
    return _joined(parts, select, frozenset.intersection(*listed) if listed else None)


def any_of(parts: Sequence[Condition]) -> Condition:
    cheap_first = [part.select for part in sorted(parts, key=lambda part: part.parses)]

    def select(token: Token, target: Reading | None) -> int:
        mask = NONE
        for part in cheap_first:
            if (mask := mask | part(token, target)) == ALL:
                break
        return mask

    listed = [part.keys for part in parts if part.keys is not None]
    keys = frozenset[str]().union(*listed) if len(listed) == len(parts) else None
    return _joined(parts, select, keys)


def never(inner: Condition) -> Condition:
    """No reading passes."""
    return inner._replace(
        select=lambda token, target: NONE if inner.select(token, target) else ALL, keys=None
    )


def other_than(inner: Condition) -> Condition:
    """The readings that do not pass."""
    return inner._replace(
        select=lambda token, target: _every(token) & ~inner.select(token, target),
        keys=None,
        parses=True,
    )


def only(inner: Condition) -> Condition:
    """Every reading passes."""
    return all_of([inner, never(other_than(inner))])


def likeliest(inner: Condition) -> Condition:
    """The first reading passes."""
    return inner._replace(select=lambda token, target: inner.select(token, target) & 1)


def _joined(
    parts: Sequence[Condition],
    select: Callable[[Token, Reading | None], int],
    keys: frozenset[str] | None,
) -> Condition:
    if len(parts) == 1:
        return parts[0]
    parses, relates = any(part.parses for part in parts), any(part.relates for part in parts)
    return Condition(select, keys, parses, relates)


def _every(token: Token) -> int:
    return (1 << len(plausible_readings(token))) - 1


@lru_cache(maxsize=1 << 10)
def _plausible(text: str, key: str) -> tuple[Reading, ...]:
    if not is_word_key(key):
        return ()
    options = all_readings(text.lower())
    shares = dict.fromkeys((reading.pos for reading in options), 0.0)
    for reading in options:
        shares[reading.pos] += reading.score
    least = _LEAST_SHARE * sum(shares.values())
    return tuple(reading for reading in options if shares[reading.pos] >= least)
