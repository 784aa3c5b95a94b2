"""The error model, read from dictionaries/ru/priors.toml. Every result is a natural logarithm."""

from functools import cache
from math import log
from typing import Any

import numpy as np

from paronym.lexicon.curated import Confusion
from paronym.lexicon.homophone_rules import Verdict
from paronym.lexicon.homophones import SoundAlike
from paronym.scoring.suspects import Source
from paronym.storage import SOURCES, Array, read_toml


def confusion_odds(confusion: Confusion) -> float:
    table = _tables()["paronym"]
    odds = table[confusion.frequency]
    return log(odds * table["overlap"] ** confusion.overlap * table["derived"] ** confusion.derived)


def source_odds(source: Source) -> float:
    return log(_tables()["paronym"][source.name.lower()])


def paronym_rate(odds: Array | float, written: Array, meant: Array) -> Array:
    """P(written | meant), from a pair's odds and the logarithms of the two lemmas' counts.

    If each use of the meant word were equally likely to go wrong, nearly every use of a rare word
    would be an error. People confuse rare words more readily, so the counts are damped.
    """
    table = _tables()["paronym"]
    pivot = log(table["pivot"])
    lift = table["meant-power"] * (meant - pivot) - table["written-power"] * (written - pivot)
    rate = odds + np.minimum(lift, log(table["most-lift"])) + written - meant
    return np.asarray(np.minimum(rate, log(table["most-rate"])))


def slip_rate(source: Source) -> float:
    return log(_tables()["slip"][source.name.lower()])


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
