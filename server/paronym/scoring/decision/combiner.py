"""Weighs the evidence: a logistic regression for each family of errors gives the log-odds.

Weights are stored under the names of their features, and are matched with the evidence by name.
"""

from collections.abc import Mapping
from functools import cache

import numpy as np

from paronym.errors import DictionaryError
from paronym.lexicon.vocabulary import vocabulary
from paronym.scoring.candidate import Candidate
from paronym.scoring.contests import Features
from paronym.storage import COMPILED, Array, unpack_lines

FILE_NAME = "combiner.bin"


def pair_name(candidate: Candidate) -> str:
    return ">".join(candidate.pair)


class Combiner:
    """A weight for each feature, and an offset for each pair that would raise too many alarms."""

    def __init__(self, arrays: Mapping[str, Array]) -> None:
        self._arrays = arrays
        self.names = unpack_lines(arrays["names"])
        pairs = unpack_lines(arrays["pairs"])
        self._pair_offsets = dict(zip(pairs, arrays["pair_offsets"].tolist(), strict=True))

    def log_odds(self, features: Features, rows: list[int], pairs: list[str]) -> Array:
        if missing := set(self.names) - features.keys():
            raise DictionaryError(
                f"{COMPILED / FILE_NAME} weighs «{min(missing)}», which nothing measures. "
                "Reinstall paronym-lsp, or run the step `combiner` of `python -m paronym.training`."
            )
        arrays, inputs = self._arrays, np.array([features[it] for it in self.names], np.float32)
        # Beyond the range that the weights were fitted on, a feature says no more.
        odds = (
            inputs.T[rows].clip(arrays["least"], arrays["most"]) @ arrays["weights"]
            + arrays["bias"]
        )
        return np.asarray(odds + [self._pair_offsets.get(pair, 0.0) for pair in pairs])


@cache
def combiners() -> dict[str, Combiner]:
    families: dict[str, dict[str, Array]] = {}
    for name, array in vocabulary().read_dependent(COMPILED / FILE_NAME).items():
        family, part = name.split(".")
        families.setdefault(family, {})[part] = array
    return {family: Combiner(arrays) for family, arrays in families.items()}
