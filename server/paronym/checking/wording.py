"""From the judgements on one sentence to its findings, as one project's settings want them."""

from collections import defaultdict
from collections.abc import Iterator, Sequence
from math import exp

from paronym.checking import messages
from paronym.checking.sentence_cache import Sentence
from paronym.checking.terms import term_number
from paronym.findings import NEAR_CERTAIN, Finding, Replacement, Severity
from paronym.lexicon.accepted import Accepted
from paronym.lexicon.vocabulary import vocabulary
from paronym.morphology.agreement import reagree
from paronym.morphology.inflection import match_spelling
from paronym.morphology.readings import readings
from paronym.scoring.judge import Judgement
from paronym.scoring.suspects import Source
from paronym.scoring.usage import usage_evidence
from paronym.settings import Settings
from paronym.text.normalising import fold
from paronym.text.tokens import Token

_SEVERITIES: list[tuple[float, Severity]] = [
    (NEAR_CERTAIN, "error"),
    (0.7, "warning"),
    (0.5, "info"),
    (0.0, "hint"),
]
_MOST_REPLACEMENTS = 5
# A replacement with less than this share of the best one's probability is not offered.
_LEAST_SHARE = 0.01
# In log-odds.
_TERM_EVIDENCE = -20.0
# A writer who confuses two words does so throughout, so for a curated pair it says much less.
_CURATED_TERM_EVIDENCE = -1.5


def may_be_a_term(judgement: Judgement) -> bool:
    return judgement.suspect.source not in (Source.ENDING, Source.HOMOPHONE, Source.PROJECT)


class Wording:
    def __init__(self, settings: Settings) -> None:
        self._settings = settings
        self._accepted = Accepted(settings)

    def findings(self, sentence: Sentence, terms: frozenset[int], uses_yo: bool) -> list[Finding]:
        """With offsets in the sentence."""
        tokens = sentence.tokens
        rivals: dict[tuple[int, int], list[Judgement]] = defaultdict(list)
        for judgement in self._weighed(sentence, terms):
            rivals[judgement.token, judgement.suspect.length].append(judgement)
        ranked = [sorted(group, key=lambda it: -it.log_odds) for group in rivals.values()]
        reported: list[Judgement] = []
        findings = list(self._hints(sentence))
        for group in sorted(ranked, key=lambda group: -group[0].log_odds):
            chances = _chances([it.log_odds for it in group])
            if sum(chances) < self._settings.threshold:
                continue
            if self._settings.threshold and any(_explains(it, group[0]) for it in reported):
                continue
            reported.append(group[0])
            findings.append(self._finding(tokens, group, chances, uses_yo))
        return findings

    def _weighed(self, sentence: Sentence, terms: frozenset[int]) -> Iterator[Judgement]:
        tokens = sentence.tokens
        for judgement in sentence.judgements:
            suspect, index = judgement.suspect, judgement.token
            if self._accepted.covers(tokens, index, suspect.length):
                continue
            if self._accepted.ignores(*suspect.pair):
                continue
            learned = self._settings.learned
            odds = usage_evidence(learned, tokens, index, suspect.length, suspect.replacement)
            if may_be_a_term(judgement) and term_number(tokens[index].key) in terms:
                odds += _TERM_EVIDENCE if suspect.source.is_generated else _CURATED_TERM_EVIDENCE
            yield judgement._replace(log_odds=judgement.log_odds + odds)

    def _finding(
        self, tokens: Sequence[Token], group: list[Judgement], chances: list[float], uses_yo: bool
    ) -> Finding:
        best = group[0]
        span = tokens[best.token : best.token + best.suspect.length]
        written = " ".join(token.text for token in span)
        replacements = tuple(
            _replacement(tokens, judgement, written, chance, uses_yo)
            for judgement, chance in zip(group[:_MOST_REPLACEMENTS], chances, strict=False)
            if chance >= _LEAST_SHARE * chances[0]
        )
        clue = None if best.clue is None else _dictionary_form(tokens[best.clue].key)
        message = messages.reason(best.suspect, replacements[0].text, clue, self._settings.language)
        rule, probability = best.suspect.source.rule, min(sum(chances), 1.0)
        return Finding(
            span[0].start,
            span[-1].end,
            written,
            rule,
            self._severity(rule, probability),
            message,
            probability,
            replacements,
            best.suspect.pair,
            _phrase(tokens, best),
        )

    def _hints(self, sentence: Sentence) -> Iterator[Finding]:
        for index, resolved in sentence.doubts:
            if not self._accepted.covers(sentence.tokens, index, 1):
                start, end, text, _ = sentence.tokens[index]
                message = messages.two_readings(text, resolved, self._settings.language)
                severity, doubt = self._severity("homonym", 0), 1 - resolved.probability
                yield Finding(start, end, text, "homonym", severity, message, doubt, ())

    def _severity(self, rule: str, probability: float) -> Severity:
        level = self._settings.level(rule)
        if level != "on" and level != "off":
            return level
        return next(name for least, name in _SEVERITIES if probability >= least)


def _chances(log_odds: list[float]) -> list[float]:
    """The probability of each rival, where "as written" takes the rest."""
    top = max(0.0, *log_odds)
    odds = [exp(one - top) for one in log_odds]
    total = exp(-top) + sum(odds)
    return [one / total for one in odds]


def _explains(stronger: Judgement, weaker: Judgement) -> bool:
    """A wrong word makes its neighbour look wrong too, and one fix mends both."""
    first, second = sorted((stronger, weaker), key=lambda it: it.token)
    between = second.token - first.token - first.suspect.length
    if weaker.suspect.source is Source.SPELLING:
        return between < 0
    alike = weaker.suspect.sound_alike
    by_statistics = weaker.suspect.source.is_generated or bool(
        alike and alike.kind == "form" and not alike.listed
    )
    return between < 0 or (by_statistics and between <= 1)


def _replacement(
    tokens: Sequence[Token], judgement: Judgement, written: str, chance: float, uses_yo: bool
) -> Replacement:
    suspect = judgement.suspect
    if suspect.reading is None:
        spelled = " ".join(map(_with_yo, suspect.replacement.split()))
        return Replacement(match_spelling(written, spelled, uses_yo), chance)
    agreement = reagree(tokens, judgement.token, suspect.reading, suspect.pair[1])
    return Replacement(match_spelling(written, suspect.replacement, uses_yo), chance, agreement)


def _with_yo(word: str) -> str:
    """The dictionary's spelling of a folded word, if it has only one."""
    spellings = {it.parse.word for it in readings(word) if it.score > 0.05}
    return min(spellings) if len(spellings) == 1 and fold(min(spellings)) == word else word


def _dictionary_form(key: str) -> str:
    """pymorphy3 files деньги under деньга, so a form that is commoner than its lemma stays."""
    words = vocabulary()
    entry = words.entry(key)
    lemma = words.lemma_text(entry.lemma)
    return lemma if words.entry(lemma).log_count > entry.log_count - 4 else key


def _phrase(tokens: Sequence[Token], judgement: Judgement) -> str:
    first, last = judgement.token, judgement.token + judgement.suspect.length - 1
    for other in (judgement.clue, last + 1, first - 1):
        if other is not None and 0 <= other < len(tokens) and abs(other - first) <= 3:
            span = tokens[min(first, other) : max(last, other) + 1]
            if all(token.is_word for token in span):
                return " ".join(token.text.lower() for token in span)
    return " ".join(token.text.lower() for token in tokens[first : last + 1])
