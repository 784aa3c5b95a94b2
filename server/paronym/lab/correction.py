"""How often a detected slip is corrected rightly: Litvinov's simulation and his analytic model.

Chances are shares of all typing errors, a tenth of which are not single slips and stay uncorrected.
"""

from dataclasses import dataclass
from statistics import NormalDist

import numpy as np

from paronym.lab.detection import SHARES, Collisions
from paronym.lab.matching import INSERTION, OMISSION, SUBSTITUTION, SWAP, find_slips
from paronym.scoring.error_model.slips import SINGLE_SLIPS
from paronym.storage import Array

CONFIDENCE = 0.99
# How far a second slip takes a string from the dictionary, as the paper fitted it.
GAMMA = 0.87

_BATCH = 100_000


@dataclass(frozen=True)
class CorrectionShares:
    corrected: float
    miscorrected: float


@dataclass(frozen=True)
class Estimate(CorrectionShares):
    corrected_interval: tuple[float, float]
    miscorrected_interval: tuple[float, float]


@dataclass(frozen=True)
class Simulation:
    """The same slips, corrected to any candidate alike, and to the most frequent one."""

    uniform: Estimate
    by_frequency: Estimate


def simulate(collisions: Collisions, demand: Array, samples: int, seed: int) -> Simulation:
    random = np.random.default_rng(seed)
    batches = [
        _trials(collisions, demand, min(_BATCH, samples - done), random)
        for done in range(0, samples, _BATCH)
    ]
    detected, uniform, by_frequency = np.concatenate(batches, axis=1)
    return Simulation(_estimate(uniform, detected), _estimate(by_frequency, detected))


def analytic(collisions: Collisions, demand: Array) -> CorrectionShares:
    """Takes a mistyped word's false candidates as Bernoulli trials, formula (7)."""
    lengths, possible = collisions.listed.lengths, collisions.possible
    trials = possible.sum(axis=0)
    of_length = np.bincount(lengths, minlength=lengths.max() + 2)
    similar = (
        of_length[lengths] * (possible[SUBSTITUTION] + possible[SWAP])
        + of_length[lengths - 1] * possible[INSERTION]
        + of_length[lengths + 1] * possible[OMISSION]
    ) / trials
    at_random = similar * float(len(collisions.listed.alphabet)) ** -lengths
    after_one = collisions.hits().sum(axis=0) / trials
    after_two = np.clip(after_one - (after_one - at_random) * GAMMA, 1e-300, 1 - 1e-12)
    # The mean of 1 / (g + 1) over the binomial distribution, in closed form.
    right = -np.expm1(trials * np.log1p(-after_two)) / (trials * after_two)
    detected = (1 - after_one * SINGLE_SLIPS) * SINGLE_SLIPS * demand
    return CorrectionShares(float(detected @ right), float(detected @ np.maximum(1 - right, 0)))


def _trials(collisions: Collisions, demand: Array, size: int, random: np.random.Generator) -> Array:
    """For each random slip: is it detected, and the chance of a right fix by either choice."""
    words = collisions.listed.words
    meant = random.choice(len(words), size, p=demand)
    typos = _mistype(collisions, meant, random)
    known = set(words)
    detected = np.array([typo not in known for typo in typos])
    # A word with no slip of the drawn class, or an idle swap that does not count, is no error.
    unchanged = [typo == words[word] for typo, word in zip(typos, meant.tolist(), strict=True)]
    is_error = ~np.array(unchanged) | (collisions.idle_swaps[meant] > 0)

    # In a short list the same slip is drawn many times.
    numbers: dict[str, int] = {}
    typo_of = np.array([numbers.setdefault(typo, len(numbers)) for typo in typos])
    found = find_slips(list(numbers), words)
    pairs = np.unique(found.source.astype(np.int64) * len(words) + found.target)
    typo, candidate = np.divmod(pairs, len(words))
    candidates = np.bincount(typo, minlength=len(numbers))
    best = np.zeros(len(numbers))
    np.maximum.at(best, typo, demand[candidate])
    tied = np.bincount(typo[demand[candidate] == best[typo]], minlength=len(numbers))
    uniform = 1 / np.maximum(candidates[typo_of], 1)
    by_frequency = (demand[meant] == best[typo_of]) / np.maximum(tied[typo_of], 1)
    return np.stack([detected, detected * uniform, detected * by_frequency])[:, is_error]


def _mistype(collisions: Collisions, meant: Array, random: np.random.Generator) -> list[str]:
    words, alphabet = collisions.listed.words, collisions.listed.alphabet
    kinds = random.choice(len(SHARES), len(meant), p=SHARES / SHARES.sum())
    counts = collisions.possible[kinds, meant]
    picks = np.where(counts > 0, random.integers(np.maximum(counts, 1)), -1)
    return [
        nth_slip(words[word], kind, pick, alphabet) if pick >= 0 else words[word]
        for word, kind, pick in zip(meant.tolist(), kinds.tolist(), picks.tolist(), strict=True)
    ]


def nth_slip(word: str, kind: int, number: int, alphabet: str) -> str:
    """The slips of each class are numbered from 0 to what `possible_slips` counts."""
    if kind == SUBSTITUTION:
        place, letter = divmod(number, len(alphabet) - 1)
        return word[:place] + alphabet.replace(word[place], "")[letter] + word[place + 1 :]
    if kind == INSERTION:
        place, letter = divmod(number, len(alphabet))
        return word[:place] + alphabet[letter] + word[place:]
    if kind == OMISSION:
        return word[:number] + word[number + 1 :]
    return word[:number] + word[number + 1] + word[number] + word[number + 2 :]


def _estimate(right: Array, detected: Array) -> Estimate:
    corrected, corrected_interval = _mean(right)
    miscorrected, miscorrected_interval = _mean(detected - right)
    return Estimate(corrected, miscorrected, corrected_interval, miscorrected_interval)


def _mean(chances: Array) -> tuple[float, tuple[float, float]]:
    mean = float(chances.mean()) * SINGLE_SLIPS
    error = float(chances.std() / np.sqrt(len(chances))) * SINGLE_SLIPS
    margin = NormalDist().inv_cdf((1 + CONFIDENCE) / 2) * error
    return mean, (max(mean - margin, 0.0), min(mean + margin, SINGLE_SLIPS))
