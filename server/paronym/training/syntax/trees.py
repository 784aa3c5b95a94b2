"""The corpus as Slovnet's parser reads it. It teaches the detector, and its arcs are counted."""

from collections.abc import Iterator
from typing import NamedTuple

import numpy as np
from tqdm import tqdm

from paronym.storage import Array
from paronym.training.corpus import load_corpus
from paronym.training.inputs import Inputs

# An offset must fit a byte. Longer sentences are left unparsed.
LONGEST_PARSED = 120
_TOKENS_IN_BATCH = 8192


class Trees(NamedTuple):
    """A value for each token of the corpus."""

    # How far ahead the token's head stands; 0 where it has none.
    offsets: Array
    relations: Array


def load_trees(inputs: Inputs) -> Trees:
    corpus, path = load_corpus(inputs), inputs.work / "trees.npy"
    if not path.exists() or np.load(path, mmap_mode="r").shape[1] != len(corpus.tokens):
        from paronym.training.syntax.teacher import SyntaxTeacher

        teacher = SyntaxTeacher(inputs.natasha, corpus.keys)
        trees = np.zeros((2, len(corpus.tokens)), np.int8)
        for places in _batches(corpus.tokens):
            trees[:, places] = teacher.parse(corpus.tokens[places], corpus.capitals[places])
        np.save(path, trees)
    return Trees(*np.load(path, mmap_mode="r"))


def _batches(tokens: Array) -> Iterator[Array]:
    """The places of sentences of one length, a row for each."""
    edges = np.flatnonzero(tokens == 0)
    starts, lengths = edges[:-1] + 1, np.diff(edges) - 1
    for length in tqdm(range(1, LONGEST_PARSED + 1), "parsing", mininterval=10):
        alike, rows = starts[lengths == length], _TOKENS_IN_BATCH // length
        for first in range(0, len(alike), rows):
            yield alike[first : first + rows, None] + np.arange(length)
