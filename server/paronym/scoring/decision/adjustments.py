"""Log-odds that good text cannot teach, because they are about writers and not about Russian."""

from paronym.lexicon.grammar_masks import grammar_masks
from paronym.lexicon.vocabulary import vocabulary
from paronym.scoring.candidate import Candidate
from paronym.scoring.error_model import priors
from paronym.scoring.passage import Passage
from paronym.text.normalising import fold
from paronym.text.tokens import PLACEHOLDER

# A rule that is sure outweighs any statistics: they may have learned the error from the corpus.
_FLOOR_UNDER_A_SURE_RULE = -7.0
_CLAUSE_ENDS = frozenset(",;:.!?…—")
_OPAQUE_REACH = 4


def adjusted(log_odds: float, passage: Passage, candidate: Candidate) -> float:
    verdict = candidate.verdict
    if verdict and verdict.wrong and verdict.certain:
        log_odds = max(log_odds, _FLOOR_UNDER_A_SURE_RULE)
    elif candidate.members and _uses_both_words(passage, candidate):
        log_odds += priors.context_odds("both-words-used")
    log_odds += candidate.support + (priors.verdict_odds(verdict) if verdict else 0.0)
    if _may_depend_on_opaque(passage, candidate):
        # Whatever else is known, the hidden word may be one that makes this right.
        log_odds = min(log_odds, priors.context_odds("most-under-a-hidden-word"))
    elif is_near_opaque(passage, candidate) and not verdict:
        log_odds += priors.context_odds("near-a-hidden-word")
    return log_odds


def is_near_opaque(passage: Passage, candidate: Candidate) -> bool:
    return any(_opaque_distance(passage, candidate, step) for step in (-1, 1))


def _uses_both_words(passage: Passage, candidate: Candidate) -> bool:
    """A writer who has both paronyms in one sentence knows the difference."""
    tokens, index = passage.locate(candidate.place)
    lemmas = passage.words.lemma[candidate.place - index :][: len(tokens)]
    meant = vocabulary().entry(fold(candidate.replacement)).lemma
    return bool(meant and meant != lemmas[index] and meant in lemmas)


def _may_depend_on_opaque(passage: Passage, candidate: Candidate) -> bool:
    """An infinitive needs only one word to be right: «клиент `MUST` подключиться»."""
    written, meant = (vocabulary().entry(fold(it)).grammar for it in candidate.pair)
    is_infinitive = grammar_masks().is_infinitive
    if not is_infinitive[written] or is_infinitive[meant]:
        return False
    return bool(_opaque_distance(passage, candidate, -1))


def _opaque_distance(passage: Passage, candidate: Candidate, step: int) -> int:
    """To the nearest code or template in the clause, on one side; 0 if none is within reach."""
    tokens, index = passage.locate(candidate.place)
    side = tokens[index + candidate.length :] if step > 0 else tokens[:index][::-1]
    for distance, token in enumerate(side[:_OPAQUE_REACH], 1):
        if token.text == PLACEHOLDER:
            return distance
        if token.key in _CLAUSE_ENDS:
            break
    return 0
