"""Logistic regression that tells the word of the text from its rival.

There are too few close contests for more: a hidden layer fits them and then raises more alarms.
"""

from collections.abc import Collection

import numpy as np

from paronym.storage import Array
from paronym.training.calibration.contests import Contests

# The share of contests where the text itself is wrong. Without it, the real slips of the corpus
# would teach that no evidence is ever conclusive.
REAL_SLIPS = {"lemmas": 1e-4, "slips": 1e-5, "sounds": 1e-3}
_PENALTY = 30
_PLAIN_STEPS = 6
_STEPS = 14
# A pair that fills the text gets less say for each contest past this many.
_FULL_SAY = 30


def fit(contests: Contests, family: str, without: Collection[str] = ()) -> Array:
    """`without` names kinds of evidence to leave out, to measure what they add."""
    # A one-way rival would teach that the word with a rival is always the right one.
    rows = contests.of_family(family) & np.isfinite(contests.mirrored_prior)
    differences = contests.differences[rows].astype(float)
    used = np.array([kind not in without for kind in contests.kinds])
    scale = used / (np.sqrt(np.square(differences).mean(0)) + 0.2)
    say = _say(contests.weight[rows], contests.pair[rows])
    return np.asarray(scale * _newton(differences * scale, say, REAL_SLIPS[family]), np.float32)


def _say(weights: Array, pairs: Array) -> Array:
    unordered = [">".join(sorted(pair.split(">"))) for pair in pairs]
    numbers = np.unique(unordered, return_inverse=True)[1]
    say = weights / np.sqrt(np.maximum(np.bincount(numbers, weights)[numbers] / _FULL_SAY, 1))
    return np.asarray(say / np.median(say))


def _newton(differences: Array, say: Array, slips: float) -> Array:
    weights = np.zeros(differences.shape[1])
    penalty = _PENALTY * np.eye(len(weights))
    for step in range(_STEPS):
        rival = (1 + np.tanh(differences @ weights / 2)) / 2
        # Once the fit is near, a contest that the text loses by far is taken for a real slip.
        slip = slips * rival / (slips * rival + (1 - slips) * (1 - rival)) * (step >= _PLAIN_STEPS)
        slope = differences.T @ (say * (rival - slip)) + penalty @ weights
        curvature = (differences.T * (say * rival * (1 - rival))) @ differences + penalty
        weights -= np.linalg.solve(curvature, slope)
    return weights
