"""The word lists of dictionaries/ru/inflection.toml."""

from dataclasses import dataclass
from functools import cache
from pathlib import Path

from paronym.storage import SOURCES, listed_words, read_toml


@dataclass(frozen=True, slots=True)
class InflectionLists:
    copulas: frozenset[str]
    particles: frozenset[str]
    rare_homographs: frozenset[str]
    # (stem, ending), the longest endings first.
    noun_models: tuple[tuple[str, str], ...]
    # By preposition.
    relative_case: dict[str, str]
    adjective_endings: tuple[str, ...]
    infinitive_endings: tuple[str, ...]
    reflexive_infinitive_endings: tuple[str, ...]
    superlative_suffixes: tuple[str, ...]
    faulty_marks: frozenset[str]
    variant_marks: frozenset[str]
    optional_marks: frozenset[str]
    unmeant_marks: frozenset[str]


@cache
def inflection_lists() -> InflectionLists:
    return read_inflection_lists(SOURCES / "inflection.toml")


def read_inflection_lists(path: Path) -> InflectionLists:
    table = read_toml(path)

    def listed(name: str) -> tuple[str, ...]:
        return listed_words(table, name, path)

    models = [model.partition("|")[::2] for model in listed("noun-models")]
    cases = table.get("relative-case", {})
    return InflectionLists(
        copulas=frozenset(listed("copulas")),
        particles=frozenset(listed("particles")),
        rare_homographs=frozenset(listed("rare-homographs")),
        noun_models=tuple(sorted(models, key=lambda model: -len(model[1]))),
        relative_case={word: case for case in cases for word in listed_words(cases, case, path)},
        adjective_endings=listed("adjective-endings"),
        infinitive_endings=listed("infinitive-endings"),
        reflexive_infinitive_endings=listed("reflexive-infinitive-endings"),
        superlative_suffixes=listed("superlative-suffixes"),
        faulty_marks=frozenset(listed("faulty-marks")),
        variant_marks=frozenset(listed("variant-marks")),
        optional_marks=frozenset(listed("optional-marks")),
        unmeant_marks=frozenset(listed("unmeant-marks")),
    )
