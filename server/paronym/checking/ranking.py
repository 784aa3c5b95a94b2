"""From the judgements on one sentence to the errors that a project's settings would report."""

from collections import defaultdict
from collections.abc import Iterator, Sequence
from math import exp
from typing import NamedTuple

from paronym.checking.terms import term_number
from paronym.lexicon.accepted import Accepted
from paronym.scoring.candidates.endings import ENDING
from paronym.scoring.candidates.misspellings import MISSPELLING
from paronym.scoring.decision.usage import usage_evidence
from paronym.scoring.judge import Judgement
from paronym.settings import Settings
from paronym.text.tokens import Token

# In log-odds.
_TERM_EVIDENCE = -20.0
# A writer who confuses two words does so throughout, so for a curated pair it says much less.
_CURATED_TERM_EVIDENCE = -1.5
# However sure a rule is, a project's own usage can still outweigh it.
_MOST_ODDS_AGAINST_USAGE = 5.0


class Fix(NamedTuple):
    judgement: Judgement
    probability: float


def errors_in(
    tokens: Sequence[Token],
    judgements: Sequence[Judgement],
    terms: frozenset[int],
    settings: Settings,
    accepted: Accepted,
) -> Iterator[list[Fix]]:
    """The fixes of each error, the best first. A later one may change another word."""
    by_span: dict[tuple[int, int], list[Judgement]] = defaultdict(list)
    for judgement in _in_project(tokens, judgements, terms, settings, accepted):
        by_span[judgement.token, judgement.candidate.length].append(judgement)
    spans = sorted(map(_best_first, by_span.values()), key=lambda it: -it[0].log_odds)
    reported: list[Judgement] = []
    for number, own in enumerate(spans):
        best = own[0]
        if settings.threshold and any(_explains(it, best) for it in reported):
            continue
        others = [it[0] for it in spans[number + 1 :] if _disagree(best, it[0])]
        fixes = _with_probabilities(_best_first(own + others[:1] if settings.threshold else own))
        if sum(it.probability for it in fixes) >= settings.threshold:
            reported.append(best)
            yield fixes


def _in_project(
    tokens: Sequence[Token],
    judgements: Sequence[Judgement],
    terms: frozenset[int],
    settings: Settings,
    accepted: Accepted,
) -> Iterator[Judgement]:
    for judgement in judgements:
        candidate, index = judgement.candidate, judgement.token
        if accepted.covers(tokens, index, candidate.length) or accepted.ignores(*candidate.pair):
            continue
        origin = candidate.origin
        odds = usage_evidence(
            settings.learned, tokens, index, candidate.length, candidate.replacement
        )
        if odds < 0:
            odds -= max(0, judgement.log_odds - _MOST_ODDS_AGAINST_USAGE)
        if origin.may_be_a_term and term_number(tokens[index].key) in terms:
            odds += _TERM_EVIDENCE if origin.is_generated else _CURATED_TERM_EVIDENCE
        yield judgement._replace(log_odds=judgement.log_odds + odds)


def _best_first(judgements: Sequence[Judgement]) -> list[Judgement]:
    return sorted(judgements, key=lambda it: -it.log_odds)


def _with_probabilities(judgements: list[Judgement]) -> list[Fix]:
    """The written word takes the rest."""
    top = max(0.0, judgements[0].log_odds)
    odds = [exp(it.log_odds - top) for it in judgements]
    total = exp(-top) + sum(odds)
    return [Fix(it, one / total) for it, one in zip(judgements, odds, strict=True)]


def _disagree(one: Judgement, other: Judgement) -> bool:
    """Two words that do not agree are one error, and a change of either mends it."""
    are_endings = one.candidate.origin == other.candidate.origin == ENDING
    return are_endings and (one.clue == other.token or other.clue == one.token)


def _explains(stronger: Judgement, weaker: Judgement) -> bool:
    """A wrong word makes its neighbour look wrong too, and one fix mends both."""
    first, second = sorted((stronger, weaker), key=lambda it: it.token)
    between = second.token - first.token - first.candidate.length
    origin = weaker.candidate.origin
    if between < 0 or origin == MISSPELLING:
        return between < 0
    is_linked = stronger.clue == weaker.token or weaker.clue == stronger.token
    return origin.is_generated and (between <= 1 or is_linked)
