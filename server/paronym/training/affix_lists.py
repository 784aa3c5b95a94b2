"""The lists of dictionaries/ru/affixes.toml."""

from functools import cache
from typing import NamedTuple

from paronym.storage import SOURCES, listed_words, read_toml


class AffixLists(NamedTuple):
    theme_vowels: tuple[str, ...]
    infinitive_suffixes: tuple[str, ...]
    joined_suffixes: tuple[str, ...]
    reflexive_postfixes: tuple[str, ...]
    negating_prefixes: tuple[str, ...]


@cache
def affix_lists() -> AffixLists:
    path = SOURCES / "affixes.toml"
    table = read_toml(path)
    names = (field.replace("_", "-") for field in AffixLists._fields)
    return AffixLists(*(listed_words(table, name, path) for name in names))
