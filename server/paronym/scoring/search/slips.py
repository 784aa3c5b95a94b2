"""Words that may be one slip of the finger away from what was meant."""

from collections.abc import Iterator
from functools import cache, lru_cache

import numpy as np

from paronym.lexicon.letters import form_trie
from paronym.lexicon.spelling import corrections
from paronym.lexicon.vocabulary import Trait, log_counts, vocabulary
from paronym.scoring import priors
from paronym.scoring.passage import Passage
from paronym.scoring.search.spreading import CandidateTable
from paronym.scoring.slips import slip_log_probability
from paronym.scoring.suspects import Gate, Source, Suspect
from paronym.storage import Array

_MARGIN = 2.0
# Bounds that spare the work: on the log-probability of one slip, and on what context can add.
_LIKELIEST_SLIP = -2.0
_MOST_GAIN = 10.0
# A word outside pymorphy3 that the corpus uses this often is a new word, not a misspelling.
_ESTABLISHED = float(np.log(30))
_WORD_OR_NAME = Trait.IN_DICTIONARY | Trait.NAME


def find_typos(passage: Passage, gate: Gate) -> Iterator[Suspect]:
    """A rare word beside a common one starts out as a suspect: Litvinov's criterion (5)."""
    known, places = vocabulary(), passage.word_places
    words, forms = _neighbours_in(passage)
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


def _neighbours_in(passage: Passage) -> tuple[Array, Array]:
    """For each neighbour of each common word: its index in `word_places`, and its form number."""
    places = passage.word_places
    forms = passage.words.form[places]
    is_common_word = passage.words.traits[places] & _WORD_OR_NAME == Trait.IN_DICTIONARY
    numbered = np.flatnonzero(is_common_word & (forms >= 0))
    which, found = _neighbour_table()(forms[numbered])
    of_unseen = [
        (word, form)
        for word in np.flatnonzero(is_common_word & (forms < 0)).tolist()
        for form in _unseen_neighbours(passage.keys[places[word]])
    ]
    words, more = np.array(of_unseen, int).reshape(-1, 2).T
    return np.concatenate([numbered[which], words]), np.concatenate([found, more])


def _neighbours(key: str) -> list[int]:
    forms = vocabulary().forms
    return [] if "-" in key else [forms[word] for word in form_trie().neighbours(key)]


_unseen_neighbours = lru_cache(maxsize=1 << 10)(_neighbours)


@cache
def _neighbour_table() -> CandidateTable:
    forms = vocabulary().forms
    return CandidateTable(len(forms), lambda form: _neighbours(forms.restore_key(form)))
