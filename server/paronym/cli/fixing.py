"""Applying the near-certain fixes to a text."""

from collections.abc import Iterable, Sequence

from paronym.findings import Edit, Finding
from paronym.project.fixes import safe_fixes


def apply_safe_fixes(text: str, findings: Iterable[Finding]) -> tuple[int, str]:
    """The number of fixes, and the new text."""
    fixes = safe_fixes(findings)
    return len(fixes), apply_edits(text, [edit for edits in fixes for edit in edits])


def apply_edits(text: str, edits: Sequence[Edit]) -> str:
    pieces = []
    done = 0
    for edit in sorted(edits, key=lambda edit: edit.start):
        pieces += [text[done : edit.start], edit.text]
        done = edit.end
    return "".join([*pieces, text[done:]])
