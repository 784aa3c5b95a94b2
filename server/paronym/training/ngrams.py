"""Builds ngrams.bin. Nothing seen only once is kept."""

import numpy as np

from paronym.scoring.models.counts import CountTable, hash_keys
from paronym.scoring.models.ngrams import FILE_NAME
from paronym.storage import Array
from paronym.training.encoded import Encoded, load_encoded
from paronym.training.inputs import Inputs
from paronym.training.vocabulary import load_vocabulary

# The least count that is kept, set by the room there is.
LEAST_PAIR = 3
LEAST_TRIPLE = 5
_CHUNK = 1 << 16


def build(inputs: Inputs) -> None:
    words = load_vocabulary(inputs)
    words.write_dependent(inputs.output / FILE_NAME, count_ngrams(load_encoded(inputs, words)))


def count_ngrams(corpus: Encoded) -> dict[str, Array]:
    forms = corpus.form[corpus.tokens]
    edges = corpus.tokens == 0
    arrays = {"log_total": np.log([len(forms)])}
    for name, size, least in [("pairs", 2, LEAST_PAIR), ("triples", 3, LEAST_TRIPLE)]:
        columns = [forms[at : len(forms) - size + 1 + at] for at in range(size)]
        usable = np.logical_and.reduce([column >= 0 for column in columns])
        if size == 3:
            usable &= ~edges[1:-1]
        hashes = np.concatenate(
            [
                hash_keys(*(column[at : at + _CHUNK] for column in columns))
                for at in range(0, len(usable), _CHUNK)
            ]
        )
        arrays |= CountTable.build(name, *repeated(hashes[usable], least)).arrays
    return arrays


def repeated(values: Array, least: int) -> tuple[Array, Array]:
    """The values that occur at least so often, and their counts."""
    values.sort()
    starts = np.flatnonzero(np.concatenate([[True], values[1:] != values[:-1]]))
    counts = np.diff(starts, append=len(values))
    return values[starts[counts >= least]], counts[counts >= least]
