"""Turns all the evidence into log P(replacement | context) - log P(as written | context).

A small network for each family of errors. It is asked both ways round and the answers subtracted,
so it cannot prefer a word for being the written one: that is the error model's part.
"""

from collections.abc import Mapping, Sequence
from functools import cache
from typing import Any

import numpy as np

from paronym.scoring.evidence import Evidence
from paronym.scoring.suspects import Source, Suspect
from paronym.storage import COMPILED, Array, read_arrays, unpack_lines

FAMILIES = {
    "lemmas": (Source.CURATED, Source.PROJECT, Source.AFFIX, Source.LETTER),
    "slips": (Source.TYPO, Source.ENDING, Source.SPELLING),
    "sounds": (Source.HOMOPHONE,),
}
WEIGHTS = ("direct", "own", "other", "shared", "bias", "output")


def preference(weights: Mapping[str, Any], written: Any, meant: Any, shared: Any) -> Any:
    """Works on numpy's arrays and, in training, on PyTorch's."""
    common = shared @ weights["shared"] + weights["bias"]
    forward = (meant @ weights["own"] + written @ weights["other"] + common).clip(0)
    backward = (written @ weights["own"] + meant @ weights["other"] + common).clip(0)
    return (meant - written) @ weights["direct"] + (forward - backward) @ weights["output"]


def pair_name(suspect: Suspect) -> str:
    return ">".join(suspect.pair)


class Combiner:
    def __init__(self, arrays: Mapping[str, Array]) -> None:
        self._weights = {
            family: {name: arrays[f"{family}.{name}"] for name in WEIGHTS} for family in FAMILIES
        }
        # Directed pairs that raised alarms on good text, and how far their log-odds are lowered.
        self._caution = dict(
            zip(unpack_lines(arrays["pairs"]), arrays["caution"].tolist(), strict=True)
        )

    def log_odds(self, suspects: Sequence[Suspect], evidence: Evidence) -> Array:
        """Of each error against "as written"."""
        odds = np.array(
            [it.prior + it.by_rules - self._caution.get(pair_name(it), 0) for it in suspects]
        )
        for family, sources in FAMILIES.items():
            rows = np.array([it.source in sources for it in suspects])
            sides = evidence.written[rows], evidence.meant[rows], evidence.shared[rows]
            odds[rows] += preference(self._weights[family], *sides)
        return odds


@cache
def combiner() -> Combiner:
    return Combiner(read_arrays(COMPILED / "combiner.bin"))
