"""The content words around a span, and which of them it is probably linked with.

Two content words are linked if one clause holds both and only modifiers stand between them: an
adjective and its noun, a verb and its object. It is most of what a parser would give, at no cost.
"""

from dataclasses import dataclass
from functools import cache

import numpy as np

from paronym.lexicon.vocabulary import Trait, Vocabulary, vocabulary
from paronym.scoring.passage import Passage
from paronym.storage import Array

# Content words on each side.
REACH = 4


class WordKinds:
    def __init__(self, words: Vocabulary) -> None:
        self._marks = words.grammars_with("mark")
        self.modifiers = words.grammars_with("ADJF", "PRTF")
        self._inside_clause = [words.entry(key).lemma for key in ('"', "<number>", "<foreign>")]

    @staticmethod
    def is_content(lemmas: Array, traits: Array) -> Array:
        return np.asarray((lemmas > 0) & (traits & Trait.FUNCTION_WORD == 0))

    def ends_clause(self, lemmas: Array, grammars: Array) -> Array:
        return np.asarray(self._marks[grammars] & ~np.isin(lemmas, self._inside_clause))


@dataclass(frozen=True)
class Neighbours:
    """A row for each span: REACH words to the left, then REACH to the right, the nearest first."""

    places: Array
    lemmas: Array
    present: Array
    linked: Array


def neighbours(passage: Passage, starts: Array, ends: Array) -> Neighbours:
    kinds, words = word_kinds(), passage.words
    # The edges at both ends pad the list, so that every span has something on both sides.
    content = np.flatnonzero(kinds.is_content(words.lemma, words.traits))
    content = np.concatenate([[0], content, [len(passage.keys) - 1]])
    clause = np.cumsum(kinds.ends_clause(words.lemma, words.grammar))
    steps = np.arange(REACH)
    left = np.searchsorted(content, starts)[:, None] - 1 - steps
    right = np.searchsorted(content, ends)[:, None] + steps
    nearby = np.hstack([left, right])
    places = content[nearby.clip(0, len(content) - 1)]
    present = (nearby > 0) & (nearby < len(content) - 1)
    present &= passage.sentence_of[places] == passage.sentence_of[starts, None]
    modifiers = kinds.modifiers[words.grammar[places]].reshape(-1, 2, REACH)
    unobstructed = np.ones_like(modifiers)
    unobstructed[..., 1:] = np.logical_and.accumulate(modifiers[..., :-1], axis=2)
    linked = (
        present & unobstructed.reshape(present.shape) & (clause[places] == clause[starts, None])
    )
    return Neighbours(places, np.where(present, words.lemma[places], 0), present, linked)


@cache
def word_kinds() -> WordKinds:
    return WordKinds(vocabulary())
