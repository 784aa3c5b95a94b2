"""Builds combiner.bin from the other compiled files, as installed, and the left-out text."""

from collections import defaultdict

import numpy as np

from paronym.scoring.combiner import FAMILIES
from paronym.storage import Array, pack_lines, write_arrays
from paronym.training.calibration import left_out
from paronym.training.calibration.contests import Contests, collect
from paronym.training.calibration.fitting import fit
from paronym.training.inputs import Inputs

# A directed pair may raise this many alarms on the left-out text: some are the text's real slips.
ALLOWED_ALARMS = {"lemmas": 1, "slips": 2}
# An alarm above 0.99 is taken for a real slip, and is not held against its pair.
_REAL_SLIP_LOG_ODDS = 4.6


def build(inputs: Inputs) -> None:
    sentences = [sentence for _, sentence in left_out.sample(inputs, test=False)]
    write_combiner(inputs, collect(left_out.passages(sentences, "calibrating")))


def write_combiner(inputs: Inputs, contests: Contests) -> None:
    arrays: dict[str, Array] = {}
    caution: dict[str, float] = {}
    for family in FAMILIES:
        arrays[family] = fit(contests, family)
        if family in ALLOWED_ALARMS:
            rows = contests.of_family(family)
            log_odds = (contests.prior + contests.by_rules + contests.differences @ arrays[family])[
                rows
            ]
            caution |= _caution(contests.pair[rows], log_odds, ALLOWED_ALARMS[family])
    arrays |= {"pairs": pack_lines(caution), "caution": np.array(list(caution.values()), "f4")}
    write_arrays(inputs.output / "combiner.bin", arrays)


def _caution(pairs: Array, log_odds: Array, allowed: int) -> dict[str, float]:
    """How far to lower each pair so that it raises no more alarms than allowed."""
    alarms = defaultdict(list)
    rows = (log_odds > 0) & (log_odds < _REAL_SLIP_LOG_ODDS)
    for pair, odds in zip(pairs[rows], log_odds[rows].tolist(), strict=True):
        alarms[pair].append(odds)
    return {
        pair: sorted(odds)[-allowed - 1]
        for pair, odds in sorted(alarms.items())
        if len(odds) > allowed
    }
