"""The left-out text, in two parts that share no article."""

from collections.abc import Iterator, Sequence
from itertools import islice

import numpy as np
from tqdm import tqdm

from paronym.scoring.passage import Passage
from paronym.text.language import is_russian
from paronym.text.tokens import tokenize
from paronym.training.corpus import left_out_sentences
from paronym.training.inputs import Inputs

# The corpus is half fiction, and much of it old; users mostly write other things.
_SHARES = {"fiction": 0.25, "drama": 0.1, "encyclopedia": 0.25, "speech": 0.5}
_RUN = 100
_TEST_EVERY = 4
_SENTENCES_IN_PASSAGE = 200


def sample(inputs: Inputs, *, test: bool) -> list[tuple[str, str]]:
    """File names and sentences: the part to fit on, or the part to measure on."""
    rows = list(left_out_sentences(inputs))
    draws = np.random.default_rng(0).random(len(rows) // _RUN + 1)
    return [
        (name, sentence)
        for number, (name, sentence) in enumerate(rows)
        if (number // _RUN % _TEST_EVERY == 0) == test
        and draws[number // _RUN] < _SHARES.get(name.partition("-")[0], 1)
        and is_russian(sentence)
    ]


def passages(sentences: Sequence[str], task: str) -> Iterator[Passage]:
    tokens = map(tokenize, tqdm(sentences, task, mininterval=2))
    while batch := list(islice(tokens, _SENTENCES_IN_PASSAGE)):
        yield Passage(batch)
