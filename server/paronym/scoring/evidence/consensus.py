"""The lower of the two networks' log-odds. A false alarm is mostly one network's mistake."""

import numpy as np

from paronym.scoring.contests import Contests, Features
from paronym.scoring.models.detector import TRAINING_EXCESS, Fault


def measure(contests: Contests) -> Features:
    counts = contests.meant.words.log_count - contests.written.words.log_count
    gain = sum(contests.fit(contests.meant)) - sum(contests.fit(contests.written))
    by_gap_model = np.array([it.prior for it in contests.candidates]) + counts + gain
    by_detector = contests.passage.detection.faults[contests.starts, Fault.NONE + 1 :].max(1)
    return {"lower odds": np.minimum(by_gap_model, by_detector - TRAINING_EXCESS)}
