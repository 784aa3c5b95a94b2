"""For people: the line with the word marked, the reason and the fix."""

import sys
import unicodedata
from itertools import groupby

from paronym.cli.console import paint, printable
from paronym.cli.located import Located
from paronym.cli.reports.concise import OR
from paronym.cli.reports.outcome import Outcome

_SEVERITY_STYLES = {"error": "1;31", "warning": "1;33", "info": "1;34", "hint": "1;36"}
_FRAME_STYLE, _FIX_STYLE = "1;34", "1;32"
_FIX = {"ru": "замена", "en": "fix"}
_MOST_REPLACEMENTS = 3


def write(outcome: Outcome) -> None:
    for located in outcome.findings:
        print(*_lines(located), sep="\n", end="\n\n")


def _lines(located: Located) -> list[str]:
    finding = located.finding
    line = located.in_cell.line if located.in_cell else located.start[0]
    style = _SEVERITY_STYLES[finding.severity]
    margin = " " * len(str(line))
    before, after = printable(located.before).lstrip(), printable(located.after).rstrip()
    written = printable(located.written)
    marks = " " * _width(before) + _paint("^" * _width(written), style)
    title = _paint(f"{finding.severity}[{finding.rule}]", style)
    lines = [
        f"{title}: {_paint(printable(finding.message), '1')}",
        f"{margin}{_paint('-->', _FRAME_STYLE)} {printable(located.place)}",
        _paint(f"{margin} |", _FRAME_STYLE),
        f"{_paint(f'{line} |', _FRAME_STYLE)} {before}{written}{after}",
        f"{_paint(f'{margin} |', _FRAME_STYLE)} {marks}",
    ]
    prefix = _paint(f"{margin} =", _FRAME_STYLE)
    return lines + [f"{prefix} {fixes}" for fixes in _fix_lines(located)]


def _fix_lines(located: Located) -> list[str]:
    """In the order of probability. Fixes of other words stand on a line apart."""
    pairs = list(zip(located.previews, located.finding.replacements, strict=True))
    lines: list[str] = []
    for _, alike in groupby(pairs[:_MOST_REPLACEMENTS], lambda pair: pair[0].is_elsewhere):
        label = (OR if lines else _FIX)[located.language]
        fixes = (
            f"{_paint(printable(str(preview)), _FIX_STYLE)} ({replacement.probability:.0%})"
            for preview, replacement in alike
        )
        lines.append(f"{label}: {', '.join(fixes)}")
    return lines


def _paint(text: str, style: str) -> str:
    return paint(text, style, sys.stdout)


def _width(text: str) -> int:
    """In cells of a terminal: a stress mark takes none, an emoji two."""
    return sum(
        2 if unicodedata.east_asian_width(sign) in "WF" else 1
        for sign in text
        if unicodedata.category(sign) not in ("Mn", "Me", "Cf")
    )
