"""The fixes that are applied with no person looking, the same in the editor and by `--fix`."""

from collections.abc import Iterable

from paronym.findings import Edit, Finding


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
