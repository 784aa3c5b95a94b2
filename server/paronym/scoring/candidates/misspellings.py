"""Words that are in no dictionary, for those who turn `spelling` on."""

from collections.abc import Iterator
from functools import lru_cache

import numpy as np

from paronym.lexicon.spelling import corrections
from paronym.lexicon.vocabulary import Trait
from paronym.scoring.candidate import Candidate, Origin, Search
from paronym.scoring.error_model import priors
from paronym.scoring.error_model.slips import slip_log_probability
from paronym.scoring.passage import Entries, Passage

MISSPELLING = Origin("misspelling", rule="spelling", combiner=None)

# A word outside pymorphy3 that the corpus uses this often is a new word, not a misspelling.
_ESTABLISHED = float(np.log(30))
# Whoever turns the rule on wants every non-word shown, so context only ranks its fixes.
_LEAST_ODDS = 0.5

_corrections = lru_cache(maxsize=1 << 12)(corrections)


def find(passage: Passage, search: Search) -> Iterator[Candidate]:
    if not search.wants(MISSPELLING):
        return
    words = passage.words.at(passage.word_places)
    is_unknown = (words.traits & Trait.IN_DICTIONARY == 0) & (words.log_count < _ESTABLISHED)
    for word in np.flatnonzero(is_unknown).tolist():
        place = passage.word_places.item(word)
        written = passage.keys[place]
        if not (spellings := _corrections(written)):
            continue
        meant = Entries.of(spellings)
        rates = [priors.misspelling_rate() + slip_log_probability(it, written) for it in spellings]
        estimates = rates + meant.log_count - words.log_count[word]
        estimates += passage.gain(np.full(len(spellings), word), meant.lemma, meant.grammar)
        estimates += max(0, _LEAST_ODDS - estimates.max())
        for spelling, rate, estimate in zip(spellings, rates, estimates.tolist(), strict=True):
            yield Candidate(MISSPELLING, place, 1, spelling, (written, spelling), rate, estimate)
