"""Which spellings sound alike. The facts are in dictionaries/ru/sounds.toml."""

import re
from collections.abc import Callable, Mapping
from functools import cache, lru_cache
from itertools import permutations
from typing import NamedTuple

from paronym.errors import DictionaryError
from paronym.storage import SOURCES, read_toml


class SoundChange(NamedTuple):
    cause: str
    pattern: re.Pattern[str]
    replacement: str | Callable[[re.Match[str]], str]


class SoundModel(NamedTuple):
    vowels: str
    # Two letters of which one may be written for the other, in both orders.
    alike: frozenset[str]
    # Letters that may be silent.
    mute: str
    always: tuple[SoundChange, ...]
    unstressed: tuple[SoundChange, ...]


class Sound(NamedTuple):
    # With every vowel as under stress, and with every vowel reduced. Their lengths are equal.
    clear: str
    reduced: str


@cache
def sound_model() -> SoundModel:
    path = SOURCES / "sounds.toml"
    try:
        table = read_toml(path)
        return SoundModel(
            table["vowels"],
            frozenset(a + b for letters in table["alike"] for a, b in permutations(letters, 2)),
            table["mute"],
            tuple(map(_compile, table["always"])),
            tuple(map(_compile, table["unstressed"])),
        )
    except (KeyError, ValueError, re.error) as error:
        raise DictionaryError(f"{path} cannot be used: {error!r}") from error


@lru_cache(maxsize=1 << 12)
def sound(word: str, without: str | None = None) -> Sound:
    """`without` names a cause whose rules are left out, to see what they account for."""
    model = sound_model()
    clear = _apply(model.always, word, without)
    return Sound(clear, _apply(model.unstressed, clear, without))


def pronunciations(word: str) -> set[str]:
    """One for each vowel that could bear the stress, since a spelling does not say which does."""
    clear, reduced = sound(word)
    vowels = sound_model().vowels
    return {
        reduced[:place] + letter.upper() + reduced[place + 1 :]
        for place, letter in enumerate(clear)
        if letter in vowels
    } or {word}  # A word with no vowel is spelled out: кг.


def sounds_alike(first: str, second: str) -> bool:
    """Whether two folded words may be one in speech: дома and дама may, дом and дам cannot."""
    return sound(first).reduced == sound(second).reduced and not pronunciations(first).isdisjoint(
        pronunciations(second)
    )


def _apply(rules: tuple[SoundChange, ...], word: str, without: str | None) -> str:
    for cause, pattern, replacement in rules:
        if pattern.search(word) and cause != without:
            word = pattern.sub(replacement, word)
    return word


def _compile(rule: Mapping[str, str]) -> SoundChange:
    cause, pattern = rule["cause"], re.compile(rule["pattern"])
    if "becomes" in rule:
        return SoundChange(cause, pattern, rule["becomes"])
    letters = str.maketrans(rule["from"], rule["to"])
    return SoundChange(cause, pattern, lambda match: match[0].translate(letters))
