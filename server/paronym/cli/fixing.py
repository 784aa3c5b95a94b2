"""Applying the near-certain fixes to a text, and showing them as a diff."""

import re
from collections.abc import Iterable, Sequence
from pathlib import PurePath

from paronym.findings import Edit, Finding

_LINE = re.compile(r"[^\n]*\n|[^\n]+")


def safe_fixes(findings: Iterable[Finding]) -> list[list[Edit]]:
    """The edits of each fix. Of two that touch the same word, the first is kept whole."""
    fixes = []
    taken: set[int] = set()
    for finding in findings:
        if finding.is_near_certain:
            edits = finding.edits(finding.replacements[0])
            touched = {at for edit in edits for at in range(edit.start, edit.end)}
            if taken.isdisjoint(touched):
                taken |= touched
                fixes.append(edits)
    return fixes


def apply_edits(text: str, edits: Sequence[Edit]) -> str:
    pieces = []
    done = 0
    for edit in sorted(edits, key=lambda edit: edit.start):
        pieces += [text[done : edit.start], edit.text]
        done = edit.end
    return "".join([*pieces, text[done:]])


def unified_diff(path: str, old: str, new: str) -> str:
    """With lines as `patch` counts them: only a line feed ends one."""
    import difflib

    name = PurePath(path).as_posix()
    # The tab tells `patch` where a name with spaces ends.
    name += "\t" if " " in name else ""
    lines = difflib.unified_diff(_LINE.findall(old), _LINE.findall(new), name, name)
    return "".join(
        line if line.endswith("\n") else f"{line}\n\\ No newline at end of file\n" for line in lines
    )
