"""Words that may be in the wrong form: agreement, government, a verb's form."""

from collections.abc import Iterator
from functools import lru_cache
from typing import NamedTuple

import numpy as np

from paronym.lexicon.ending_rules import ending_verdicts
from paronym.lexicon.endings import OtherForm, other_forms
from paronym.lexicon.vocabulary import Trait, vocabulary
from paronym.scoring.candidate import Candidate, Origin, Search
from paronym.scoring.error_model.counted import counted_errors
from paronym.scoring.models.detector import TRAINING_EXCESS, Fault, detector, ending_rows
from paronym.scoring.passage import Entries, Passage
from paronym.storage import Array

ENDING = Origin("ending", rule="ending", combiner="endings", may_be_a_term=False)

_MARGIN = 4.0


class _Forms(NamedTuple):
    others: list[OtherForm]
    grammars: Array
    endings: Array


def find(passage: Passage, search: Search) -> Iterator[Candidate]:
    if not search.wants(ENDING):
        return
    detection, places = passage.detection, passage.word_places
    odds = detection.faults[:, Fault.ENDING] - TRAINING_EXCESS
    for place in places[search.may_pass(odds[places], _MARGIN)].tolist():
        written = passage.keys[place]
        if (forms := _forms(written)) is None:
            continue
        scores = detector().form_scores(
            detection.wanted_forms[place], forms.grammars, forms.endings
        )
        estimates = odds[place] + scores - np.logaddexp.reduce(scores)
        verdicts = dict(ending_verdicts(*passage.locate(place)))
        passes = search.passes(estimates, _MARGIN)
        for row, other in enumerate(forms.others):
            if (meant := other.word) in verdicts or passes[row]:
                rate, estimate = counted_errors().ending_rate(other), estimates.item(row)
                pair = written, meant
                yield Candidate(ENDING, place, 1, meant, pair, rate, estimate, verdicts.get(meant))


@lru_cache(maxsize=1 << 6)
def _forms(written: str) -> _Forms | None:
    known, forms = vocabulary(), other_forms(written)
    entry = known.entry(written)
    if not entry.traits & Trait.IN_DICTIONARY:
        # pymorphy3 only guesses at a new word's forms, so the corpus must confirm them.
        forms = [it for it in forms if it.word in known.forms and entry.form >= 0]
    if not forms:
        return None
    spellings = [it.word for it in forms]
    return _Forms(forms, Entries.of(spellings).grammar, ending_rows(spellings))
