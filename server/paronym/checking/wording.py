"""The findings of one sentence: each error with its message, and fixes in the writer's spelling."""

from collections.abc import Iterator, Sequence

from paronym.checking import messages
from paronym.checking.ranking import Fix, errors_in
from paronym.checking.sentence_cache import JudgedSentence
from paronym.findings import NEAR_CERTAIN, Edit, Finding, Replacement, Severity
from paronym.lexicon.accepted import Accepted
from paronym.lexicon.line_breaks import read_tokens
from paronym.morphology.inflection import match_spelling
from paronym.morphology.readings import readings
from paronym.morphology.reinflection import reagree
from paronym.scoring.decision.reasons import Ground
from paronym.scoring.judge import Judgement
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
# A spelling less likely than this does not keep ё out of a fix.
_LEAST_SCORE = 0.05
# Words between the two of a phrase.
_MOST_BETWEEN = 2


class Wording:
    def __init__(self, settings: Settings) -> None:
        self._settings = settings
        self._accepted = Accepted(settings)

    def findings(
        self, sentence: JudgedSentence, terms: frozenset[int], uses_yo: bool
    ) -> list[Finding]:
        """With offsets in the sentence."""
        tokens = read_tokens(sentence.text)
        errors = errors_in(tokens, sentence.judgements, terms, self._settings, self._accepted)
        found = (self._finding(tokens, fixes, uses_yo) for fixes in errors)
        return [*self._hints(sentence, tokens), *found]

    def _finding(self, tokens: Sequence[Token], fixes: list[Fix], uses_yo: bool) -> Finding:
        best, language = fixes[0].judgement, self._settings.language
        span = _span(tokens, best)
        written, probability = _text(span), min(sum(it.probability for it in fixes), 1.0)
        first = _replacement(tokens, fixes[0], uses_yo)
        clue = _clue(tokens, best, first)
        message = messages.reason(best.candidate, first.text, best.ground, clue, language)
        replacements = [first]
        for fix in fixes[1:_MOST_REPLACEMENTS]:
            if fix.probability < _LEAST_SHARE * first.probability:
                break
            replacement = _replacement(tokens, fix, uses_yo)
            if fix.judgement.token != best.token:
                other = tokens[fix.judgement.token]
                message += " " + messages.other_word(other.text, replacement.text, language)
                edit = Edit(other.start, other.end, replacement.text)
                replacement = Replacement(written, fix.probability, (edit,))
            replacements.append(replacement)
        rule = best.candidate.origin.rule
        return Finding(
            start=span[0].start,
            end=span[-1].end,
            text=written,
            rule=rule,
            severity=self._severity(rule, probability),
            message=message,
            probability=probability,
            replacements=tuple(replacements),
            pair=best.candidate.pair,
            phrase=_phrase(tokens, best),
            is_automatic=best.is_safe and not first.agreement,
        )

    def _hints(self, sentence: JudgedSentence, tokens: Sequence[Token]) -> Iterator[Finding]:
        for index, resolved in sentence.doubts:
            if not self._accepted.covers(tokens, index, 1):
                start, end, text, _ = tokens[index]
                message = messages.two_readings(text, resolved, self._settings.language)
                severity, doubt = self._severity("homonym", 0), 1 - resolved.probability
                yield Finding(start, end, text, "homonym", severity, message, doubt, ())

    def _severity(self, rule: str, probability: float) -> Severity:
        level = self._settings.level(rule)
        if level != "on" and level != "off":
            return level
        return next(name for least, name in _SEVERITIES if probability >= least)


def _span(tokens: Sequence[Token], judgement: Judgement) -> Sequence[Token]:
    return tokens[judgement.token : judgement.token + judgement.candidate.length]


def _text(tokens: Sequence[Token]) -> str:
    return " ".join(token.text for token in tokens)


def _replacement(tokens: Sequence[Token], fix: Fix, uses_yo: bool) -> Replacement:
    candidate, written = fix.judgement.candidate, _text(_span(tokens, fix.judgement))
    if candidate.reading is None:
        spelled = " ".join(map(_with_yo, candidate.replacement.split()))
        return Replacement(match_spelling(written, spelled, uses_yo), fix.probability)
    agreement = reagree(tokens, fix.judgement.token, candidate.reading, candidate.pair[1])
    text = match_spelling(written, candidate.replacement, uses_yo)
    return Replacement(text, fix.probability, agreement)


def _with_yo(word: str) -> str:
    """The dictionary's spelling of a folded word, if it has only one."""
    spellings = {it.parse.word for it in readings(word) if it.score > _LEAST_SCORE}
    return min(spellings) if len(spellings) == 1 and fold(min(spellings)) == word else word


def _clue(tokens: Sequence[Token], judgement: Judgement, fix: Replacement) -> str:
    """The other word; for a collocation, both words as they should stand."""
    if judgement.clue is None:
        return ""
    mended = {edit.start: edit.text for edit in fix.agreement}
    mended[tokens[judgement.token].start] = fix.text
    words = [mended.get(token.start, token.text) for token in tokens]
    if not words[0].isupper() or len(words[0]) == 1:
        words[0] = words[0].lower()
    if judgement.ground is not Ground.COLLOCATION:
        return words[judgement.clue]
    first, last = sorted((judgement.token, judgement.clue))
    between = tokens[first + 1 : last]
    if len(between) <= _MOST_BETWEEN and all(token.is_word for token in between):
        return " ".join(words[first : last + 1])
    return f"{words[first]} … {words[last]}"


def _phrase(tokens: Sequence[Token], judgement: Judgement) -> str:
    first, last = judgement.token, judgement.token + judgement.candidate.length - 1
    for other in (judgement.clue, last + 1, first - 1):
        if other is not None and 0 <= other < len(tokens):
            span = tokens[min(first, other) : max(last, other) + 1]
            if abs(other - first) <= _MOST_BETWEEN + 1 and all(token.is_word for token in span):
                return _text(span).lower()
    return _text(tokens[first : last + 1]).lower()
