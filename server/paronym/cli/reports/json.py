"""One JSON array. Its fields are a promise to outside programs: add, but never change."""

from dataclasses import asdict
from typing import Any

from paronym.cli.console import print_json_array
from paronym.cli.located import Located
from paronym.cli.reports.outcome import Outcome


def write(outcome: Outcome) -> None:
    print_json_array(map(_row, outcome.findings))


def _row(located: Located) -> dict[str, Any]:
    finding = located.finding
    cell, cell_line, cell_column = located.in_cell or (None, None, None)
    return {
        "path": located.path,
        "start": finding.start,
        "end": finding.end,
        "line": located.start[0],
        "column": located.start[1],
        "cell": cell,
        "cell_line": cell_line,
        "cell_column": cell_column,
        "text": finding.text,
        "rule": finding.rule,
        "severity": finding.severity,
        "message": finding.message,
        "probability": float(finding.probability),
        "automatic": bool(finding.is_near_certain),
        "replacements": [
            {
                "text": replacement.text,
                "probability": float(replacement.probability),
                "agreement": [asdict(edit) for edit in replacement.agreement],
            }
            for replacement in finding.replacements
        ],
    }
