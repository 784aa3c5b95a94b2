"""How often each word goes with the very words that it depends on, or that depend on it."""

import numpy as np

from paronym.scoring.contests import Contests, Features, own_and_gain


def measure(contests: Contests) -> Features:
    counts, pmis = contests.associations["words"]
    return own_and_gain(
        {
            "head PMI": pmis[..., 0],
            "head count": np.log1p(counts[..., 0]),
            "dependents PMI": pmis[..., 1:].sum(-1),
            "dependents count": np.log1p(counts[..., 1:].max(-1)),
            "best PMI": pmis.max(-1),
            "worst PMI": pmis.min(-1),
        }
    )
