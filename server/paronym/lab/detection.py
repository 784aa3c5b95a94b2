"""The slips that a word list cannot detect, because they make another of its words (Litvinov)."""

from dataclasses import dataclass
from functools import cached_property
from operator import eq

import numpy as np

from paronym.lab.matching import KINDS, SWAP, Slips, find_slips
from paronym.lab.word_list import WordList
from paronym.scoring.error_model.slips import CLASS_SHARES, SINGLE_SLIPS
from paronym.storage import Array

# The paper's P_k, in the order of KINDS.
SHARES = np.array(list(CLASS_SHARES.values()))


@dataclass(frozen=True)
class Collisions:
    listed: WordList
    slips: Slips
    # The paper's V: for each class and word, how many slips there can be.
    possible: Array
    # For each word, the swaps of two equal letters that count as undetected errors.
    idle_swaps: Array

    def hits(self) -> Array:
        """The paper's v: for each class and word, how many slips are undetected."""
        size = len(self.listed.words)
        hits = np.stack(
            [
                np.bincount(self.slips.source[self.slips.kind == kind], minlength=size)
                for kind in range(len(KINDS))
            ]
        )
        hits[SWAP] += self.idle_swaps
        return hits

    @cached_property
    def rates(self) -> Array:
        """For each class and word, the share of slips that are undetected."""
        return np.asarray(self.hits() / np.maximum(self.possible, 1))

    def risks(self) -> Array:
        """For each word, the chance that one slip in it is undetected."""
        return np.asarray(SHARES @ self.rates / SINGLE_SLIPS)


def find_collisions(listed: WordList, equal_swaps: bool = True) -> Collisions:
    """The paper's figures count a swap of equal letters, which changes nothing, as undetected."""
    idle = [sum(map(eq, word, word[1:])) if equal_swaps else 0 for word in listed.words]
    possible = possible_slips(listed.lengths, len(listed.alphabet))
    return Collisions(listed, find_slips(listed.words, listed.words), possible, np.array(idle))


def possible_slips(lengths: Array, letters: int) -> Array:
    return np.stack([lengths * (letters - 1), (lengths + 1) * letters, lengths, lengths - 1])


def slip_chances(slips: Slips, possible: Array) -> Array:
    """For each of these slips, its chance given one slip in its source."""
    chances = SHARES[:, None] / SINGLE_SLIPS / np.maximum(possible, 1)
    return np.asarray(chances[slips.kind, slips.source])


def mistyped_shares(listed: WordList, demand: Array) -> Array:
    """The paper's p̄: a word is mistyped in proportion to its use and to its length."""
    weights = demand * listed.lengths
    return np.asarray(weights / weights.sum())


def undetected(collisions: Collisions, demand: Array) -> dict[str, float]:
    """The paper's Table 1: within each class, and in total as a share of all typing errors."""
    by_class = collisions.rates @ demand
    return dict(zip(KINDS, by_class.tolist(), strict=True)) | {"total": float(SHARES @ by_class)}


def dysfunction(collisions: Collisions, demand: Array) -> float:
    """The paper's ρ, formula (3): the share of single slips in running text that are undetected."""
    return float(collisions.risks() @ mistyped_shares(collisions.listed, demand))
