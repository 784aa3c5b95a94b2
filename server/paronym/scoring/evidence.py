"""All that the context says for a suspect as written and for its replacement, as numbers."""

from collections.abc import Sequence
from dataclasses import dataclass

import numpy as np

from paronym.lexicon.vocabulary import Trait, vocabulary
from paronym.scoring.collocations import collocations
from paronym.scoring.context_model import context_model
from paronym.scoring.neighbours import Neighbours, neighbours, word_kinds
from paronym.scoring.ngrams import NO_TOKEN, ngrams
from paronym.scoring.partners import kinship
from paronym.scoring.passage import Passage
from paronym.scoring.spans import Spans, fit_of, look_up_spans
from paronym.scoring.suspects import Suspect
from paronym.storage import Array
from paronym.text.normalising import fold

# How much a listed partner counts, against a collocation's surprise, as the word to show.
_LISTED_CLUE = 3.0
_LEAST_CLUE = 1.5
# The vocabulary drops what it has seen once, so below this a count says nothing more.
_LEAST_LOG_COUNT = float(np.log(2))


@dataclass(frozen=True)
class Evidence:
    # A row for each suspect: each measure of the replacement, less that of the written word.
    differences: Array
    # For each column, the kind of evidence that it belongs to.
    kinds: list[str]
    # The place of the neighbour that speaks most for the replacement, or -1.
    clues: Array


def gather(passage: Passage, suspects: Sequence[Suspect]) -> Evidence:
    starts, lengths = np.array([(it.place, it.length) for it in suspects]).T
    ends = starts + lengths
    near, gaps = neighbours(passage, starts, ends), passage.gaps(starts, lengths)
    spans = (
        look_up_spans([" ".join(passage.keys[it.place : it.place + it.length]) for it in suspects]),
        look_up_spans([fold(it.replacement) for it in suspects]),
    )
    sides, clues = [], []
    for side, span in enumerate(spans):
        company = collocations().company(span.words.lemma, near)
        partners = kinship([it.members and it.members[side] for it in suspects], near)
        columns = {
            "frequency": _frequency(span),
            "context model": _fit(span, gaps, near),
            "n-grams": ngrams().evidence(passage, starts - 1, ends, *span[:3]),
            "links": company.link_evidence(),
            "families": company.family_evidence(near),
            "partners": partners.evidence(near, company.window_counts == 0),
        }
        sides.append(np.array([it for group in columns.values() for it in group], np.float32).T)
        # One count may be a stray one of the hashed tables; two agree only if the pair is real.
        seen = (company.link_counts > 0) & (company.window_counts > 0)
        clues.append(company.links * seen + _LISTED_CLUE * partners.listed * (1 + near.linked))
    kinds = [kind for kind, group in columns.items() for _ in group]
    return Evidence(sides[1] - sides[0], kinds, _best_clues(clues[1] - clues[0], near))


def _frequency(span: Spans) -> list[Array]:
    words = span.words
    return [
        np.maximum(words.log_count, _LEAST_LOG_COUNT),
        vocabulary().lemma_log_counts[words.lemma] * (words.lemma > 0),
        context_model().has_vector(words.lemma),
        words.traits & Trait.FUNCTION_WORD > 0,
        words.traits & Trait.SEVERAL_LEMMAS > 0,
        word_kinds().modifiers[words.grammar],
        span.last != NO_TOKEN,
        span.modelled,
    ]


def _fit(span: Spans, gaps: Array, near: Neighbours) -> list[Array]:
    model, parts = context_model(), fit_of(span, gaps)
    likeness = np.einsum(
        "ijk,ik->ij", model.directions(near.lemmas), model.directions(span.words.lemma)
    )
    # The curve lets a poor fit and a good one weigh differently.
    curve = np.logaddexp(0, parts[0] + parts[1])
    return [*parts, curve, (likeness * near.linked).max(1), likeness.max(1)]


def _best_clues(strengths: Array, near: Neighbours) -> Array:
    best = strengths.argmax(1)
    places = near.places[np.arange(len(best)), best]
    return np.where(strengths.max(1) >= _LEAST_CLUE, places, -1)
