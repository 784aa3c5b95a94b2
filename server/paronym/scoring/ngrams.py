"""Evidence from runs of two and three word forms: set phrases, and government word by word."""

from functools import cache

import numpy as np

from paronym.scoring.counts import CountTable, surprise
from paronym.scoring.passage import Passage, Words
from paronym.storage import COMPILED, Array, read_arrays

# The form number of the second token of a span that has only one.
NO_TOKEN = -2


class Ngrams:
    def __init__(self, arrays: dict[str, Array]) -> None:
        self.pairs, self.triples = CountTable(arrays, "pairs"), CountTable(arrays, "triples")
        self.log_total = float(arrays["log_total"][0])

    def evidence(
        self, passage: Passage, before: Array, after: Array, span: Words, first: Array, last: Array
    ) -> list[Array]:
        """For spans put between two places; `last` is NO_TOKEN where `first` is the whole span."""
        forms, log_counts = passage.words.form, passage.words.log_count
        left, right, single = forms[before], forms[after], last == NO_TOKEN
        # Beyond an edge stands the next sentence's edge, and no run holds two edges.
        far_left, far_right = forms[before - 1], forms[(after + 1) % len(forms)]
        end = np.where(single, first, last)
        left_pair, right_pair = self.pairs(left, first), self.pairs(end, right)
        with_left = np.where(single, left_pair, self.triples(left, first, last))
        with_right = np.where(single, right_pair, self.triples(first, last, right))
        share = span.log_count - self.log_total
        seen_and_expected = [
            (with_left, np.exp(log_counts[before] + share)),
            (with_right, np.exp(log_counts[after] + share)),
            (
                self.triples(far_left, left, first),
                self.pairs(far_left, left) * left_pair / np.exp(log_counts[before]),
            ),
            (
                self.triples(end, right, far_right),
                self.pairs(right, far_right) * right_pair / np.exp(log_counts[after]),
            ),
            (
                single * self.triples(left, first, right),
                single * with_left * with_right / np.exp(span.log_count),
            ),
        ]
        return [
            column
            for seen, expected in seen_and_expected
            for column in (np.log1p(seen), surprise(seen, expected))
        ]


@cache
def ngrams() -> Ngrams:
    return Ngrams(read_arrays(COMPILED / "ngrams.bin"))
