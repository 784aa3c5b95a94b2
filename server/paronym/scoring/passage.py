"""Sentences laid end to end as arrays, so that all their words are judged at once."""

from collections.abc import Sequence
from functools import cached_property
from itertools import chain
from typing import NamedTuple, Self

import numpy as np

from paronym.lexicon.vocabulary import Entry, vocabulary
from paronym.scoring.context_model import States, context_model
from paronym.storage import Array
from paronym.text.tokens import EDGE, Token, is_word_key

# Candidates are weighed in slices that the processor's cache can hold.
_ROWS_IN_CACHE = 1024


class Words(NamedTuple):
    """The fields of many `Entry`s, as columns."""

    form: Array
    lemma: Array
    grammar: Array
    log_count: Array
    traits: Array

    @classmethod
    def of(cls, entries: Sequence[Entry]) -> Self:
        rows = np.fromiter(chain.from_iterable(entries), float).reshape(-1, len(Entry._fields))
        form, lemma, grammar, _, traits = rows.T.astype(np.int64)
        return cls(form, lemma, grammar, rows[:, 3].astype(np.float32), traits)


class Passage:
    """A place is an index into `keys`, where each sentence has an EDGE on both sides."""

    def __init__(self, sentences: Sequence[Sequence[Token]]) -> None:
        self.sentences = sentences
        self.keys: list[str] = []
        for tokens in sentences:
            self.keys += [EDGE, *[token.key for token in tokens], EDGE]
        self._lengths = [len(tokens) + 2 for tokens in sentences]
        self.sentence_of = np.repeat(np.arange(len(sentences)), self._lengths)
        self.first_places = (np.cumsum(self._lengths) - self._lengths + 1).tolist()
        self.words = Words.of(list(map(vocabulary().entry, self.keys)))
        self.word_places = np.flatnonzero(list(map(is_word_key, self.keys)))

    def locate(self, place: int) -> tuple[Sequence[Token], int]:
        """The sentence at a place, and the index of the token in it."""
        sentence = self.sentence_of.item(place)
        return self.sentences[sentence], place - self.first_places[sentence]

    def gaps(self, places: Array, lengths: Array) -> Array:
        """The context model's vector for what is missing if these tokens are taken out."""
        gaps = self._word_gaps[np.searchsorted(self.word_places, places)]
        if (longer := np.flatnonzero(lengths > 1)).size:
            after = places[longer] + lengths[longer]
            gaps[longer] = context_model().gaps(self._states, places[longer] - 1, after)
        return np.asarray(gaps)

    def gain(self, words: Array, lemmas: Array, grammars: Array | None = None) -> Array:
        """How much better others fit the gaps of these `word_places`; by lemma if no grammar."""
        model, gains = context_model(), np.empty(len(words), np.float32)
        for start in range(0, len(words), _ROWS_IN_CACHE):
            rows = slice(start, start + _ROWS_IN_CACHE)
            gaps = self._word_gaps[words[rows]]
            gains[rows] = model.lemma_fit(gaps, lemmas[rows]) - self._own_fit[0][words[rows]]
            if grammars is not None:
                gains[rows] += (
                    model.grammar_fit(gaps, grammars[rows]) - self._own_fit[1][words[rows]]
                )
        return gains

    @cached_property
    def _states(self) -> States:
        return context_model().read(self.words.lemma, self.words.grammar, self._lengths)

    @cached_property
    def _word_gaps(self) -> Array:
        return context_model().gaps(self._states, self.word_places - 1, self.word_places + 1)

    @cached_property
    def _own_fit(self) -> tuple[Array, Array]:
        model, places = context_model(), self.word_places
        return (
            model.lemma_fit(self._word_gaps, self.words.lemma[places]),
            model.grammar_fit(self._word_gaps, self.words.grammar[places]),
        )
