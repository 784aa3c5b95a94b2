"""Words that may be one slip of the finger away from another word."""

from collections.abc import Iterator
from functools import lru_cache

import numpy as np

from paronym.lexicon.letters import form_trie
from paronym.lexicon.vocabulary import Trait, log_counts, vocabulary
from paronym.scoring.candidate import Candidate, Origin, Search
from paronym.scoring.error_model.counted import counted_errors
from paronym.scoring.models.candidate_tables import Rows, candidate_tables
from paronym.scoring.passage import Passage

TYPO = Origin("typo", rule="typo", combiner="typos")

_MARGIN = 3.5
# No context favours one form over another by more than this.
_MOST_GAIN = 9.0
_WORD_OR_NAME = Trait.IN_DICTIONARY | Trait.NAME


def find(passage: Passage, search: Search) -> Iterator[Candidate]:
    """A rare word beside a common one starts out in doubt: Litvinov's criterion (5)."""
    if not search.wants(TYPO):
        return
    known = vocabulary()
    words, forms, rates = _neighbours_in(passage)
    places = passage.word_places[words]
    estimates = rates + log_counts(known.form_count[forms]) - passage.words.log_count[places]
    rows = np.flatnonzero(search.may_pass(estimates, _MOST_GAIN + _MARGIN))
    lemmas, grammars = known.form_lemma[forms[rows]], known.form_grammar[forms[rows]]
    estimates[rows] += passage.gain(words[rows], lemmas, grammars)
    for row in rows[search.passes(estimates[rows], _MARGIN)].tolist():
        place, meant = places.item(row), known.forms.restore_key(forms.item(row))
        pair = passage.keys[place], meant
        yield Candidate(TYPO, place, 1, meant, pair, rates.item(row), estimates.item(row))


def _neighbours_in(passage: Passage) -> Rows:
    """The owners are indices into `word_places`."""
    words = passage.words.at(passage.word_places)
    is_common_word = words.traits & _WORD_OR_NAME == Trait.IN_DICTIONARY
    numbered = np.flatnonzero(is_common_word & (words.form >= 0))
    compiled = candidate_tables()["typo"](words.form[numbered])
    of_unseen = [
        (word, *neighbour)
        for word in np.flatnonzero(is_common_word & (words.form < 0)).tolist()
        for neighbour in _neighbours(passage.keys[passage.word_places[word]])
    ]
    owners, forms, rates = np.array(of_unseen).reshape(-1, 3).T
    return Rows(
        np.concatenate([numbered[compiled.owners], owners.astype(int)]),
        np.concatenate([compiled.candidates, forms.astype(int)]),
        np.concatenate([compiled.rates, rates]),
    )


@lru_cache(maxsize=1 << 7)
def _neighbours(key: str) -> list[tuple[int, float]]:
    """Of a form that the corpus lacks. Those of its own lemma are left to `endings`."""
    known = vocabulary()
    return [
        (form, counted_errors().typo_rate(word, key))
        for word in (form_trie().neighbours(key) if key.isalpha() else ())
        if known.form_lemma[form := known.forms[word]] != known.entry(key).lemma
    ]
