"""Log-odds that good text cannot teach, because they are about writers and not about Russian."""

from paronym.lexicon.grammar_masks import grammar_masks
from paronym.lexicon.vocabulary import Trait, vocabulary
from paronym.scoring.candidate import Candidate
from paronym.scoring.error_model import priors
from paronym.scoring.passage import Passage
from paronym.text.normalising import fold
from paronym.text.tokens import PLACEHOLDER

# A rule that is sure outweighs any statistics: they may have learned the error from the corpus.
_FLOOR_UNDER_A_SURE_RULE = -7.0
_CLAUSE_ENDS = frozenset(",;:.!?…—")
# In tokens. The word that governs an infinitive may stand anywhere before it in its clause.
_OPAQUE_REACH = 4
_INFINITIVE_REACH = 12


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
    return any(_has_opaque(passage, candidate, step, _OPAQUE_REACH) for step in (-1, 1))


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
    return _has_opaque(passage, candidate, -1, _INFINITIVE_REACH)


def _has_opaque(passage: Passage, candidate: Candidate, step: int, reach: int) -> bool:
    """Whether code or a template stands in the clause, on one side."""
    tokens, index = passage.locate(candidate.place)
    side = tokens[index + candidate.length :] if step > 0 else tokens[:index][::-1]
    for token in side[:reach]:
        if token.text == PLACEHOLDER:
            return True
        # A common word with a capital begins a sentence, even if no full stop stands before it.
        is_first = token.text.istitle() and not vocabulary().entry(token.key).traits & Trait.NAME
        if token.key in _CLAUSE_ENDS or (is_first and token.is_word):
            break
    return False
