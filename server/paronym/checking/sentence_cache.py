"""Judges sentences in batches, and remembers the recent ones. The checker's one way to scoring."""

from collections.abc import Iterable, Sequence
from dataclasses import dataclass
from functools import lru_cache
from math import inf, log

from paronym.checking.memory import TextCache
from paronym.checking.terms import term_number, term_numbers
from paronym.lexicon.line_breaks import read_tokens
from paronym.lexicon.project_groups import ProjectGroups
from paronym.morphology.homonymy import Resolved, resolve
from paronym.scoring.candidate import Search
from paronym.scoring.judge import Judgement, judge
from paronym.scoring.passage import Passage
from paronym.settings import DEFAULT_RULES, ProjectGroup, Settings
from paronym.text.tokens import Token

# A homonym whose reading is less sure than this is in doubt.
_DOUBT = 0.6
# Every threshold from here up shares one search, so that a higher one only takes findings away.
_USUAL_THRESHOLD = 0.5


@dataclass(frozen=True, slots=True, eq=False, weakref_slot=True)
class JudgedSentence:
    # Kept only if there may be something to report. Its tokens would take twenty times the room.
    text: str
    judgements: Sequence[Judgement]
    doubts: Sequence[tuple[int, Resolved]]
    terms: bytes
    # The numbers of the words whose judgements depend on whether they are terms.
    possible_terms: tuple[int, ...]


class SentenceCache(TextCache[JudgedSentence]):
    def __init__(self, search: Search) -> None:
        super().__init__()
        self.search = search

    def judge_batch(self, texts: Iterable[str]) -> dict[str, JudgedSentence]:
        tokenised = {text: read_tokens(text) for text in texts}
        passage = Passage(list(tokenised.values()))
        judged = zip(judge(passage, self.search), term_numbers(passage), strict=True)
        sentences = {}
        for (text, tokens), (judgements, terms) in zip(tokenised.items(), judged, strict=True):
            doubts = self._doubts(tokens) if "homonym" in self.search.rules else ()
            kept = text if judgements or doubts else ""
            doubted = (it.token for it in judgements if it.candidate.origin.may_be_a_term)
            possible_terms = tuple(term_number(tokens[index].key) for index in doubted)
            sentences[text] = JudgedSentence(kept, judgements, doubts, terms, possible_terms)
            self.put(text, sentences[text])
        return sentences

    def _doubts(self, tokens: Sequence[Token]) -> list[tuple[int, Resolved]]:
        words = enumerate(resolve(tokens, self.search.homonym_types_off))
        return [(at, it) for at, it in words if it and it.runner_up and it.probability < _DOUBT]


_FrozenGroup = tuple[tuple[str, ...], str, tuple[tuple[str, tuple[str, ...]], ...]]


def sentence_cache_for(settings: Settings) -> SentenceCache:
    """Settings that only filter findings share one, so accepting a word judges nothing again."""
    groups = tuple(
        (tuple(it.words), it.note, tuple((word, tuple(near)) for word, near in it.contexts.items()))
        for it in settings.groups
    )
    rules = frozenset(rule for rule in DEFAULT_RULES if settings.level(rule) != "off")
    threshold = min(settings.threshold, _USUAL_THRESHOLD)
    return _shared_cache(threshold, rules, groups, frozenset(settings.homonym_types_off))


@lru_cache(maxsize=4)
def _shared_cache(
    threshold: float, rules: frozenset[str], groups: tuple[_FrozenGroup, ...], off: frozenset[str]
) -> SentenceCache:
    least = log(threshold / (1 - threshold)) if threshold > 0 else -inf
    own = ProjectGroups([ProjectGroup(words, note, dict(near)) for words, note, near in groups])
    return SentenceCache(Search(least, rules, own, off))
