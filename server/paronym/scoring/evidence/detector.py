"""What the detector says of the written word, and of those that could be to blame instead."""

import numpy as np

from paronym.scoring.contests import MEANT, Contests, Features
from paronym.scoring.models.detector import Fault, detector, ending_rows

# Below these log-odds a word is simply right.
_FLOOR = -12.0


def measure(contests: Contests) -> Features:
    passage, starts = contests.passage, contests.starts
    detection = passage.detection
    faults = np.maximum(detection.faults, _FLOOR)
    any_fault = np.full(len(faults), _FLOOR, np.float32)
    any_fault[passage.word_places] = faults[passage.word_places, Fault.NONE + 1 :].max(1)
    sentence_starts = np.array(passage.first_places) - 1
    worst = np.maximum.reduceat(any_fault, sentence_starts)[passage.sentence_of[starts]]
    endings = ending_rows(it.replacement for it in contests.candidates)
    wanted = detection.wanted_forms[starts]
    return {fault.name.lower(): faults[starts, fault] for fault in Fault if fault} | {
        "estimate": np.array([it.estimate for it in contests.candidates]),
        "form": detector().form_scores(wanted, contests.spans.words.grammar[MEANT], endings),
        "word before": any_fault[starts - 1],
        "word after": any_fault[contests.ends],
        "head": any_fault[contests.relatives[:, 0]],
        "dependents": any_fault[contests.relatives[:, 1:]].max(1),
        "worse in the sentence": worst - any_fault[starts],
        "head probability": detection.head_probabilities[starts],
    }
