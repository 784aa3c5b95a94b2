"""Sentences laid end to end as arrays, so that all their words are judged at once."""

from collections.abc import Iterable, Sequence
from functools import cached_property
from itertools import count
from typing import NamedTuple, Self

import numpy as np

from paronym.lexicon.vocabulary import log_counts, vocabulary
from paronym.scoring.models.detector import Detection, DetectorInput, detector, ending_rows
from paronym.scoring.models.gap_model import States, gap_model
from paronym.scoring.models.lstm import Steps
from paronym.scoring.tree import Tree
from paronym.storage import Array, key_numbers
from paronym.text.tokens import EDGE, Token, is_word_key

# Candidates are weighed in slices that the processor's cache can hold.
_ROWS_IN_CACHE = 512


class Entries(NamedTuple):
    """The fields of many `Entry`s, as columns."""

    form: Array
    lemma: Array
    grammar: Array
    log_count: Array
    traits: Array

    @classmethod
    def of(cls, keys: Sequence[str]) -> Self:
        known = vocabulary()
        forms = key_numbers(known.forms, keys)
        lemmas, grammars, traits = (
            column[forms].astype(np.int64)
            for column in (known.form_lemma, known.form_grammar, known.form_traits)
        )
        counts = log_counts(known.form_count[forms])
        for row in np.flatnonzero(forms < 0).tolist():
            _, lemmas[row], grammars[row], counts[row], traits[row] = known.entry(keys[row])
        return cls(forms, lemmas, grammars, counts, traits)

    def at(self, rows: Array) -> "Entries":
        return Entries(*(column[rows] for column in self))


class Passage:
    """A place is an index into `keys`, where each sentence has an EDGE on both sides."""

    def __init__(self, sentences: Sequence[Sequence[Token]]) -> None:
        self.sentences = sentences
        self.keys: list[str] = []
        for tokens in sentences:
            self.keys += [EDGE, *[token.key for token in tokens], EDGE]
        self.lengths = np.array([len(tokens) + 2 for tokens in sentences])
        self.sentence_of = np.repeat(np.arange(len(sentences)), self.lengths)
        self.first_places: list[int] = (np.cumsum(self.lengths) - self.lengths + 1).tolist()
        # Each distinct key gets a number, and is looked up once.
        distinct = list(dict.fromkeys(self.keys))
        self._numbers = dict(zip(distinct, count()))
        self.numbers = np.fromiter(map(self._numbers.get, self.keys), int)
        self.words = Entries.of(distinct).at(self.numbers)
        self.word_places = np.flatnonzero(np.array(list(map(is_word_key, distinct)))[self.numbers])

    def places_of(self, keys: Iterable[str]) -> list[int]:
        """Where any of these token keys stands."""
        is_wanted = np.zeros(len(self._numbers), bool)
        is_wanted[[self._numbers[key] for key in keys if key in self._numbers]] = True
        return np.flatnonzero(is_wanted[self.numbers]).tolist()

    def locate(self, place: int) -> tuple[Sequence[Token], int]:
        """The sentence at a place, and the index of the token in it."""
        sentence = self.sentence_of.item(place)
        return self.sentences[sentence], place - self.first_places[sentence]

    @cached_property
    def detection(self) -> Detection:
        capitals = np.zeros(len(self.keys), np.int64)
        for first, tokens in zip(self.first_places, self.sentences, strict=True):
            capitals[first : first + len(tokens)] = [token.text[0].isupper() for token in tokens]
        endings = ending_rows(self._numbers)[self.numbers]
        words = DetectorInput(self.words.lemma, self.words.grammar, endings, capitals)
        return detector().read(words, self._states.lstm, self._steps)

    @cached_property
    def tree(self) -> Tree:
        words, detection = self.words, self.detection
        return Tree(words.lemma, words.grammar, words.traits, detection.heads, detection.relations)

    def gaps(self, places: Array, lengths: Array) -> Array:
        """The gap model's vector for what is missing if these tokens are taken out."""
        words = np.searchsorted(self.word_places, places, "right") - 1
        gaps = self._word_gaps[words]
        if (others := np.flatnonzero((lengths > 1) | (self.word_places[words] != places))).size:
            after = places[others] + lengths[others]
            gaps[others] = gap_model().gaps(self._states, places[others] - 1, after)
        return np.asarray(gaps)

    def gain(self, words: Array, lemmas: Array, grammars: Array | None = None) -> Array:
        """How much better others fit the gaps of these `word_places`; by lemma if no grammar."""
        model, gains = gap_model(), -self._own_lemma_fit[words]
        for start in range(0, len(words), _ROWS_IN_CACHE):
            rows = slice(start, start + _ROWS_IN_CACHE)
            gains[rows] += model.lemma_fit(self._word_gaps.take(words[rows], 0), lemmas[rows])
            if grammars is not None:
                gains[rows] += model.grammar_fit(
                    self._feature_fits.take(words[rows], 0), grammars[rows]
                )
        if grammars is not None:
            gains -= self._own_grammar_fit[words]
        return np.asarray(gains)

    @cached_property
    def _steps(self) -> Steps:
        return Steps(self.lengths)

    @cached_property
    def _states(self) -> States:
        return gap_model().read(self.words.lemma, self.words.grammar, self._steps)

    @cached_property
    def _word_gaps(self) -> Array:
        return gap_model().gaps(self._states, self.word_places - 1, self.word_places + 1)

    @cached_property
    def _feature_fits(self) -> Array:
        return gap_model().feature_fits(self._word_gaps)

    @cached_property
    def _own_lemma_fit(self) -> Array:
        return gap_model().lemma_fit(self._word_gaps, self.words.lemma[self.word_places])

    @cached_property
    def _own_grammar_fit(self) -> Array:
        return gap_model().grammar_fit(self._feature_fits, self.words.grammar[self.word_places])
