"""Whether the two ends of an arc can agree, by any of their readings."""

import numpy as np

from paronym.lexicon.grammar_masks import grammar_masks
from paronym.morphology.relations import Relation
from paronym.storage import Array


def agreement(relations: Array, heads: Array, dependents: Array) -> Array:
    """From the grammars of both ends: 1 if they can, -1 if not, and 0 if the arc asks for none."""
    masks = grammar_masks()
    is_subject = (relations == Relation.SUBJECT) | (relations == Relation.PASSIVE_SUBJECT)
    return np.select(
        [
            relations == Relation.ATTRIBUTE,
            is_subject,
            relations == Relation.AUXILIARY,
            relations == Relation.CONJUNCT,
        ],
        [
            overlap(masks.noun[heads], masks.adjective[dependents]),
            overlap(masks.predicate[heads], masks.subject[dependents]),
            overlap(masks.predicate[heads], masks.predicate[dependents]),
            overlap(masks.cases[heads], masks.cases[dependents])
            + overlap(masks.predicate[heads], masks.predicate[dependents]),
        ],
    )


def overlap(one: Array, other: Array) -> Array:
    return np.where(one & other > 0, 1, -1) * ((one > 0) & (other > 0))
