"""What the context rules of dictionaries/ru/homophones/rules say of a sound-alike."""

from collections.abc import Sequence
from functools import cache
from typing import NamedTuple

from paronym.lexicon.homophone_sources import FOLDER
from paronym.lexicon.homophones import SoundAlike
from paronym.morphology.rules.book import Match, Section
from paronym.morphology.rules.parser import load_rules
from paronym.text.tokens import Token

OUTCOMES = ("wrong", "surely wrong", "right", "surely right")


class Verdict(NamedTuple):
    rule: str
    # Said of the spelling as written.
    wrong: bool
    certain: bool


def verdict(tokens: Sequence[Token], candidate: SoundAlike) -> Verdict | None:
    """None where no rule holds, and statistics must decide alone."""
    if candidate.always_wrong:
        return Verdict("always-wrong", wrong=True, certain=True)
    section = sections().get(candidate.name)
    match = section.first_match(tokens, candidate.index) if section else None
    if match is None or match.end != candidate.index + candidate.length:
        return None
    return verdict_of(match)


def verdict_of(match: Match) -> Verdict:
    """What a rule with one of the `OUTCOMES` says where it holds."""
    outcome = match.rule.outcome
    return Verdict(match.rule.name, outcome.endswith("wrong"), outcome.startswith("surely"))


@cache
def sections() -> dict[str, Section]:
    """The rules for each set or class of sound-alikes. A section may be named after several."""
    book = load_rules(FOLDER / "rules" / "all.rules", outcomes=OUTCOMES)
    return {name: section for names, section in book.items() for name in names.split()}
