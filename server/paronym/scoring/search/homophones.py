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

_MARGIN = 3.0
# Context rules may overturn the model, so they are asked even where it sees no error.
_MARGIN_WITH_RULES = 16.0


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
        by_rules = priors.verdict_odds(ruling) if ruling else 0.0
        if by_rules <= 0 and screens[row] + by_rules + _MARGIN < gate.least:
            continue
        yield Suspect(
            Source.HOMOPHONE,
            candidate.index,
            candidate.length,
            candidate.replacement,
            (spellings[row], candidate.replacement),
            rates[row],
            leads[row],
            by_rules,
            sound_alike=candidate,
        )
