"""From sentences to the errors that they may hold: find candidates, measure evidence, decide."""

from collections import defaultdict
from collections.abc import Iterator, Sequence
from typing import NamedTuple

from paronym.scoring.candidate import Candidate, Search
from paronym.scoring.candidates import find_candidates
from paronym.scoring.candidates.endings import ENDING
from paronym.scoring.contests import Contests
from paronym.scoring.decision.adjustments import adjusted
from paronym.scoring.decision.combiner import combiners, pair_name
from paronym.scoring.decision.exemptions import is_exempt
from paronym.scoring.decision.reasons import Ground, collocation_reasons, ending_reason
from paronym.scoring.decision.safety import is_safe
from paronym.scoring.error_model import priors
from paronym.scoring.evidence import measure
from paronym.scoring.passage import Passage

# A candidate this far below the threshold, in log-odds, can still be offered as a second fix.
_RUNNER_UP = 3.0
# The combiner seldom adds more than this to an estimate.
_MOST_EVIDENCE = 5.0


class Judgement(NamedTuple):
    candidate: Candidate
    log_odds: float
    is_safe: bool
    # Tokens of the sentence: the candidate's first, and the one that gives it away.
    token: int
    clue: int | None
    ground: Ground | None


def judge(passage: Passage, search: Search) -> list[Sequence[Judgement]]:
    """For each sentence."""
    kept = [
        (candidate, odds, is_safe(passage, candidate, statistical))
        for candidate, statistical in weigh(passage, eligible(passage, search))
        if (odds := adjusted(statistical, passage, candidate)) >= search.least - _RUNNER_UP
    ]
    judgements: list[list[Judgement]] = [[] for _ in passage.sentences]
    if kept:
        contests = Contests(passage, [candidate for candidate, *_ in kept])
        for row, reason in enumerate(collocation_reasons(contests)):
            candidate = contests.candidates[row]
            if candidate.origin.rule == ENDING.rule:
                reason = ending_reason(contests, row)
            sentence = passage.sentence_of[candidate.place]
            first = passage.first_places[sentence]
            clue, ground = (reason.place - first, reason.ground) if reason else (None, None)
            judgements[sentence].append(
                Judgement(*kept[row], candidate.place - first, clue, ground)
            )
    return list(map(tuple, judgements))


def eligible(passage: Passage, search: Search) -> list[Candidate]:
    found = find_candidates(passage, search)
    hopeful = (it for it in found if not _is_ruled_out(it, search))
    return [it for it in hopeful if not is_exempt(*passage.locate(it.place), it)]


def _is_ruled_out(candidate: Candidate, search: Search) -> bool:
    verdict = candidate.verdict
    if verdict is None or verdict.wrong:
        return False
    return candidate.estimate + priors.verdict_odds(verdict) + _MOST_EVIDENCE < search.least


def weigh(passage: Passage, candidates: list[Candidate]) -> Iterator[tuple[Candidate, float]]:
    """Each with its log-odds by statistics alone."""
    yield from ((it, it.estimate) for it in candidates if it.origin.combiner is None)
    if not (weighed := [it for it in candidates if it.origin.combiner]):
        return
    rows_of = defaultdict(list)
    for row, candidate in enumerate(weighed):
        rows_of[str(candidate.origin.combiner)].append(row)
    features = measure(Contests(passage, weighed))
    for family, rows in rows_of.items():
        own = [weighed[row] for row in rows]
        odds = combiners()[family].log_odds(features, rows, list(map(pair_name, own)))
        yield from zip(own, odds.tolist(), strict=True)
