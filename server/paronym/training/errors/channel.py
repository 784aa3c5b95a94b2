"""The errors that the counted model expects, as tables over form numbers."""

from collections import defaultdict
from typing import NamedTuple

import numpy as np

from paronym.lexicon.curated import Curated, headwords
from paronym.lexicon.vocabulary import Vocabulary
from paronym.morphology.inflection import inflect_like
from paronym.morphology.standard import standard_readings
from paronym.scoring.error_model.counted import FILE_NAME, read_counted_errors
from paronym.storage import Array
from paronym.text.normalising import fold
from paronym.training.errors.counting import row_factors
from paronym.training.errors.neighbours import load_neighbours
from paronym.training.inputs import Inputs


class Errors(NamedTuple):
    written: Array
    meant: Array
    # P(written | meant).
    rates: Array


def ending_errors(inputs: Inputs, words: Vocabulary) -> Errors:
    tables = read_counted_errors(inputs.output / FILE_NAME).tables
    neighbours = load_neighbours(inputs, words)
    written, meant, changes, classes = neighbours.endings
    rates = tables["kinds"]["ending"] + row_factors(tables["changes"], neighbours, changes)
    rates += row_factors(tables["change_classes"], neighbours, classes)
    return Errors(written, meant, np.exp(rates))


def typo_errors(inputs: Inputs, words: Vocabulary) -> Errors:
    tables = read_counted_errors(inputs.output / FILE_NAME).tables
    neighbours = load_neighbours(inputs, words)
    written, meant, slips = neighbours.typos
    rates = tables["kinds"]["typo"] + neighbours.slip_log_probabilities.astype(float)
    rates += row_factors(tables["slips"], neighbours, slips)
    for pair, factor in tables["typos"].items():
        right, wrong = (words.forms[word] for word in pair.split())
        start, end = np.searchsorted(written, np.array([wrong, wrong + 1], written.dtype))
        rates[start:end] += factor * (meant[start:end] == right)
    return Errors(written, meant, np.exp(rates))


def paronym_errors(inputs: Inputs, words: Vocabulary) -> Errors:
    """Each curated confusion in each form, all at one rate."""
    confused = defaultdict(list)
    for confusion in Curated(inputs.output / "curated.bin"):
        confused[confusion.meant].append(confusion.written)
    lemmas = {it for word in confused for it in (words.lemma_number(word), words.entry(word).lemma)}
    pairs = set()
    for meant in np.flatnonzero(np.isin(words.form_lemma, list(lemmas - {0}))).tolist():
        reading = standard_readings(words.forms.restore_key(meant))[0]
        for lemma in (it for word in headwords(reading) for it in confused.get(word, ())):
            written = words.forms.get(fold(inflect_like(reading, lemma) or ""), meant)
            if written != meant:
                pairs.add((written, meant))
    rows = np.array(sorted(pairs))
    return Errors(rows[:, 0], rows[:, 1], np.ones(len(pairs)))


def spellings_apart(words: Vocabulary) -> Array:
    """Rows of two words, the form of both together, and the word that they make when joined."""
    rows = [
        (*(words.forms[half] for half in key.split()), form, words.forms[joined])
        for key, form in words.forms.iteritems()
        if " " in key
        for joined in (key.replace(" ", ""), key.replace(" ", "-"))
        if words.is_word(joined)
    ]
    return np.array(sorted(rows))
