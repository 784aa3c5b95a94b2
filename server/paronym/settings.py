"""What a caller may tell the checker. Reading these from files is the job of `project`."""

from collections.abc import Mapping
from dataclasses import dataclass, field
from typing import Literal, get_args

# "on" lets the severity follow the probability.
RuleLevel = Literal["off", "on", "hint", "info", "warning", "error"]
Language = Literal["ru", "en"]

DEFAULT_RULES: Mapping[str, RuleLevel] = {
    "paronym": "on",
    "typo": "on",
    "ending": "on",
    "homophone": "on",
    "spelling": "off",
    "homonym": "off",
}


@dataclass(frozen=True)
class ProjectGroup:
    """Words that one project confuses, and the partners that tell them apart."""

    words: tuple[str, ...]
    note: str = ""
    contexts: Mapping[str, tuple[str, ...]] = field(default_factory=dict)


@dataclass(frozen=True)
class Settings:
    accept: tuple[str, ...] = ()
    accept_families: tuple[str, ...] = ()
    ignore_pairs: tuple[tuple[str, str], ...] = ()
    groups: tuple[ProjectGroup, ...] = ()
    rules: Mapping[str, RuleLevel] = field(default_factory=dict)
    # The least probability of an error that is reported.
    threshold: float = 0.5
    language: Language = "ru"
    homonym_types_off: frozenset[str] = frozenset()
    # Counts from `paronym learn`.
    learned: Mapping[str, int] = field(default_factory=dict)
    # Whether the string literals of programs are checked, besides their comments.
    string_literals: bool = False

    def __post_init__(self) -> None:
        if not 0 <= self.threshold <= 1:
            raise ValueError(f"the threshold is a probability from 0 to 1, not {self.threshold}")
        for rule, level in self.rules.items():
            if rule not in DEFAULT_RULES or level not in get_args(RuleLevel):
                raise ValueError(f"no such rule or level: {rule} = {level!r}")

    def level(self, rule: str) -> RuleLevel:
        # Settings written when wrong endings were reported as `typo` keep their effect.
        if rule == "ending" and rule not in self.rules:
            rule = "typo"
        return self.rules.get(rule, DEFAULT_RULES[rule])
