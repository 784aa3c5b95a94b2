"""The word lists of dictionaries/ru/inflection.toml."""

from dataclasses import dataclass
from functools import cache

from paronym.storage import SOURCES, read_toml


@dataclass(frozen=True, slots=True)
class InflectionLists:
    copulas: frozenset[str]
    particles: frozenset[str]
    rare_homographs: frozenset[str]
    # (stem, ending), the longest endings first.
    noun_models: tuple[tuple[str, str], ...]
    # By preposition.
    relative_case: dict[str, str]


@cache
def inflection_lists() -> InflectionLists:
    table = read_toml(SOURCES / "inflection.toml")
    models = [model.partition("|")[::2] for model in table["noun-models"].split()]
    return InflectionLists(
        frozenset(table["copulas"].split()),
        frozenset(table["particles"].split()),
        frozenset(table["rare-homographs"].split()),
        tuple(sorted(models, key=lambda model: -len(model[1]))),
        {word: case for case, words in table["relative-case"].items() for word in words.split()},
    )
