"""How well each word fits the gap, by the gap model."""

import numpy as np

from paronym.scoring.contests import Contests, Features, Spans


def measure(contests: Contests) -> Features:
    def fit(spans: Spans) -> Features:
        by_lemma, by_grammar = contests.fit(spans)
        # The curve lets a poor fit and a good one weigh differently.
        curved = np.logaddexp(0, by_lemma + by_grammar)
        return {"lemma fit": by_lemma, "grammar fit": by_grammar, "curved fit": curved}

    return contests.both_sides(fit)
