"""Counts of runs of two and three word forms."""

from functools import cache

from paronym.lexicon.vocabulary import vocabulary
from paronym.scoring.models.counts import CountTable
from paronym.storage import COMPILED, Array

FILE_NAME = "ngrams.bin"


class Ngrams:
    def __init__(self, arrays: dict[str, Array]) -> None:
        self.pairs, self.triples = CountTable(arrays, "pairs"), CountTable(arrays, "triples")
        self.log_total = float(arrays["log_total"][0])


@cache
def ngrams() -> Ngrams:
    return Ngrams(vocabulary().read_dependent(COMPILED / FILE_NAME))
