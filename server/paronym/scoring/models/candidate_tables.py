"""The typos of each form and the generated paronyms of each lemma, worked out by the build."""

from collections.abc import Mapping
from functools import cache
from typing import NamedTuple

from paronym.lexicon.vocabulary import vocabulary
from paronym.ranges import ranges
from paronym.storage import COMPILED, Array

FILE_NAME = "candidates.bin"
# A rate is stored as one byte: its negated logarithm in steps of this size.
RATE_STEP = 0.1


class Rows(NamedTuple):
    # The index of the number that was asked about, and one of its candidates.
    owners: Array
    candidates: Array
    # log P(written | meant).
    rates: Array


class CandidateTable:
    def __init__(self, arrays: Mapping[str, Array], name: str) -> None:
        self._starts, self._candidates, self._rates = (
            arrays[f"{name}.{part}"] for part in ("starts", "candidates", "rates")
        )

    def __call__(self, numbers: Array) -> Rows:
        owners, rows = ranges(self._starts[numbers], self._starts[numbers + 1])
        return Rows(owners, self._candidates[rows].astype(int), self._rates[rows] * -RATE_STEP)


@cache
def candidate_tables() -> dict[str, CandidateTable]:
    arrays = vocabulary().read_dependent(COMPILED / FILE_NAME)
    return {name: CandidateTable(arrays, name) for name in ("typo", "affix", "letter")}
