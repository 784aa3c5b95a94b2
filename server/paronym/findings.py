"""What the checker reports. Offsets count code points in the text that it was given."""

from dataclasses import dataclass
from typing import Literal

Severity = Literal["hint", "info", "warning", "error"]

NEAR_CERTAIN = 0.98


@dataclass(frozen=True, slots=True)
class Edit:
    start: int
    end: int
    text: str


@dataclass(frozen=True, slots=True)
class Replacement:
    """New text for a finding's span; `agreement` re-inflects the words that depend on it."""

    text: str
    probability: float
    agreement: tuple[Edit, ...] = ()


@dataclass(frozen=True, slots=True)
class Finding:
    start: int
    end: int
    text: str
    rule: str
    severity: Severity
    message: str
    probability: float
    replacements: tuple[Replacement, ...]
    # The dictionary forms of the written word and of the first replacement.
    pair: tuple[str, str] = ("", "")
    # The word with its most telling neighbour: what "accept this phrase" stores.
    phrase: str = ""
    # False where a person must look at the fix, however probable it is.
    is_automatic: bool = True

    @property
    def is_near_certain(self) -> bool:
        """Whether the first replacement may be applied without a person looking."""
        best = self.replacements[0].probability if self.replacements else 0
        return self.is_automatic and best >= NEAR_CERTAIN

    def edits(self, replacement: Replacement) -> list[Edit]:
        """Every change that a replacement makes, in the order of the text."""
        own = Edit(self.start, self.end, replacement.text)
        return sorted((own, *replacement.agreement), key=lambda edit: edit.start)


@dataclass(frozen=True, slots=True)
class AnalyzedWord:
    start: int
    end: int
    text: str
    lemma: str
    pos: str | None
    homonym: str | None
    rule: str | None


@dataclass(frozen=True, slots=True)
class GroupMember:
    word: str
    gloss: str
    partners: tuple[str, ...]


@dataclass(frozen=True, slots=True)
class Explanation:
    """What is known of one word in its sentence: its reading and the words it is confused with."""

    word: AnalyzedWord
    group: tuple[GroupMember, ...]
    note: str = ""
