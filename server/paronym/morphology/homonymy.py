"""Chooses one reading for each word: by a context rule if one holds, else by the tagger."""

from collections.abc import Sequence
from functools import cache, lru_cache
from operator import itemgetter
from typing import NamedTuple

from paronym.errors import DictionaryError
from paronym.morphology.conversions import all_readings
from paronym.morphology.homonym_types import CLASSES, HOMONYM_TYPES, class_of, homonym_type
from paronym.morphology.readings import Reading
from paronym.morphology.rules.book import Section
from paronym.morphology.rules.parser import load_rules
from paronym.morphology.tagger import Weighed, tagger
from paronym.storage import SOURCES
from paronym.text.tokens import Token

__all__ = ["HOMONYM_TYPES", "Resolved", "resolve", "resolve_word"]

RULES = SOURCES / "homonymy" / "types.rules"

# How much a rule that holds multiplies the odds of its outcome.
_RULE_ODDS = 10.0
# A type's default wins where the tagger gives it this much against the leader: a near tie.
_DEFAULT_FROM = 0.49
_PROBABILITY = itemgetter(0)


class Resolved(NamedTuple):
    reading: Reading
    # One of HOMONYM_TYPES; None for other words, and where the type is switched off.
    homonym: str | None
    # The rule that chose the part of speech; None where the tagger did.
    rule: str | None
    # Of the chosen part of speech against the runner-up's alone; 1 where there is no runner-up.
    probability: float
    # A homonym's likeliest reading in its next likeliest part of speech.
    runner_up: Reading | None


def resolve(
    tokens: Sequence[Token], types_off: frozenset[str] = frozenset()
) -> list[Resolved | None]:
    """For each token of one sentence; None for what is not a Russian word."""
    indices = [index for index, token in enumerate(tokens) if token.is_word]
    resolved: list[Resolved | None] = [None] * len(tokens)
    for index, weighed in zip(indices, tagger().weigh(tokens, indices), strict=True):
        resolved[index] = _choose(tokens, index, weighed, types_off)
    return resolved


def resolve_word(
    tokens: Sequence[Token], index: int, types_off: frozenset[str] = frozenset()
) -> Resolved:
    """What `resolve` gives for one word, at a cost that does not grow with the sentence."""
    if not tokens[index].is_word:
        raise ValueError(f"{tokens[index].text!r} is not a Russian word")
    return _choose(tokens, index, tagger().weigh(tokens, [index])[0], types_off)


@cache
def control_structures() -> dict[str, Section]:
    """The ordered rules and the default of each type."""
    sections = load_rules(RULES, outcomes=sorted(set(CLASSES.values())))
    if unknown := sections.keys() - HOMONYM_TYPES:
        raise DictionaryError(f"{RULES}: the section {min(unknown)!r} is not a type of homonyms")
    return sections


def _choose(
    tokens: Sequence[Token], index: int, weighed: Weighed, types_off: frozenset[str]
) -> Resolved:
    if len(weighed) == 1:
        return Resolved(weighed[0][1], None, None, 1.0, None)
    word = tokens[index].text.lower()
    homonym = _type_of(word)
    if homonym is None:
        return Resolved(max(weighed, key=_PROBABILITY)[1], None, None, 1.0, None)
    shares: dict[str, float] = {}
    best: dict[str, Reading] = {}
    for probability, reading in sorted(weighed, key=_PROBABILITY, reverse=True):
        name = class_of(reading)
        shares[name] = shares.get(name, 1e-9) + probability
        best.setdefault(name, reading)
    ranked = sorted(shares, key=shares.__getitem__, reverse=True)
    if homonym in types_off or len(ranked) == 1:
        usual = best.get(class_of(all_readings(word)[0]), best[ranked[0]])
        return Resolved(usual, None, None, 1.0, None)

    chosen, rule, lift = ranked[0], None, 1.0
    if section := control_structures().get(homonym):
        match = section.first_match(tokens, index)
        if match and match.rule.outcome in shares:
            chosen, rule, lift = match.rule.outcome, match.rule.name, _RULE_ODDS
        elif section.default == ranked[1] and _against(shares, *ranked[1::-1]) >= _DEFAULT_FROM:
            chosen, rule = ranked[1], "default"
    runner_up = next(name for name in ranked if name != chosen)
    shares[chosen] *= lift
    probability = max(0.5, _against(shares, chosen, runner_up))
    return Resolved(best[chosen], homonym, rule, probability, best[runner_up])


def _against(shares: dict[str, float], one: str, other: str) -> float:
    return shares[one] / (shares[one] + shares[other])


@lru_cache(maxsize=1 << 12)
def _type_of(word: str) -> str | None:
    return homonym_type(all_readings(word))
