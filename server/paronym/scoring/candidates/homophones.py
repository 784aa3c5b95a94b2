"""Spans that may be another spelling of the same sounds."""

from collections.abc import Iterator
from dataclasses import replace

import numpy as np

from paronym.lexicon.homophone_rules import verdict
from paronym.lexicon.homophones import SoundAlike, sound_alikes
from paronym.lexicon.vocabulary import vocabulary
from paronym.scoring.candidate import Candidate, Origin, Search
from paronym.scoring.contests import fit_of, log_likelihood_ratio, look_up_spans
from paronym.scoring.error_model import priors
from paronym.scoring.error_model.counted import counted_errors
from paronym.scoring.passage import Passage

HOMOPHONE = Origin(
    "homophone", rule="homophone", combiner="homophones", authority=1, may_be_a_term=False
)

TSYA = replace(HOMOPHONE, name="tsya", combiner="tsya")
# Where no rule speaks, endings that only sound alike give way to the rule `ending`.
SOUND_OF_AN_ENDING = replace(HOMOPHONE, name="sound of an ending", authority=-1)

_MARGIN = 4.0
# Context rules may overturn the model, so they are asked even where it sees no error.
_MARGIN_WITH_RULES = 16.0


def origin_of(alike: SoundAlike) -> Origin:
    return TSYA if alike.kind == "tsya" else HOMOPHONE


def homophone_rate(alike: SoundAlike) -> float:
    return priors.homophone_rate(alike) + counted_errors().homophone_factor(alike)


def find(passage: Passage, search: Search) -> Iterator[Candidate]:
    keys = passage.keys
    found = list(sound_alikes(keys, vocabulary().is_word)) if search.wants(HOMOPHONE) else []
    if not found:
        return
    places, lengths = np.array([it[:2] for it in found]).T
    spellings = [" ".join(keys[it.index : it.index + it.length]) for it in found]
    spans = look_up_spans(spellings, [it.replacement for it in found])
    rates = np.array(list(map(homophone_rate, found)))
    estimates = rates + log_likelihood_ratio(spans, fit_of(spans, passage.gaps(places, lengths)))
    passes = search.passes(estimates, _MARGIN)
    may_have_rules = search.may_pass(estimates, _MARGIN_WITH_RULES)
    for row, alike in enumerate(found):
        is_ruled = alike.listed or alike.kind != "form"
        if not (passes[row] or alike.always_wrong or (is_ruled and may_have_rules[row])):
            continue
        tokens, index = passage.locate(alike.index)
        ruling = verdict(tokens, alike._replace(index=index))
        # One that a rule calls right stays too, or another source would offer the same change.
        if passes[row] or ruling:
            yield Candidate(
                origin_of(alike) if is_ruled or ruling else SOUND_OF_AN_ENDING,
                alike.index,
                alike.length,
                alike.replacement,
                pair=(spellings[row], alike.replacement),
                prior=rates.item(row),
                estimate=estimates.item(row),
                verdict=ruling,
                sound_alike=alike,
            )
