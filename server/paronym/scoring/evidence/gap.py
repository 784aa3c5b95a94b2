"""How well each word fits the gap, by the gap model."""

import numpy as np

from paronym.scoring.contests import Contests, Features, own_and_gain


def measure(contests: Contests) -> Features:
    by_lemma, by_grammar = contests.fit
    # The curve lets a poor fit and a good one weigh differently.
    curved = np.logaddexp(0, by_lemma + by_grammar)
    return own_and_gain({"lemma fit": by_lemma, "grammar fit": by_grammar, "curved fit": curved})
