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
from paronym.scoring.suspects import Source, Suspect
from paronym.storage import Array
from paronym.text.normalising import fold

# How much a listed partner counts, against a collocation's surprise, as the word to show.
_LISTED_CLUE = 3.0
_LEAST_CLUE = 1.5
# The vocabulary drops what it has seen once, so below this a count says nothing more.
_LEAST_LOG_COUNT = float(np.log(2))


@dataclass(frozen=True)
class Evidence:
    # A row for each suspect. The two sides have the same columns.
    written: Array
    meant: Array
    # What would stay the same if the two changed places.
    shared: Array
    # For each column of a side, the kind of evidence that it belongs to.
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
            "context model": fit_of(span, gaps),
            "n-grams": ngrams().evidence(passage, starts - 1, ends, *span[:3]),
            "links": company.link_evidence(),
            "families": company.family_evidence(near),
            "partners": partners.evidence(near),
        }
        sides.append(_matrix([column for group in columns.values() for column in group]))
        # One count may be a stray one of the hashed tables; two agree only if the pair is real.
        seen = (company.link_counts > 0) & (company.window_counts > 0)
        clues.append(company.links * seen + _LISTED_CLUE * partners.listed * (1 + near.linked))
    kinds = [kind for kind, group in columns.items() for _ in group]
    shared = _shared(passage, suspects, near, spans)
    return Evidence(sides[0], sides[1], shared, kinds, _best_clues(clues[1] - clues[0], near))


def _frequency(span: Spans) -> list[Array]:
    words = span.words
    return [
        np.maximum(words.log_count, _LEAST_LOG_COUNT),
        vocabulary().lemma_log_counts[words.lemma] * (words.lemma > 0),
        context_model().has_vector(words.lemma),
        words.traits & Trait.FUNCTION_WORD.value > 0,
        words.traits & Trait.SEVERAL_LEMMAS.value > 0,
        word_kinds().modifiers[words.grammar],
        span.last != NO_TOKEN,
        span.modelled,
    ]


def _shared(
    passage: Passage, suspects: Sequence[Suspect], near: Neighbours, spans: tuple[Spans, Spans]
) -> Array:
    model, words = context_model(), passage.words
    starts, ends = np.array([(it.place, it.place + it.length) for it in suspects]).T
    written, meant = (span.words.lemma for span in spans)
    odd = ~model.has_vector(words.lemma) | (words.traits & Trait.NAME.value > 0)
    odd |= words.lemma == vocabulary().entry("<foreign>").lemma
    is_mark = np.ones(len(odd), int)
    is_mark[passage.word_places] = 0
    return _matrix(
        [
            near.linked.sum(1),
            near.present.sum(1),
            odd[starts - 1],
            odd[ends],
            is_mark[starts - 1],
            is_mark[ends],
            np.einsum("ij,ij->i", model.directions(written), model.directions(meant)),
            written == meant,
            np.array([it.source is Source.CURATED for it in suspects]),
            *(
                np.array([bool(it.sound_alike and it.sound_alike.kind == kind) for it in suspects])
                for kind in ("tsya", "split")
            ),
        ]
    )


def _best_clues(strengths: Array, near: Neighbours) -> Array:
    best = strengths.argmax(1)
    places = near.places[np.arange(len(best)), best]
    return np.where(strengths.max(1) >= _LEAST_CLUE, places, -1)


def _matrix(columns: list[Array]) -> Array:
    return np.array(columns, np.float32).T
