"""Fits one family's combiner: a logistic regression that knows that good text has errors too.

A hidden layer fits the examples better, and then catches less at the same rate of alarms.
"""

from collections.abc import Collection
from math import log

import numpy as np

from paronym.storage import Array, pack_lines
from paronym.training.calibration.examples import FAMILIES, CombinerExamples, Provenance

# The good text's own errors, as a share of a draft's. Without it they would teach that no
# evidence is ever conclusive.
ERRORS_IN_GOOD_TEXT = {
    "endings": 0.05,
    "typos": 0.05,
    "paronyms": 0.01,
    "homophones": 0.05,
    "tsya": 0.02,
}
# Of a family's errors, the share that proofreaders' edits stand for; the rest are injected.
REAL_SHARE = 0.6
# Fewer edits than this stand for less.
_ENOUGH_EDITS = 200
_PENALTY = 5.0
_STEPS = 25
_MOST_STEP = 1.0
# A pair that fills the text gets less say for each error past this many.
_FULL_SAY = 5.0
# Features are clipped to the range of all but this share of the examples.
_OUTLIERS = 1e-4
_LEAST_SPREAD = 0.2


def fit(examples: CombinerExamples, family: str, without: Collection[str] = ()) -> dict[str, Array]:
    """The weights as `Combiner` reads them. `without` begins the names of features to leave out."""
    rows = np.flatnonzero(examples.family == FAMILIES.index(family))
    inputs = examples.features[rows].astype(np.float32)
    least, most = np.quantile(inputs, [_OUTLIERS, 1 - _OUTLIERS], axis=0).astype(np.float32)
    used = (least < most) & [not name.startswith(tuple(without)) for name in examples.names]
    inputs = inputs[:, used].clip(least[used], most[used])
    means, scales = inputs.mean(0), inputs.std(0) + _LEAST_SPREAD
    inputs = np.hstack([(inputs - means) / scales, np.ones((len(rows), 1), np.float32)])
    log_share = log(ERRORS_IN_GOOD_TEXT[family])
    found = _gauss_newton(inputs, examples.is_fix[rows], _say(examples, rows), log_share)
    weights = (found[:-1] / scales).astype(np.float32)
    return {
        "names": pack_lines(examples.names[used]),
        "weights": weights,
        "bias": (found[-1:] - weights @ means).astype(np.float32),
        "least": least[used],
        "most": most[used],
    }


def _say(examples: CombinerExamples, rows: Array) -> Array:
    is_real = examples.provenance[rows] == Provenance.EDITS
    is_injected_fix = examples.is_fix[rows] & ~is_real
    pairs = np.unique(examples.pair[rows], return_inverse=True)[1]
    errors = np.bincount(pairs, examples.weight[rows] * is_injected_fix)[pairs]
    say = examples.weight[rows] / np.sqrt(np.maximum(errors * ~is_real / _FULL_SAY, 1))
    if is_real.any():
        share = REAL_SHARE * min(1, is_real.sum() / _ENOUGH_EDITS)
        say[is_real] *= share * say[is_injected_fix].sum() / say[is_real].sum()
        say[is_injected_fix] *= 1 - share
    return np.asarray(say)


def _gauss_newton(inputs: Array, is_fix: Array, say: Array, log_share: float) -> Array:
    """With odds o of an error, an example is a fix at the odds o / (1 + share * o)."""
    weights, penalty = np.zeros(inputs.shape[1]), _PENALTY * np.eye(inputs.shape[1])
    weights[-1] = log(say[is_fix].sum() / say[~is_fix].sum())
    penalty[-1, -1] = 0
    for _ in range(_STEPS):
        odds = inputs @ weights.astype(np.float32)
        discount = np.logaddexp(0, odds + log_share)
        probability, slope = (1 + np.tanh((odds - discount) / 2)) / 2, np.exp(-discount)
        gradient = (say * (probability - is_fix) * slope).astype(np.float32) @ inputs
        spread = np.sqrt(say * probability * (1 - probability)) * slope
        scaled = inputs * spread[:, None].astype(np.float32)
        step = np.linalg.solve(scaled.T @ scaled + penalty, gradient + penalty @ weights)
        weights -= step * min(1, _MOST_STEP / np.linalg.norm(step))
    return weights
