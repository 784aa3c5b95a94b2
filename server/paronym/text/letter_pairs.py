"""How much a string looks like Russian, letter by letter. This tells code pages apart."""

from functools import cache

import numpy as np

from paronym.storage import COMPILED, Array, read_arrays

FILE_NAME = "letter_pairs.bin"

# Letters are coded 1 to 32, with ё as е; whatever stands between words is 0.
CODES = 33


def letter_pairs(text: str) -> Array:
    """Each pair of neighbours that has a Russian letter in it, as an index into the table."""
    folded = f" {text.lower().replace('ё', 'е')} "
    codes = np.frombuffer(folded.encode("utf-32-le"), "<i4") - (ord("а") - 1)
    codes[(codes < 0) | (codes >= CODES)] = 0
    pairs = codes[:-1] * CODES + codes[1:]
    return np.asarray(pairs[pairs > 0])


def russianness(text: str) -> float:
    """The log odds that the Cyrillic in `text` is Russian words and not random letters."""
    return float(_log_odds()[letter_pairs(text)].sum())


@cache
def _log_odds() -> Array:
    return read_arrays(COMPILED / FILE_NAME)["log_odds"]
