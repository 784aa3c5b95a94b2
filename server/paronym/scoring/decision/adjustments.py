"""Log-odds that good text cannot teach, because they are about writers and not about Russian."""

from collections.abc import Iterator
from itertools import islice, pairwise

from paronym.lexicon.grammar_masks import grammar_masks
from paronym.lexicon.vocabulary import Trait, vocabulary
from paronym.scoring.candidate import Candidate
from paronym.scoring.candidates.project import PROJECT
from paronym.scoring.error_model import priors
from paronym.scoring.error_model.slips import slip_kind
from paronym.scoring.passage import Passage
from paronym.text.normalising import fold
from paronym.text.tokens import EDGE, PLACEHOLDER

# A rule that is sure outweighs any statistics: they may have learned the error from the corpus.
_FLOOR_UNDER_A_SURE_RULE = -7.0
_CLAUSE_ENDS = frozenset([*",;:.!?…—", EDGE])
# In tokens.
_OPAQUE_REACH = 4
_MANY_PARTNERS = 25


def adjusted(log_odds: float, passage: Passage, candidate: Candidate) -> float:
    verdict = candidate.verdict
    if verdict and verdict.wrong and verdict.certain:
        log_odds = max(log_odds, _FLOOR_UNDER_A_SURE_RULE)
    elif candidate.members and _uses_both_words(passage, candidate):
        log_odds += priors.context_odds("both-words-used")
    if candidate.origin.combiner == "paronyms" and not verdict and _has_few_partners(candidate):
        log_odds += priors.context_odds("few-partners")
    log_odds += candidate.support + (priors.verdict_odds(verdict) if verdict else 0.0)
    if _may_depend_on_opaque(passage, candidate):
        # Whatever else is known, the hidden word may be one that makes this right.
        log_odds = min(log_odds, priors.context_odds("most-under-a-hidden-word"))
    elif is_near_opaque(passage, candidate) and not verdict:
        log_odds += priors.context_odds("near-a-hidden-word")
    return log_odds


def is_near_opaque(passage: Passage, candidate: Candidate) -> bool:
    return any(
        _is_opaque(passage, place)
        for step in (-1, 1)
        for place in islice(_clause(passage, candidate, step), _OPAQUE_REACH)
    )


def _has_few_partners(candidate: Candidate) -> bool:
    listed = len(candidate.members[1].partners) if candidate.members else 0
    # A word one slip away may be a typo too, which needs no partners to explain it.
    is_slip = slip_kind(*candidate.pair) is not None
    return listed < _MANY_PARTNERS and candidate.origin != PROJECT and not is_slip


def _uses_both_words(passage: Passage, candidate: Candidate) -> bool:
    """A writer who has both paronyms in one sentence knows the difference."""
    tokens, index = passage.locate(candidate.place)
    lemmas = passage.words.lemma[candidate.place - index :][: len(tokens)]
    meant = vocabulary().entry(fold(candidate.replacement)).lemma
    return bool(meant and meant != lemmas[index] and meant in lemmas)


def _may_depend_on_opaque(passage: Passage, candidate: Candidate) -> bool:
    """An infinitive needs only one word to be right: «клиент `MUST` подключиться»."""
    written, meant = (vocabulary().entry(fold(it)).grammar for it in candidate.pair)
    masks = grammar_masks()
    if not masks.is_infinitive[written] or masks.is_infinitive[meant]:
        return False
    # One that begins its clause or follows a preposition stands for a noun.
    return any(
        _is_opaque(passage, place) and not masks.is_preposition[passage.words.grammar[before]]
        for place, before in pairwise(_clause(passage, candidate, -1))
    )


def _is_opaque(passage: Passage, place: int) -> bool:
    """Whether it is code or a template."""
    tokens, index = passage.locate(place)
    return tokens[index].text == PLACEHOLDER


def _clause(passage: Passage, candidate: Candidate, step: int) -> Iterator[int]:
    """The places of a candidate's clause on one side of it, the nearest first."""
    place = candidate.place + (candidate.length if step > 0 else -1)
    while passage.keys[place] not in _CLAUSE_ENDS:
        yield place
        tokens, index = passage.locate(place)
        # A common word with a capital begins a sentence, even if no full stop stands before it.
        is_common_word = tokens[index].is_word and not passage.words.traits[place] & Trait.NAME
        if is_common_word and tokens[index].text.istitle():
            break
        place += step
