"""Adds the readings that pymorphy3 lacks: больной as a noun, готово as a predicative."""

from dataclasses import replace
from functools import cache, lru_cache

from paronym.morphology.readings import Reading, readings
from paronym.storage import SOURCES, listed_words, read_toml
from paronym.text.normalising import fold

# Out of context, a converted reading is taken to be this much less likely than its source.
_SHARE = 0.3


@lru_cache(maxsize=1 << 9)
def all_readings(word: str) -> tuple[Reading, ...]:
    """`readings`, and after them the conversions of dictionaries/ru/homonymy/conversions.toml."""
    options = readings(word)
    added = [_as_noun(reading) for reading in options if _names_person(reading)]
    if fold(word) in _listed("predicatives"):
        added.append(_converted(replace(options[0], lemma=fold(word)), "PRED", frozenset()))
    return options + tuple(added)


def _names_person(reading: Reading) -> bool:
    barred = reading.grammemes & {"neut", "inan", "Supr"}
    return reading.pos == "ADJF" and not barred and reading.lemma in _listed("nouns")


def _as_noun(adjective: Reading) -> Reading:
    return _converted(adjective, "NOUN", adjective.grammemes - {"ADJF", "Qual"} | {"anim"})


def _converted(source: Reading, pos: str, grammemes: frozenset[str]) -> Reading:
    return replace(source, pos=pos, grammemes=grammemes | {pos}, score=source.score * _SHARE)


@cache
def _listed(name: str) -> frozenset[str]:
    path = SOURCES / "homonymy" / "conversions.toml"
    return frozenset(map(fold, listed_words(read_toml(path), name, path)))
