"""The rules of one file, and the search for those that hold in a sentence."""

from collections.abc import Iterator, Sequence
from dataclasses import dataclass, field
from typing import NamedTuple

from paronym.morphology.rules.patterns import Pattern
from paronym.morphology.rules.surroundings import Inserts, Surroundings
from paronym.text.tokens import Token


class Example(NamedTuple):
    # Without the brackets; `start` and `end` are the offsets of what stood in them.
    text: str
    start: int
    end: int
    # False for a `counter`, which the rule must leave alone.
    matches: bool


@dataclass(eq=False, slots=True)
class Rule:
    name: str
    outcome: str
    # "path:line"
    place: str
    patterns: list[Pattern] = field(default_factory=list)
    exceptions: list[Pattern] = field(default_factory=list)
    examples: list[Example] = field(default_factory=list)
    properties: dict[str, str] = field(default_factory=dict)


class Match(NamedTuple):
    rule: Rule
    # The target is tokens[start:end].
    start: int
    end: int


class Section:
    """Rules in their order of precedence."""

    def __init__(self, rules: Sequence[Rule], default: str | None, inserts: Inserts) -> None:
        self.rules = rules
        self.default = default
        self._inserts = inserts
        # Most targets begin with a listed word, so most tokens cost one look-up.
        self._for_any_key: list[tuple[Rule, Pattern]] = []
        self._by_key: dict[str, list[tuple[Rule, Pattern]]] = {}
        for rule in rules:
            for pattern in rule.patterns:
                self._index(rule, pattern)

    def first_match(self, tokens: Sequence[Token], index: int) -> Match | None:
        """The first rule that holds with its target starting at `index`."""
        if not self._for_any_key and tokens[index].key not in self._by_key:
            return None
        return next(self._matches_at(Surroundings(tokens, self._inserts), index), None)

    def matches(self, tokens: Sequence[Token]) -> Iterator[Match]:
        """Every rule that holds anywhere in the sentence: by position, then in order."""
        around = Surroundings(tokens, self._inserts)
        for index, token in enumerate(tokens):
            if self._for_any_key or token.key in self._by_key:
                yield from self._matches_at(around, index)

    def _index(self, rule: Rule, pattern: Pattern) -> None:
        entry, keys = (rule, pattern), pattern.target[0].keys
        if keys is None:
            for entries in (self._for_any_key, *self._by_key.values()):
                entries.append(entry)
        for key in keys or ():
            self._by_key.setdefault(key, [*self._for_any_key]).append(entry)

    def _matches_at(self, around: Surroundings, index: int) -> Iterator[Match]:
        settled = None
        for rule, pattern in self._by_key.get(around.tokens[index].key, self._for_any_key):
            if rule is not settled and pattern.matches(around, index):
                settled = rule
                if not any(exception.matches(around, index) for exception in rule.exceptions):
                    yield Match(rule, index, index + len(pattern.target))
