"""Which key a finger hits when it misses. The layout is in dictionaries/ru/keyboard.toml."""

import math
from functools import cache

from paronym.errors import DictionaryError
from paronym.storage import SOURCES, read_toml

# How much likelier than a far key is one whose centre is a key's width away.
_NEXT_KEY = 6.0
# The fall of that advantage with each further key's width, in natural logarithms.
_FALL = 2.5


@cache
def misses() -> dict[str, float]:
    """For two letters, the probability of the second given that the first was missed."""
    places = _key_places()
    table = {}
    for aimed, place in places.items():
        weights = {
            hit: 1 + _NEXT_KEY * math.exp(-_FALL * (math.dist(place, other) - 1))
            for hit, other in places.items()
            if hit != aimed
        }
        total = sum(weights.values())
        table.update({aimed + hit: weight / total for hit, weight in weights.items()})
    return table


def _key_places() -> dict[str, tuple[float, float]]:
    path = SOURCES / "keyboard.toml"
    try:
        rows = read_toml(path)["rows"]
        return {
            key: (row["shift"] + column, number)
            for number, row in enumerate(rows)
            for column, key in enumerate(row["keys"])
        }
    except (KeyError, TypeError) as error:
        raise DictionaryError(f"{path} cannot be used: {error!r}") from error
