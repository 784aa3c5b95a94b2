"""Spans that are not judged at all: names, abbreviations, scraps, variants and mere mentions."""

from collections.abc import Sequence
from functools import cache

from paronym.lexicon.vocabulary import vocabulary
from paronym.morphology.readings import readings
from paronym.scoring.candidate import Candidate
from paronym.scoring.candidates.paronyms import CURATED
from paronym.scoring.candidates.project import PROJECT
from paronym.storage import SOURCES, read_toml
from paronym.text.normalising import fold
from paronym.text.tokens import NUMBER, SYMBOL, Token

_LONGEST_ABBREVIATION = 5
_LONGEST_CONTRAST = 5
_LONGEST_EXAMPLE = 5
_OPENERS = frozenset({'"', "—", ":", "(", ")", ".", "!", "?", "…", SYMBOL})


def is_exempt(tokens: Sequence[Token], index: int, candidate: Candidate) -> bool:
    end = index + candidate.length
    before = tokens[index - 1] if index else None
    after = tokens[end] if end < len(tokens) else None
    if candidate.origin.is_generated and _is_variant_or_echo(before, after, candidate):
        return True
    if _is_mentioned(tokens, index, candidate) or _is_contrasted(tokens, index, candidate):
        return True
    if _is_scrap(before, tokens[index], tokens[end - 1], after) or _is_starred(tokens, index, end):
        return True
    if candidate.origin.is_generated and _is_abbreviation(tokens, before, tokens[index], after):
        return True
    return candidate.origin != PROJECT and _is_name(tokens, before, tokens[end - 1], candidate)


def may_be_quoted(tokens: Sequence[Token], index: int, length: int) -> bool:
    """In a short quotation, or after «слово» or the like, an error may be an example of one."""
    is_marked = any(it.key in _words("markers") for it in tokens[max(0, index - 2) : index])
    return is_marked or 0 < _quotation_length(tokens, index, length) <= _LONGEST_EXAMPLE


def _quotation_length(tokens: Sequence[Token], index: int, length: int) -> int:
    """In tokens, of the quotation that holds a span; 0 if none does."""
    marks = [at for at, token in enumerate(tokens) if token.key == '"']
    before, after = [at for at in marks if at < index], [at for at in marks if at >= index + length]
    if not before or not after:
        return 0
    mark = tokens[before[-1]].text
    closes = mark in "»”" or (
        mark in '"“' and len(before) % 2 == 0 and tokens[after[0]].text != "”"
    )
    return 0 if closes else after[0] - before[-1] - 1


def _is_mentioned(tokens: Sequence[Token], index: int, candidate: Candidate) -> bool:
    if index == 0:
        return False
    if _quotation_length(tokens, index, candidate.length) == candidate.length:
        return True
    # In «слово предоставляется гостю», the marker is only the verb's subject.
    is_predicate = candidate.origin == CURATED and candidate.replacement.endswith("тся")
    return tokens[index - 1].key in _words("markers") and not is_predicate


def _is_variant_or_echo(before: Token | None, after: Token | None, candidate: Candidate) -> bool:
    """Another right spelling of the same word, or one of a repeat, which is judged as a whole."""
    is_echo = any(it and it.key == candidate.pair[0] for it in (before, after))
    return is_echo or "/".join(sorted(candidate.pair)) in _words("variants")


def _is_contrasted(tokens: Sequence[Token], index: int, candidate: Candidate) -> bool:
    if candidate.origin.is_generated:
        return False
    end, meant = index + candidate.length, fold(candidate.replacement)
    for side in (
        tokens[end : end + _LONGEST_CONTRAST],
        tokens[:index][: -_LONGEST_CONTRAST - 1 : -1],
    ):
        for distance, token in enumerate(side):
            if distance and token.key == meant:
                return True
            if token.key not in _words("contrasts"):
                break
    return False


def _is_scrap(before: Token | None, first: Token, last: Token, after: Token | None) -> bool:
    """Part of a word that a bracket, a hyphen or a sign cuts: «пред- и пост-», «готов(а)»."""
    if before and before.end == first.start and before.text in "-‐'’@#\\":
        return before.text != "-" or before.start > 0
    return after is not None and after.start == last.end and after.text in "-‐'’(@"


def _is_starred(tokens: Sequence[Token], index: int, end: int) -> bool:
    """Part of a word with stars for some of its letters. Stars around a word only stress it."""
    for edge, step in ((index, -1), (end - 1, 1)):
        at = edge
        while 0 <= at + step < len(tokens) and _touch(tokens[at], tokens[at + step]):
            at += step
            if tokens[at].text != "*":
                if tokens[at].is_word and abs(at - edge) > 1:
                    return True
                break
    return False


def _touch(one: Token, other: Token) -> bool:
    return one.end == other.start or other.end == one.start


def _is_abbreviation(
    tokens: Sequence[Token], before: Token | None, token: Token, after: Token | None
) -> bool:
    if len(token.key) > _LONGEST_ABBREVIATION:
        return False
    if len(token.key) > 1 and token.text.isupper() and not _is_shouted(tokens):
        return True
    if after and after.key in (".", ")") and len(token.key) <= 2:
        return True
    if after and after.key == "." and after is not tokens[-1]:
        return True
    is_counted = before is not None and before.key == NUMBER
    if is_counted and len(token.key) <= 2:
        return True
    if not vocabulary().is_abbreviation(token.key):
        return False
    # «сто», «пол» and «тур» are plain words too, unless a number or a full stop says otherwise.
    is_marked = is_counted or (after is not None and after.key == ".")
    return is_marked or all("Abbr" in it.grammemes for it in readings(token.key))


def _is_name(
    tokens: Sequence[Token], before: Token | None, last: Token, candidate: Candidate
) -> bool:
    if not last.text[0].isupper() or (last.text.isupper() and len(last.text) > 1):
        return False
    if candidate.length > 1:
        return not _is_shouted(tokens)
    if before is None or before.key in _OPENERS:
        return before is not None and before.key == '"' and candidate.origin.is_generated
    # A heading may have a capital in every word.
    return (
        not all(token.text[0].isupper() for token in tokens if token.is_word and len(token.key) > 3)
        or candidate.origin.is_generated
    )


def _is_shouted(tokens: Sequence[Token]) -> bool:
    return all(token.text.isupper() for token in tokens if token.is_word)


@cache
def _words(name: str) -> frozenset[str]:
    return frozenset(read_toml(SOURCES / "mentions.toml")[name].split())
