"""Reliability, and what each kind of evidence adds, on corpus text that nothing was fitted on.

    python tests/benchmarks/calibration.py WORK

WORK is the work folder of a dictionary build. Every word of the text is a chance of a false alarm,
and every rival of it is an injected error, weighed by the rate that the error model gives it.
Context rules are left out, and the text's own slips count as false alarms.
"""

import sys
from itertools import pairwise
from pathlib import Path

import numpy as np

from paronym.scoring.combiner import FAMILIES
from paronym.scoring.suspects import Source
from paronym.storage import COMPILED, read_arrays
from paronym.text.tokens import tokenize
from paronym.training.calibration import left_out
from paronym.training.calibration.contests import collect
from paronym.training.calibration.fitting import fit
from paronym.training.inputs import Inputs

BINS = [0.1, 0.3, 0.5, 0.7, 0.9, 0.98, 1.0001]
ALARMS_PER_WORD = 0.2 / 1000


def outcomes(contests, family, weights):
    """Log-odds and weights of the false alarms, then of the injected errors."""
    rows = contests.of_family(family)
    odds = contests.differences[rows] @ weights
    weight, mirrored = contests.weight[rows], contests.mirrored_prior[rows]
    return contests.prior[rows] + odds, weight, mirrored - odds, weight * np.exp(mirrored)


def caught(contests, family, weights, words, among=None):
    """The share of injected errors above the threshold that gives ALARMS_PER_WORD."""
    alarms, alarm_weights, errors, error_weights = outcomes(contests, family, weights)
    order = np.argsort(-alarms)
    threshold = alarms[order][np.cumsum(alarm_weights[order]) > ALARMS_PER_WORD * words][0]
    if among is not None:
        error_weights = error_weights * among[contests.of_family(family)]
    return 100 * error_weights[errors > threshold].sum() / error_weights.sum()


def print_reliability(test, words):
    shipped = read_arrays(COMPILED / "combiner.bin")
    print("| errors | assumed per 1,000 words |", *(f"{a}–{b:.2g} |" for a, b in pairwise(BINS)))
    for family in FAMILIES:
        alarms, alarm_weights, errors, error_weights = outcomes(test, family, shipped[family])
        false, true = (
            np.histogram((1 + np.tanh(odds / 2)) / 2, BINS, weights=weight)[0]
            for odds, weight in [(alarms, alarm_weights), (errors, error_weights)]
        )
        rate = 1000 * error_weights.sum() / words
        print(f"| {family} | {rate:.1f} |", *(f"{share:.3f} |" for share in true / (true + false)))


def print_ablation(train, test, words):
    kinds = [kind for kind in dict.fromkeys(train.kinds) if kind != "frequency"]
    choices = {"all": [], **{f"without {kind}": [kind] for kind in kinds}, "frequency alone": kinds}
    curated = test.source == Source.CURATED.value
    print("| evidence |", *(f"{family} |" for family in FAMILIES))
    for name, without in choices.items():
        shares = [
            caught(test, it, fit(train, it, without), words, curated if it == "lemmas" else None)
            for it in FAMILIES
        ]
        print(f"| {name} |", *(f"{share:.1f} |" for share in shares), flush=True)


def main():
    work = Path(sys.argv[1])
    inputs = Inputs(work, work, work, work, COMPILED)
    texts = [[text for _, text in left_out.sample(inputs, test=test)] for test in (False, True)]
    words = sum(token.is_word for text in texts[1] for token in tokenize(text))
    train, test = (collect(left_out.passages(part, "collecting")) for part in texts)
    print(f"{words} words")
    print_reliability(test, words)
    print_ablation(train, test, words)


if __name__ == "__main__":
    main()
