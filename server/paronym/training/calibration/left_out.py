"""The left-out text, in two parts that share no article."""

from collections.abc import Iterable, Iterator
from itertools import islice
from typing import TypeVar

import numpy as np

from paronym.text.language import is_russian
from paronym.training.corpus import left_out_sentences
from paronym.training.genres import likeness
from paronym.training.inputs import Inputs

Item = TypeVar("Item")

# Text that is at least this like what users write is taken whole.
_ENOUGH_LIKENESS = 0.4
_RUN = 100
_TEST_EVERY = 5
_SENTENCES_IN_PASSAGE = 200


def sample(inputs: Inputs, *, test: bool) -> list[tuple[str, str]]:
    """File names and sentences: the part to fit on, or the part to measure on."""
    rows = list(left_out_sentences(inputs))
    draws = _ENOUGH_LIKENESS * np.random.default_rng(0).random(len(rows) // _RUN + 1)
    shares = {name: likeness(name) for name in {name for name, _ in rows}}
    return [
        (name, sentence)
        for number, (name, sentence) in enumerate(rows)
        if (number // _RUN % _TEST_EVERY == 0) == test
        and draws[number // _RUN] < shares[name]
        and is_russian(sentence)
    ]


def in_passages(sentences: Iterable[Item]) -> Iterator[list[Item]]:
    rest = iter(sentences)
    while batch := list(islice(rest, _SENTENCES_IN_PASSAGE)):
        yield batch
