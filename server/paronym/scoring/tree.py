"""Dependency trees as arrays over the places of a text."""

from dataclasses import dataclass
from functools import cached_property

import numpy as np

from paronym.lexicon.grammar_masks import grammar_masks
from paronym.lexicon.vocabulary import Trait
from paronym.morphology.relations import Relation
from paronym.storage import Array

MOST_DEPENDENTS = 5
# Place 0 is always an edge, so it stands for no word.
NOWHERE = 0

_IS_DEPENDENT = ~np.isin(list(Relation), (Relation.OTHER, Relation.PREPOSITION, Relation.ROOT))


@dataclass(frozen=True)
class Tree:
    lemmas: Array
    grammars: Array
    traits: Array
    heads: Array
    relations: Array

    @cached_property
    def is_content(self) -> Array:
        return np.asarray((self.lemmas > 0) & (self.traits & Trait.FUNCTION_WORD == 0))

    @cached_property
    def prepositions(self) -> Array:
        """For each word, the place of its preposition."""
        is_one = grammar_masks().is_preposition[self.grammars]
        own = np.flatnonzero(is_one & (self.relations == Relation.PREPOSITION))
        places = np.full(len(self.heads), NOWHERE)
        places[self.heads[own]] = own
        return places

    @cached_property
    def dependents(self) -> Array:
        """For each word, the places of its nearest dependents, but for marks and function words."""
        own = np.flatnonzero(_IS_DEPENDENT[self.relations])
        own = own[np.lexsort((np.abs(self.heads[own] - own), self.heads[own]))]
        own = own[self.heads[own] != own]
        heads = self.heads[own]
        ranks = np.arange(len(own)) - np.searchsorted(heads, heads)
        places, kept = np.full((len(self.heads), MOST_DEPENDENTS), NOWHERE), ranks < MOST_DEPENDENTS
        places[heads[kept], ranks[kept]] = own[kept]
        return places
