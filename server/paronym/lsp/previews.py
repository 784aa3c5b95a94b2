"""What a fix changes, in a few words."""

from collections.abc import Sequence
from itertools import pairwise
from typing import NamedTuple

from paronym.findings import Edit, Finding, Replacement


class Preview(NamedTuple):
    # None if the underlined word is among those that change, which needs no saying.
    old: str | None
    new: str


def real_edits(finding: Finding, replacement: Replacement) -> list[Edit]:
    """A fix may leave the underlined word as it is, and make another agree with it."""
    if replacement.text == finding.text and replacement.agreement:
        return sorted(replacement.agreement, key=lambda edit: edit.start)
    return finding.edits(replacement)


def preview_of(finding: Finding, replacement: Replacement, text: str) -> Preview:
    edits = real_edits(finding, replacement)
    new = _joined([edit.text for edit in edits], edits, text)
    if any(edit.start == finding.start for edit in edits):
        return Preview(None, new)
    return Preview(_joined([text[edit.start : edit.end] for edit in edits], edits, text), new)


def _joined(words: Sequence[str], edits: Sequence[Edit], text: str) -> str:
    """With an ellipsis for the words between them that stay."""
    gaps = (" " if text[a.end : b.start].isspace() else " … " for a, b in pairwise(edits))
    return "".join(gap + word for gap, word in zip(("", *gaps), words, strict=True))
