"""Many candidates at once, each against what was written in its place."""

from collections.abc import Mapping, Sequence
from functools import cached_property
from typing import NamedTuple

import numpy as np

from paronym.lexicon.vocabulary import UNSEEN, Trait, vocabulary
from paronym.scoring.candidate import Candidate
from paronym.scoring.models.collocations import Association, arcs_at, collocations
from paronym.scoring.models.gap_model import gap_model
from paronym.scoring.models.ngrams import ngrams
from paronym.scoring.passage import Entries, Passage
from paronym.scoring.tree import NOWHERE
from paronym.storage import Array
from paronym.text.normalising import fold

WRITTEN, MEANT = 0, 1
# The form number of the second token of a span that has only one.
NO_TOKEN = -2

# By name, a number for each contest.
Features = dict[str, Array]


class Spans(NamedTuple):
    """Words or short phrases as the vocabulary and the counts know them. Axes: side, contest."""

    words: Entries
    # Form numbers of the tokens at the two ends.
    first: Array
    last: Array
    # Whether the gap model can weigh it.
    modelled: Array


class Contests:
    """Both sides are measured at once: the first axis of an array is WRITTEN and MEANT."""

    def __init__(self, passage: Passage, candidates: Sequence[Candidate]) -> None:
        self.passage, self.candidates = passage, candidates
        self.starts, self.lengths = np.array([(it.place, it.length) for it in candidates]).T
        self.ends = self.starts + self.lengths
        self.spans = look_up_spans(
            [" ".join(passage.keys[it.place : it.place + it.length]) for it in candidates],
            [fold(it.replacement) for it in candidates],
        )

    @cached_property
    def fit(self) -> list[Array]:
        return fit_of(self.spans, self.passage.gaps(self.starts, self.lengths))

    @cached_property
    def relatives(self) -> Array:
        """For each contest, the places of the word's head and then of its dependents."""
        tree = self.passage.tree
        return np.hstack([tree.heads[self.starts, None], tree.dependents[self.starts]])

    @cached_property
    def associations(self) -> dict[str, Association]:
        """By table, what the corpus says of each arc. Axes: side, contest, relative."""
        words, dependents = self.spans.words, self.relatives[:, 1:]
        places = np.hstack([self.starts[:, None], dependents])
        arcs = arcs_at(self.passage.tree, np.array([places, places]))
        lemmas = words.lemma * (words.traits & Trait.FUNCTION_WORD == 0)
        arcs.dependent[..., 0], arcs.grammar[..., 0] = lemmas, words.grammar
        arcs.head[..., 1:] = lemmas[..., None] * (dependents != NOWHERE)
        return collocations().associations(arcs)


def gain(sides: Array) -> Array:
    """How much the candidate's value is above the written word's."""
    return np.asarray(np.subtract(sides[MEANT], sides[WRITTEN], dtype=np.float32))


def own_and_gain(measures: Mapping[str, Array]) -> Features:
    """Two features from each measure of both sides."""
    own = {f"own {name}": sides[WRITTEN] for name, sides in measures.items()}
    return own | {f"{name} gain": gain(sides) for name, sides in measures.items()}


def look_up_spans(written: Sequence[str], meant: Sequence[str]) -> Spans:
    """Each spelling is token keys joined by spaces."""
    spellings = [*written, *meant]
    words = Entries.of(spellings)
    first, middle, last = forms = np.full((3, len(spellings)), NO_TOKEN)
    first[:] = words.form
    if phrases := [row for row, spelling in enumerate(spellings) if " " in spelling]:
        forms[:, phrases] = np.array([_token_forms(spellings[row]) for row in phrases]).T
    if (unlisted := np.flatnonzero((last != NO_TOKEN) & (words.form < 0))).size:
        ends, between = (first[unlisted], last[unlisted]), middle[unlisted]
        triples = ngrams().triples(ends[0], between, ends[1])
        counts = np.where(between == NO_TOKEN, ngrams().pairs(*ends), triples)
        words.log_count[unlisted] = np.log(np.maximum(counts, np.exp(UNSEEN)))
    modelled = (words.form >= 0) | (words.traits & Trait.IN_DICTIONARY > 0)
    sides = np.arange(len(spellings)).reshape(2, -1)
    return Spans(words.at(sides), first[sides], last[sides], modelled[sides])


def fit_of(spans: Spans, gaps: Array) -> list[Array]:
    """How well each span fits its gap: the part of its lemma, and that of its grammar."""
    model, words = gap_model(), spans.words
    by_grammar = model.grammar_fit(model.feature_fits(gaps), words.grammar)
    return [model.lemma_fit(gaps, words.lemma) * spans.modelled, by_grammar * spans.modelled]


def log_likelihood_ratio(spans: Spans, fit: list[Array]) -> Array:
    """log P(meant | gap) - log P(written | gap), by the gap model."""
    by_lemma, by_grammar = fit
    return gain(spans.words.log_count + by_lemma + by_grammar)


def _token_forms(phrase: str) -> tuple[int, int, int]:
    first, *middle, last = (vocabulary().forms.get(key, -1) for key in phrase.split())
    return first, middle[0] if middle else NO_TOKEN, last
