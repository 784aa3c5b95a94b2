"""Whether each word agrees with its head, its dependents and the words beside it."""

import numpy as np

from paronym.lexicon.grammar_masks import agreement, grammar_masks, overlap
from paronym.scoring.contests import Contests, Features, own_and_gain


def measure(contests: Contests) -> Features:
    tree, masks, starts = contests.passage.tree, grammar_masks(), contests.starts
    heads, dependents = contests.relatives[:, 0], contests.relatives[:, 1:]
    before, after = tree.grammars[starts - 1], tree.grammars[contests.ends]
    grammars = contests.spans.words.grammar
    below = agreement(tree.relations[dependents], grammars[..., None], tree.grammars[dependents])
    as_noun, as_adjective = masks.noun[grammars], masks.adjective[grammars]
    agrees = {
        "with its head": agreement(tree.relations[starts], tree.grammars[heads], grammars),
        "with a dependent": below.max(-1),
        "with all dependents": below.min(-1),
        "with the adjective before": overlap(masks.adjective[before], as_noun),
        "with the noun after": overlap(as_adjective, masks.noun[after]),
        "with the noun before": overlap(as_adjective, masks.noun[before]),
        "is a noun": as_noun > 0,
        "is an adjective": as_adjective > 0,
        "is a predicate": masks.predicate[grammars] > 0,
        "is an infinitive": masks.is_infinitive[grammars],
        "may be a subject": masks.subject[grammars] > 0,
    }
    return own_and_gain(agrees) | {
        "same case": overlap(*masks.cases[grammars]),
        "same number": overlap(*masks.number[grammars]),
        "distance to its head": np.log1p(np.abs(heads - starts)),
    }
