"""A written span with one thing that it may have been meant as."""

from dataclasses import dataclass
from enum import Enum, auto

from paronym.findings import GroupMember
from paronym.lexicon.homophones import SoundAlike
from paronym.morphology.readings import Reading
from paronym.storage import Array


class Source(Enum):
    CURATED = auto()
    PROJECT = auto()
    AFFIX = auto()
    LETTER = auto()
    TYPO = auto()
    ENDING = auto()
    SPELLING = auto()
    HOMOPHONE = auto()

    @property
    def rule(self) -> str:
        return _RULES.get(self, "paronym")

    @property
    def is_generated(self) -> bool:
        """Whether the pair was found by its letters alone, and nobody has said it is confused."""
        return self not in (Source.CURATED, Source.PROJECT, Source.HOMOPHONE)


_RULES = {
    Source.LETTER: "typo",
    Source.TYPO: "typo",
    Source.ENDING: "typo",
    Source.SPELLING: "spelling",
    Source.HOMOPHONE: "homophone",
}


@dataclass(slots=True)
class Suspect:
    source: Source
    # In the passage, and in tokens.
    place: int
    length: int
    # Lower case; it may hold ё.
    replacement: str
    # The written and the meant word: lemmas for paronyms, folded spellings for the rest.
    pair: tuple[str, str]
    # log P(written | the replacement was meant).
    prior: float
    # The log-odds by the context model alone, plus the most that other evidence is likely to add.
    lead: float
    # What context rules add to the log-odds.
    by_rules: float = 0.0
    reading: Reading | None = None
    members: tuple[GroupMember, GroupMember] | None = None
    note: str = ""
    sound_alike: SoundAlike | None = None


@dataclass(frozen=True)
class Gate:
    """Lets through the few candidates that are worth inflecting and weighing in full."""

    # The log-odds from which a finding is reported.
    least: float

    def may_pass(self, upper_bounds: Array) -> Array:
        return upper_bounds >= self.least

    def passes(self, leads: Array) -> Array:
        """Calibration draws lots here instead."""
        return self.may_pass(leads)
