"""What cannot be counted, from dictionaries/ru/priors.toml. A rate is log P(written | meant)."""

from functools import cache
from math import log
from typing import Any

import numpy as np

from paronym.lexicon.curated import Confusion
from paronym.lexicon.homophone_rules import Verdict
from paronym.lexicon.homophones import SoundAlike
from paronym.storage import SOURCES, Array, read_toml


def errors_per_word() -> float:
    return float(_tables()["errors-per-word"])


def confusion_odds(confusion: Confusion) -> float:
    table = _tables()["paronym"]
    odds = table[confusion.frequency]
    return log(odds * table["overlap"] ** confusion.overlap * table["derived"] ** confusion.derived)


def paronym_odds(origin: str) -> float:
    """Of a pair that is in no shipped group: "project", "affix" or "letter"."""
    return log(_tables()["paronym"][origin])


def is_stock_paronym(written: str, meant: str) -> bool:
    return f"{written}>{meant}" in _tables()["paronym"]["stock"].split()


def paronym_rate(odds: Array | float, written: Array, meant: Array) -> Array:
    """From a pair's odds and the logarithms of the two lemmas' counts.

    If each use of the meant word were equally likely to go wrong, nearly every use of a rare word
    would be an error. People confuse rare words more readily, so the counts are damped.
    """
    table = _tables()["paronym"]
    pivot = log(table["pivot"])
    lift = table["meant-power"] * (meant - pivot) - table["written-power"] * (written - pivot)
    rate = odds + np.minimum(lift, log(table["most-lift"])) + written - meant
    return np.asarray(np.minimum(rate, log(table["most-rate"])))


def misspelling_rate() -> float:
    return log(_tables()["misspellings-per-word"])


def deliberate_repeats(word: str, part_of_speech: str | None) -> float:
    table = _tables()["deliberate-repeats"]
    kind = "other" if word in table["words"].split() else part_of_speech
    return float(table.get(kind, table["other"]))


def repeats_in_corpus() -> float:
    return float(_tables()["repeats-in-corpus"])


def family_odds(family: str) -> float:
    return log(_tables()["family"][family])


def context_odds(name: str) -> float:
    return log(_tables()["context"][name])


def homophone_rate(candidate: SoundAlike) -> float:
    table = _tables()["homophone"]
    usual = table["listed" if candidate.listed else "generated"][candidate.frequency]
    return log(table["classes"].get(candidate.name, usual))


def verdict_odds(verdict: Verdict) -> float:
    name = ("surely-" if verdict.certain else "") + ("wrong" if verdict.wrong else "right")
    return log(_tables()["verdict"][name])


@cache
def _tables() -> dict[str, Any]:
    return read_toml(SOURCES / "priors.toml")
