"""A written span with one thing that it may have been meant as, and the terms of the search."""

from dataclasses import dataclass, field

from paronym.findings import GroupMember
from paronym.lexicon.homophone_rules import Verdict
from paronym.lexicon.homophones import SoundAlike
from paronym.lexicon.project_groups import ProjectGroups
from paronym.morphology.readings import Reading
from paronym.storage import Array


@dataclass(frozen=True, slots=True)
class Origin:
    """Where a candidate comes from, and what follows from that. A worker sends back a copy."""

    name: str
    # The rule that reports it.
    rule: str
    # The combiner that weighs its evidence. With none, the candidate's `estimate` is final.
    combiner: str | None
    # Above 0 where somebody has listed the pair. Of two origins with one fix, the higher is kept.
    authority: int = 0
    # Whether a document that uses the word throughout speaks for it.
    may_be_a_term: bool = True

    @property
    def is_generated(self) -> bool:
        return self.authority <= 0


@dataclass(slots=True)
class Candidate:
    origin: Origin
    # In the passage, and in tokens.
    place: int
    length: int
    # Lower case; it may hold ё.
    replacement: str
    # The written and the meant word: lemmas for paronyms, folded spellings for the rest.
    pair: tuple[str, str]
    # log P(written | the replacement was meant).
    prior: float
    # The log-odds of the error by the evidence that is cheap.
    estimate: float
    verdict: Verdict | None = None
    # Log-odds that the source adds to the combiner's.
    support: float = 0.0
    reading: Reading | None = None
    members: tuple[GroupMember, GroupMember] | None = None
    note: str = ""
    sound_alike: SoundAlike | None = None


@dataclass(frozen=True)
class Search:
    # The log-odds from which a finding is reported.
    least: float
    rules: frozenset[str]
    project_groups: ProjectGroups = field(default_factory=lambda: ProjectGroups(()))
    homonym_types_off: frozenset[str] = frozenset()

    def wants(self, origin: Origin) -> bool:
        return origin.rule in self.rules

    def may_pass(self, estimates: Array, margin: float) -> Array:
        """Whether `margin` more, the most that later steps are likely to add, would be enough."""
        return estimates + margin >= self.least

    def passes(self, estimates: Array, margin: float) -> Array:
        """The last screen, before a candidate is weighed in full. Calibration draws lots here."""
        return self.may_pass(estimates, margin)
