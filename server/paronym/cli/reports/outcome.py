"""What a run of `paronym check` has to tell."""

from dataclasses import dataclass, field

from paronym.cli.located import Located


@dataclass
class Outcome:
    findings: list[Located] = field(default_factory=list)
    # A line for each thing that could not be done.
    errors: list[str] = field(default_factory=list)
    files_checked: int = 0
    fixes_made: int = 0
