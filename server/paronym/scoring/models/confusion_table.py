"""The curated confusions by the vocabulary's lemma numbers, to look up many words at once."""

from functools import cache
from typing import NamedTuple

import numpy as np

from paronym.lexicon.curated import Confusion, curated
from paronym.lexicon.paronym_rules import has_rules
from paronym.lexicon.vocabulary import vocabulary
from paronym.ranges import equal_ranges, ranges
from paronym.scoring.error_model import priors
from paronym.scoring.error_model.counted import counted_errors
from paronym.storage import Array, key_numbers


class Columns(NamedTuple):
    """Of some confusions."""

    meant: Array
    log_odds: Array
    has_rules: Array


class ConfusionTable:
    """A confusion goes by its row in the curated dictionary."""

    def __init__(self) -> None:
        known, headwords = vocabulary(), curated().words()
        # A participle or a plural that is a headword is also found under its verb or singular.
        forms = key_numbers(known.forms, headwords)
        lemmas = np.array([known.lemma_numbers(headwords), known.form_lemma[forms] * (forms >= 0)])
        lemmas[1, lemmas[1] == lemmas[0]] = 0
        owners, rows = ranges(*curated().rows_of(headwords))
        lemmas, rows = lemmas[:, owners].T.ravel(), rows.repeat(2)
        order = np.argsort(lemmas, kind="stable")[np.count_nonzero(lemmas == 0) :]
        self._lemmas, self._rows = lemmas[order], rows[order]
        # A row is filled when it is first met: all of them would delay the start.
        size = len(curated())
        self._columns = Columns(np.zeros(size, int), np.full(size, np.nan), np.zeros(size, bool))

    def of_lemmas(self, lemmas: Array) -> tuple[Array, Array]:
        """For each of their confusions: the index of the lemma, and the row."""
        owners, places = equal_ranges(self._lemmas, lemmas)
        return owners, self._rows[places]

    def columns(self, rows: Array) -> Columns:
        columns = self._columns
        for row in set(rows[np.isnan(columns.log_odds[rows])].tolist()):
            confusion = curated().confusion(row)
            columns.meant[row] = headword_number(confusion.meant)
            columns.has_rules[row] = has_rules(confusion.written, confusion.meant)
            columns.log_odds[row] = counted_odds(confusion)
        return Columns(*(column[rows] for column in columns))


def headword_number(headword: str) -> int:
    """A participle or a plural that is a headword counts under its verb or its singular."""
    return vocabulary().lemma_number(headword) or vocabulary().entry(headword).lemma


def counted_odds(confusion: Confusion) -> float:
    """The log-odds that its group gives it, corrected by the counted errors."""
    counted = counted_errors().paronym_factor(confusion.meant, confusion.written)
    return priors.confusion_odds(confusion) + counted


@cache
def confusion_table() -> ConfusionTable:
    return ConfusionTable()
