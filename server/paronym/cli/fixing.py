"""Applying the near-certain fixes to a text, and showing them as a diff."""

import re
from collections.abc import Iterable, Sequence
from pathlib import PurePath

from paronym.findings import Edit, Finding
from paronym.project.fixes import safe_fixes

_LINE = re.compile(r"[^\n]*\n|[^\n]+")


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
