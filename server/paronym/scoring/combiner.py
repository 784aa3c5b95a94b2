"""Weighs the evidence, and adds the error model and the rules: one sum of log-odds.

Each family of errors has its own weights, fitted so that the weighted evidence estimates
log P(replacement | context) - log P(as written | context).
"""

from collections.abc import Mapping, Sequence
from functools import cache

import numpy as np

from paronym.scoring.evidence import Evidence
from paronym.scoring.suspects import Source, Suspect
from paronym.storage import COMPILED, Array, read_arrays, unpack_lines

FAMILIES = {
    "lemmas": (Source.CURATED, Source.PROJECT, Source.AFFIX, Source.LETTER),
    "slips": (Source.TYPO, Source.ENDING, Source.SPELLING),
    "sounds": (Source.HOMOPHONE,),
}


def pair_name(suspect: Suspect) -> str:
    return ">".join(suspect.pair)


class Combiner:
    def __init__(self, arrays: Mapping[str, Array]) -> None:
        self._weights = {
            source: arrays[family] for family in FAMILIES for source in FAMILIES[family]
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
        weights = np.array([self._weights[it.source] for it in suspects])
        return np.asarray(odds + (evidence.differences * weights).sum(1))


@cache
def combiner() -> Combiner:
    return Combiner(read_arrays(COMPILED / "combiner.bin"))
