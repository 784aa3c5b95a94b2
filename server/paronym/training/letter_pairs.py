"""Counts the pairs of neighbouring letters that `text.letter_pairs` reads."""

import bz2

import numpy as np
from tqdm import tqdm

from paronym.storage import write_arrays
from paronym.text.letter_pairs import CODES, FILE_NAME, letter_pairs
from paronym.training.inputs import Inputs

# There are only a thousand pairs, so the start of each file is plenty.
_CHARACTERS_A_FILE = 300_000


def build(inputs: Inputs) -> None:
    counts = np.ones(CODES * CODES)
    for path in tqdm(sorted(inputs.corpus.glob("open/*.bz2")), desc="letter pairs"):
        with bz2.open(path, "rt", encoding="utf-8") as file:
            counts += np.bincount(letter_pairs(file.read(_CHARACTERS_A_FILE)), None, counts.size)
    table = counts.reshape(CODES, CODES)
    log_odds = np.log(table / table.sum(axis=1, keepdims=True) * CODES)
    write_arrays(inputs.output / FILE_NAME, {"log_odds": log_odds.ravel().astype("<f4")})
