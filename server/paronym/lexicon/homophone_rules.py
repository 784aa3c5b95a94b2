"""What the context rules of dictionaries/ru/homophones/rules say of a sound-alike."""

import re
from collections.abc import Sequence
from functools import cache
from typing import NamedTuple

from paronym.lexicon.homophone_sources import FOLDER
from paronym.lexicon.homophones import SoundAlike
from paronym.morphology.rules.book import Match, Section
from paronym.morphology.rules.parser import load_rules
from paronym.text.tokens import Token

OUTCOMES = ("wrong", "surely wrong", "right", "surely right")

# Анти-Дюринг, Ростов-на-Дону. Rules cannot see a capital inside a token.
_INNER_CAPITAL = re.compile("[а-яё]-[А-ЯЁ]")


class Verdict(NamedTuple):
    rule: str
    # Said of the spelling as written.
    wrong: bool
    certain: bool


def verdict(tokens: Sequence[Token], candidate: SoundAlike) -> Verdict | None:
    """None where no rule holds, and statistics must decide alone."""
    if candidate.always_wrong:
        return Verdict("always-wrong", wrong=True, certain=True)
    if _INNER_CAPITAL.search(tokens[candidate.index].text):
        return Verdict("hyphen-before-a-name", wrong=False, certain=True)
    section = sections().get(candidate.name)
    if section is None:
        return None
    match = section.first_match(tokens, candidate.index)
    if match and match.end == candidate.index + candidate.length:
        return verdict_of(match)
    return _verdict("default", section.default) if section.default else None


def verdict_of(match: Match) -> Verdict:
    """What a rule with one of the `OUTCOMES` says where it holds."""
    return _verdict(match.rule.name, match.rule.outcome)


def _verdict(rule: str, outcome: str) -> Verdict:
    return Verdict(rule, outcome.endswith("wrong"), outcome.startswith("surely"))


@cache
def sections() -> dict[str, Section]:
    """The rules for each set or class of sound-alikes. A section may be named after several."""
    book = load_rules(FOLDER / "rules" / "all.rules", outcomes=OUTCOMES)
    return {name: section for names, section in book.items() for name in names.split()}
