"""How often each word of a list is asked for: Litvinov's p."""

from dataclasses import dataclass
from typing import Literal

import numpy as np

from paronym.lab.word_list import WordList
from paronym.storage import Array

# The paper's λ times the number of words: a fifth of the words meet four fifths of the demand.
PAPER_STEEPNESS = 8.0


@dataclass(frozen=True)
class Demand:
    source: Literal["equal", "frequencies", "exponential"]
    # They sum to 1.
    shares: Array


def listed_demand(listed: WordList) -> Demand:
    if listed.frequencies is None:
        return Demand("equal", np.full(len(listed.words), 1 / len(listed.words)))
    return Demand("frequencies", listed.frequencies / listed.frequencies.sum())


def uneven_demand(listed: WordList, steepness: float | None, seed: int) -> Demand:
    """The list's frequencies; if it has none, or a steepness is given, the paper's exp(-λ rank).

    Words that frequency does not rank are ranked at random.
    """
    given = listed_demand(listed)
    if steepness is None and given.source == "frequencies":
        return given
    size = len(listed.words)
    order = np.lexsort([np.random.default_rng(seed).permutation(size), -given.shares])
    weights = np.exp(-(steepness or PAPER_STEEPNESS) * np.argsort(order) / size)
    return Demand("exponential", weights / weights.sum())
