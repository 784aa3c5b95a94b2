"""Words that may be one slip of the finger away from what was meant."""

from collections.abc import Iterator
from functools import lru_cache

import numpy as np

from paronym.lexicon.letters import form_trie
from paronym.lexicon.spelling import corrections
from paronym.lexicon.vocabulary import Trait, log_counts, vocabulary
from paronym.scoring import priors
from paronym.scoring.passage import Passage
from paronym.scoring.search.spreading import spread
from paronym.scoring.slips import slip_log_probability
from paronym.scoring.suspects import Gate, Source, Suspect

_MARGIN = 2.0
# Bounds that spare the work: on the log-probability of one slip, and on what context can add.
_LIKELIEST_SLIP = -2.0
_MOST_GAIN = 10.0
# A word outside pymorphy3 that the corpus uses this often is a new word, not a misspelling.
_ESTABLISHED = float(np.log(30))
_NO_FORMS = np.zeros(0, np.int32)


def find_typos(passage: Passage, gate: Gate) -> Iterator[Suspect]:
    """A rare word beside a common one starts out as a suspect: Litvinov's criterion (5)."""
    known, places = vocabulary(), passage.word_places
    words, _, forms = spread([_neighbours(passage.keys[place]) for place in places.tolist()])
    lemmas = known.form_lemma[forms].astype(int)
    endings = lemmas == passage.words.lemma[places[words]]
    rates = np.where(endings, priors.slip_rate(Source.ENDING), priors.slip_rate(Source.TYPO))
    screens = rates + log_counts(known.form_count[forms]) - passage.words.log_count[places[words]]
    rows = np.flatnonzero(gate.may_pass(screens + _LIKELIEST_SLIP + _MOST_GAIN))
    screens[rows] += passage.gain(words[rows], lemmas[rows], known.form_grammar[forms[rows]])
    rows = rows[gate.passes(screens[rows] + _LIKELIEST_SLIP + _MARGIN)]
    pairs = [
        (passage.keys[place], known.forms.restore_key(form))
        for place, form in zip(places[words[rows]].tolist(), forms[rows].tolist(), strict=True)
    ]
    slips = np.array([slip_log_probability(meant, written) for written, meant in pairs])
    for at in np.flatnonzero(gate.may_pass(screens[rows] + slips + _MARGIN)).tolist():
        row, pair = rows[at], pairs[at]
        source = Source.ENDING if endings[row] else Source.TYPO
        place, lead = places.item(words[row]), screens[row] + _LIKELIEST_SLIP + _MARGIN
        yield Suspect(source, place, 1, pair[1], pair, rates[row] + slips[at], lead)


def find_misspellings(passage: Passage) -> Iterator[Suspect]:
    words, rate = passage.words, priors.slip_rate(Source.SPELLING)
    unknown = (words.traits & Trait.IN_DICTIONARY == 0) & (words.log_count < _ESTABLISHED)
    for place in passage.word_places[unknown[passage.word_places]].tolist():
        written = passage.keys[place]
        for meant in _corrections(written):
            prior = rate + slip_log_probability(meant, written)
            yield Suspect(Source.SPELLING, place, 1, meant, (written, meant), prior, 0.0)


_corrections = lru_cache(maxsize=1 << 12)(corrections)


@lru_cache(maxsize=1 << 15)
def _neighbours(key: str) -> np.ndarray:
    known = vocabulary()
    if known.entry(key).traits & _WORD_OR_NAME != Trait.IN_DICTIONARY or "-" in key:
        return _NO_FORMS
    found = form_trie().neighbours(key)
    return np.array([known.forms[word] for word in found], np.int32) if found else _NO_FORMS


_WORD_OR_NAME = Trait.IN_DICTIONARY | Trait.NAME
