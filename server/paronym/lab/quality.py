"""What a word list is worth to a spell checker: the slips that it detects and corrects."""

from dataclasses import dataclass

import numpy as np

from paronym.lab.correction import CONFIDENCE, CorrectionShares, Estimate, analytic, simulate
from paronym.lab.demand import listed_demand, uneven_demand
from paronym.lab.detection import Collisions, dysfunction, undetected

SAMPLES = 200_000


@dataclass(frozen=True)
class Ranking:
    """What choosing the most frequent candidate gains, which takes words of unequal frequency."""

    demand: str
    uniform: Estimate
    by_frequency: Estimate


@dataclass(frozen=True)
class Quality:
    words: int
    alphabet: str
    demand: str
    undetected: dict[str, float]
    undetected_by_length: dict[int, dict[str, float]]
    dysfunction: float
    false_signal_rate: float
    corrected: float
    miscorrected: float
    corrected_interval: tuple[float, float]
    miscorrected_interval: tuple[float, float]
    confidence: float
    samples: int
    analytic: CorrectionShares
    ranking: Ranking


def measure_quality(
    collisions: Collisions,
    *,
    false_signal_rate: float = 0.0,
    steepness: float | None = None,
    seed: int = 0,
) -> Quality:
    listed = collisions.listed
    uneven = uneven_demand(listed, steepness, seed)
    demand = listed_demand(listed) if steepness is None else uneven
    ranked = simulate(collisions, uneven.shares, SAMPLES, seed)
    plain = (
        simulate(collisions, demand.shares, SAMPLES, seed) if demand.source == "equal" else ranked
    )
    by_length = {}
    for length in np.unique(listed.lengths[demand.shares > 0]).tolist():
        shares = demand.shares * (listed.lengths == length)
        by_length[length] = undetected(collisions, shares / shares.sum())
    return Quality(
        words=len(listed.words),
        alphabet=listed.alphabet,
        demand=demand.source,
        undetected=undetected(collisions, demand.shares),
        undetected_by_length=by_length,
        dysfunction=dysfunction(collisions, demand.shares),
        false_signal_rate=false_signal_rate,
        corrected=plain.uniform.corrected,
        miscorrected=plain.uniform.miscorrected,
        corrected_interval=plain.uniform.corrected_interval,
        miscorrected_interval=plain.uniform.miscorrected_interval,
        confidence=CONFIDENCE,
        samples=SAMPLES,
        analytic=analytic(collisions, demand.shares),
        ranking=Ranking(uneven.source, ranked.uniform, ranked.by_frequency),
    )
