"""Whether each word agrees with its head, its dependents and the words beside it."""

import numpy as np

from paronym.lexicon.grammar_masks import agreement, grammar_masks, overlap
from paronym.scoring.contests import Contests, Features, Spans


def measure(contests: Contests) -> Features:
    tree, masks, starts = contests.passage.tree, grammar_masks(), contests.starts
    heads, dependents = contests.relatives[:, 0], contests.relatives[:, 1:]
    before, after = tree.grammars[starts - 1], tree.grammars[contests.ends]

    def agrees(spans: Spans) -> Features:
        own = spans.words.grammar
        below = agreement(tree.relations[dependents], own[:, None], tree.grammars[dependents])
        return {
            "with its head": agreement(tree.relations[starts], tree.grammars[heads], own),
            "with a dependent": below.max(1),
            "with all dependents": below.min(1),
            "with the adjective before": overlap(masks.adjective[before], masks.noun[own]),
            "with the noun after": overlap(masks.adjective[own], masks.noun[after]),
            "with the noun before": overlap(masks.adjective[own], masks.noun[before]),
            "is a noun": masks.noun[own] > 0,
            "is an adjective": masks.adjective[own] > 0,
            "is a predicate": masks.predicate[own] > 0,
            "is an infinitive": masks.is_infinitive[own],
            "may be a subject": masks.subject[own] > 0,
        }

    written, meant = contests.written.words.grammar, contests.meant.words.grammar
    return contests.both_sides(agrees) | {
        "same case": overlap(masks.cases[written], masks.cases[meant]),
        "same number": overlap(masks.number[written], masks.number[meant]),
        "distance to its head": np.log1p(np.abs(heads - starts)),
    }
