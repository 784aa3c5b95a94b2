"""The lower of the two networks' log-odds. A false alarm is mostly one network's mistake."""

import numpy as np

from paronym.scoring.contests import Contests, Features, log_likelihood_ratio
from paronym.scoring.models.detector import TRAINING_EXCESS, Fault


def measure(contests: Contests) -> Features:
    rates = np.array([it.prior for it in contests.candidates])
    by_gap_model = rates + log_likelihood_ratio(contests.spans, contests.fit)
    by_detector = contests.passage.detection.faults[contests.starts, Fault.NONE + 1 :].max(1)
    return {"lower odds": np.minimum(by_gap_model, by_detector - TRAINING_EXCESS)}
