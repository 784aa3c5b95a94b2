"""Spans that may be another spelling of the same sounds."""

from collections.abc import Iterator

import numpy as np

from paronym.lexicon.homophone_rules import verdict
from paronym.lexicon.homophones import sound_alikes
from paronym.lexicon.vocabulary import vocabulary
from paronym.scoring import priors
from paronym.scoring.passage import Passage
from paronym.scoring.spans import fit_of, look_up_spans
from paronym.scoring.suspects import Gate, Source, Suspect

_MARGIN = 2.5
# A listed spelling has context rules, which may overturn the model.
_MARGIN_WITH_RULES = 8.0


def find(passage: Passage, gate: Gate) -> Iterator[Suspect]:
    keys = passage.keys
    candidates = list(sound_alikes(keys, vocabulary().is_word))
    if not candidates:
        return
    places, lengths = np.array([candidate[:2] for candidate in candidates]).T
    spellings = [" ".join(keys[it.index : it.index + it.length]) for it in candidates]
    written, meant = look_up_spans(spellings), look_up_spans([it.replacement for it in candidates])
    gaps = passage.gaps(places, lengths)
    rates = np.array([priors.homophone_rate(candidate) for candidate in candidates])
    screens = rates + meant.words.log_count - written.words.log_count
    screens += sum(fit_of(meant, gaps)) - sum(fit_of(written, gaps))
    margins = [
        np.inf
        if it.always_wrong
        else _MARGIN_WITH_RULES
        if it.listed or it.kind == "tsya"
        else _MARGIN
        for it in candidates
    ]
    leads = screens + np.array(margins)
    for row in np.flatnonzero(gate.passes(leads)).tolist():
        candidate = candidates[row]
        tokens, index = passage.locate(candidate.index)
        ruling = verdict(tokens, candidate._replace(index=index))
        yield Suspect(
            Source.HOMOPHONE,
            candidate.index,
            candidate.length,
            candidate.replacement,
            (spellings[row], candidate.replacement),
            rates[row],
            leads[row],
            priors.verdict_odds(ruling) if ruling else 0.0,
            sound_alike=candidate,
        )
