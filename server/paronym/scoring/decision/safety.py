"""Which fixes may be applied with no person looking. A high probability is not enough.

The probability assumes a draft's share of errors and a sentence that the models can read. In
good text, most of what statistics alone are sure of is an odd but right sentence.
"""

from math import inf

from paronym.scoring.candidate import Candidate
from paronym.scoring.decision.adjustments import is_near_opaque
from paronym.scoring.decision.exemptions import may_be_quoted
from paronym.scoring.error_model import priors
from paronym.scoring.passage import Passage

# What the statistics alone must give, in log-odds, beside a rule that is sure.
_LEAST_AGREEMENT = {"homophone": 0.5, "paronym": 2.0}


def is_safe(passage: Passage, candidate: Candidate, statistical_odds: float) -> bool:
    verdict, alike = candidate.verdict, candidate.sound_alike
    if may_be_quoted(*passage.locate(candidate.place), candidate.length):
        return False
    if alike and alike.always_wrong:
        return True
    if not (verdict and verdict.wrong and verdict.certain) or is_near_opaque(passage, candidate):
        return False
    if candidate.members and not priors.is_stock_paronym(*candidate.pair):
        return False
    return statistical_odds >= _LEAST_AGREEMENT.get(candidate.origin.rule, inf)
