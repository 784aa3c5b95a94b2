"""Spans that are not judged at all: names, abbreviations, scraps of words, and mere mentions."""

from collections.abc import Sequence
from functools import cache

from paronym.lexicon.vocabulary import vocabulary
from paronym.morphology.readings import readings
from paronym.scoring.suspects import Source, Suspect
from paronym.storage import SOURCES, read_toml
from paronym.text.normalising import fold
from paronym.text.tokens import NUMBER, SYMBOL, Token

_LONGEST_ABBREVIATION = 5
_LONGEST_CONTRAST = 5
_OPENERS = frozenset({'"', "—", ":", "(", ")", ".", "!", "?", "…", SYMBOL})


def is_exempt(tokens: Sequence[Token], index: int, suspect: Suspect) -> bool:
    end = index + suspect.length
    before = tokens[index - 1] if index else None
    after = tokens[end] if end < len(tokens) else None
    if _is_mentioned(before, after, suspect) or _is_contrasted(tokens, index, suspect):
        return True
    if _is_scrap(before, tokens[index], tokens[end - 1], after):
        return True
    if suspect.source.is_generated and _is_abbreviation(tokens, before, tokens[index], after):
        return True
    return suspect.source is not Source.PROJECT and _is_name(
        tokens, before, tokens[end - 1], suspect
    )


def _is_mentioned(before: Token | None, after: Token | None, suspect: Suspect) -> bool:
    if before is None:
        return False
    if after is not None and before.key == after.key == '"':
        return before.text not in "»”"
    # In «слово предоставляется гостю», the marker is only the verb's subject.
    is_predicate = suspect.source is Source.CURATED and suspect.replacement.endswith("тся")
    return before.key in _words("markers") and not is_predicate


def _is_contrasted(tokens: Sequence[Token], index: int, suspect: Suspect) -> bool:
    if suspect.source.is_generated:
        return False
    end, rival = index + suspect.length, fold(suspect.replacement)
    for side in (
        tokens[end : end + _LONGEST_CONTRAST],
        tokens[:index][: -_LONGEST_CONTRAST - 1 : -1],
    ):
        for distance, token in enumerate(side):
            if distance and token.key == rival:
                return True
            if token.key not in _words("contrasts"):
                break
    return False


def _is_scrap(before: Token | None, first: Token, last: Token, after: Token | None) -> bool:
    """Part of a word that a bracket, a hyphen or a sign cuts: «пред- и пост-», «готов(а)»."""
    if before and before.end == first.start and before.text in "-‐'’*@#\\":
        return before.text != "-" or before.start > 0
    return after is not None and after.start == last.end and after.text in "-‐'’(*@"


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


def _is_name(tokens: Sequence[Token], before: Token | None, last: Token, suspect: Suspect) -> bool:
    if not last.text[0].isupper() or (last.text.isupper() and len(last.text) > 1):
        return False
    if suspect.length > 1:
        return not _is_shouted(tokens)
    if before is None or before.key in _OPENERS:
        return before is not None and before.key == '"' and suspect.source.is_generated
    # A heading may have a capital in every word.
    return (
        not all(token.text[0].isupper() for token in tokens if token.is_word and len(token.key) > 3)
        or suspect.source.is_generated
    )


def _is_shouted(tokens: Sequence[Token]) -> bool:
    return all(token.text.isupper() for token in tokens if token.is_word)


@cache
def _words(name: str) -> frozenset[str]:
    return frozenset(read_toml(SOURCES / "mentions.toml")[name].split())
