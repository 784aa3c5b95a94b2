"""The findings in a whole document of each genre, so that a change of behaviour shows in review.

A snapshot records what the checker does, misses included. To rewrite them, and then read the diff:

    UPDATE_SNAPSHOTS=1 pytest tests/snapshots
"""

import os
from pathlib import Path

import pytest

from paronym import Checker

FORMATS = {".txt": "text", ".md": "markdown"}
DOCUMENTS = sorted(it for it in Path(__file__).parent.iterdir() if it.suffix in FORMATS)


def describe(text, finding):
    """With no probability or severity, which move with every training."""
    before = text[: finding.start].split("\n")
    place = f"{len(before)}:{len(before[-1]) + 1}"
    edits = finding.edits(finding.replacements[0]) if finding.replacements else []
    fix = ", ".join(f"{text[it.start : it.end]} → {it.text}" for it in edits) or finding.text
    manner = "automatic" if finding.is_near_certain else "manual"
    return f"{place} {finding.rule} {manner}: {fix}\n    {finding.message}\n"


@pytest.mark.parametrize("document", DOCUMENTS, ids=lambda it: it.stem)
def test_findings_are_as_recorded(document):
    text = document.read_text("utf-8")
    findings = Checker().check(text, FORMATS[document.suffix])
    found = "".join(describe(text, finding) for finding in findings)
    snapshot = document.with_suffix(".snapshot")
    if os.environ.get("UPDATE_SNAPSHOTS") == "1":
        snapshot.write_text(found, "utf-8", newline="\n")

    assert found == snapshot.read_text("utf-8")
    # Each document has errors of every rule, so no rewriting can record that a rule fell silent.
    assert {finding.rule for finding in findings} == {"paronym", "homophone", "ending", "typo"}
