"""One or several words that can fill a gap, as the vocabulary and the counts know them."""

from collections.abc import Sequence
from functools import lru_cache
from typing import NamedTuple

import numpy as np

from paronym.lexicon.vocabulary import UNSEEN, Trait, vocabulary
from paronym.scoring.context_model import context_model
from paronym.scoring.ngrams import NO_TOKEN, ngrams
from paronym.scoring.passage import Words
from paronym.storage import Array


class Spans(NamedTuple):
    words: Words
    # Form numbers of the tokens at the two ends.
    first: Array
    last: Array
    # Whether the context model can weigh it.
    modelled: Array


def look_up_spans(spellings: Sequence[str]) -> Spans:
    """Each spelling is token keys joined by spaces."""
    words = Words.of(list(map(vocabulary().entry, spellings)))
    first, middle, last = np.array(list(map(_token_forms, spellings))).T
    unlisted = np.flatnonzero((last != NO_TOKEN) & (words.form < 0))
    ends, between = (first[unlisted], last[unlisted]), middle[unlisted]
    triples = ngrams().triples(ends[0], between, ends[1])
    counts = np.where(between == NO_TOKEN, ngrams().pairs(*ends), triples)
    words.log_count[unlisted] = np.log(np.maximum(counts, np.exp(UNSEEN)))
    modelled = (words.form >= 0) | (words.traits & Trait.IN_DICTIONARY > 0)
    return Spans(words, first, last, modelled)


def fit_of(spans: Spans, gaps: Array) -> list[Array]:
    """How well each span fits its gap: the part of its lemma, and that of its grammar."""
    model = context_model()
    parts = model.lemma_fit(gaps, spans.words.lemma), model.grammar_fit(gaps, spans.words.grammar)
    return [part * spans.modelled for part in parts]


@lru_cache(maxsize=1 << 12)
def _token_forms(spelling: str) -> tuple[int, int, int]:
    first, *rest = (vocabulary().forms.get(key, -1) for key in spelling.split())
    return first, rest[0] if len(rest) > 1 else NO_TOKEN, rest[-1] if rest else NO_TOKEN
