"""Which spellings sound alike. The facts are in dictionaries/ru/sounds.toml."""

import re
import tomllib
from collections.abc import Callable, Mapping
from functools import cache, lru_cache, partial
from itertools import permutations
from typing import NamedTuple

from paronym.errors import DictionaryError
from paronym.storage import SOURCES

_Rule = Callable[[str], str]


class SoundModel(NamedTuple):
    vowels: str
    # Two letters of which one may be written for the other, in both orders.
    alike: frozenset[str]
    # Letters that may be silent.
    mute: str
    always: tuple[_Rule, ...]
    unstressed: tuple[_Rule, ...]


class Sound(NamedTuple):
    # With every vowel as under stress, and with every vowel reduced. Their lengths are equal.
    clear: str
    reduced: str


@cache
def sound_model() -> SoundModel:
    path = SOURCES / "sounds.toml"
    try:
        facts = tomllib.loads(path.read_text(encoding="utf-8"))
        return SoundModel(
            facts["vowels"],
            frozenset(a + b for letters in facts["alike"] for a, b in permutations(letters, 2)),
            facts["mute"],
            tuple(map(_compile, facts["always"])),
            tuple(map(_compile, facts["unstressed"])),
        )
    except (OSError, KeyError, ValueError, re.error) as error:
        raise DictionaryError(f"{path} cannot be used: {error!r}") from error


@lru_cache(maxsize=1 << 12)
def sound(word: str) -> Sound:
    model = sound_model()
    for rule in model.always:
        word = rule(word)
    clear = word
    for rule in model.unstressed:
        word = rule(word)
    return Sound(clear, word)


def sounds_alike(first: str, second: str) -> bool:
    """Whether two folded words are one in speech, for some place of the stress.

    A word list gives no stress, but one vowel must bear it and so be the same in both: дома and
    дама may sound alike, дом and дам cannot.
    """
    a, b = sound(first), sound(second)
    if a.reduced != b.reduced:
        return False
    vowels = sound_model().vowels
    return a.clear == b.clear or any(
        x == y and x in vowels for x, y in zip(a.clear, b.clear, strict=True)
    )


def _compile(rule: Mapping[str, str]) -> _Rule:
    pattern = re.compile(rule["pattern"])
    if "becomes" in rule:
        return partial(pattern.sub, rule["becomes"])
    letters = str.maketrans(rule["from"], rule["to"])
    return partial(pattern.sub, lambda match: match[0].translate(letters))
