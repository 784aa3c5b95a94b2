"""Many candidates at once, each against what was written in its place."""

from collections.abc import Callable, Sequence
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

# The form number of the second token of a span that has only one.
NO_TOKEN = -2

# By name, a number for each contest.
Features = dict[str, Array]


class Spans(NamedTuple):
    """One or several words that can fill a gap, as the vocabulary and the counts know them."""

    words: Entries
    # Form numbers of the tokens at the two ends.
    first: Array
    last: Array
    # Whether the gap model can weigh it.
    modelled: Array


class Contests:
    def __init__(self, passage: Passage, candidates: Sequence[Candidate]) -> None:
        self.passage, self.candidates = passage, candidates
        self.starts, self.lengths = np.array([(it.place, it.length) for it in candidates]).T
        self.ends = self.starts + self.lengths
        self.written = look_up_spans(
            [" ".join(passage.keys[it.place : it.place + it.length]) for it in candidates]
        )
        self.meant = look_up_spans([fold(it.replacement) for it in candidates])
        # By side: several kinds of evidence ask for each.
        self._fits: dict[int, list[Array]] = {}
        self._associations: dict[int, dict[str, Association]] = {}

    def both_sides(self, measure: Callable[[Spans], Features]) -> Features:
        """Each measure of the written word by itself, and how much the candidate's is above it."""
        written, meant = measure(self.written), measure(self.meant)
        gains = {f"{name} gain": meant[name].astype(np.float32) - written[name] for name in written}
        return {f"own {name}": values for name, values in written.items()} | gains

    def fit(self, spans: Spans) -> list[Array]:
        if id(spans) not in self._fits:
            self._fits[id(spans)] = fit_of(spans, self._gaps)
        return self._fits[id(spans)]

    def associations(self, spans: Spans) -> dict[str, Association]:
        """By table, what the corpus says of the arcs to `relatives`, with one side put in."""
        if id(spans) not in self._associations:
            tree, words = self.passage.tree, spans.words
            dependents = self.relatives[:, 1:]
            arcs = arcs_at(tree, np.hstack([self.starts[:, None], dependents]))
            lemmas = words.lemma * (words.traits & Trait.FUNCTION_WORD == 0)
            arcs.dependent[:, 0], arcs.grammar[:, 0] = lemmas, words.grammar
            arcs.head[:, 1:] = lemmas[:, None] * (dependents != NOWHERE)
            self._associations[id(spans)] = collocations().associations(arcs)
        return self._associations[id(spans)]

    @cached_property
    def _gaps(self) -> Array:
        return self.passage.gaps(self.starts, self.lengths)

    @cached_property
    def relatives(self) -> Array:
        """For each contest, the places of the word's head and then of its dependents."""
        tree = self.passage.tree
        return np.hstack([tree.heads[self.starts, None], tree.dependents[self.starts]])


def look_up_spans(spellings: Sequence[str]) -> Spans:
    """Each spelling is token keys joined by spaces."""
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
    return Spans(words, first, last, modelled)


def fit_of(spans: Spans, gaps: Array) -> list[Array]:
    """How well each span fits its gap: the part of its lemma, and that of its grammar."""
    model, words = gap_model(), spans.words
    by_grammar = model.grammar_fit(model.feature_fits(gaps), words.grammar)
    return [model.lemma_fit(gaps, words.lemma) * spans.modelled, by_grammar * spans.modelled]


def _token_forms(phrase: str) -> tuple[int, int, int]:
    first, *middle, last = (vocabulary().forms.get(key, -1) for key in phrase.split())
    return first, middle[0] if middle else NO_TOKEN, last
