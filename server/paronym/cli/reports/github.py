"""Workflow commands, which GitHub Actions shows as annotations."""

from collections.abc import Sequence
from pathlib import PurePath

from paronym.cli.located import Located
from paronym.cli.reports.concise import one_line

_COMMANDS = {"error": "error", "warning": "warning", "info": "notice", "hint": "notice"}
_IN_MESSAGE = str.maketrans({"%": "%25", "\r": "%0D", "\n": "%0A"})
_IN_PROPERTY = _IN_MESSAGE | str.maketrans({":": "%3A", ",": "%2C"})


def write(findings: Sequence[Located]) -> None:
    for located in findings:
        (line, column), (end_line, end_column) = located.start, located.end
        properties = {
            "title": f"paronym ({located.finding.rule})",
            "file": PurePath(located.path).as_posix(),
            "line": line,
            "endLine": end_line,
        }
        # GitHub refuses columns on an annotation of several lines.
        if line == end_line:
            properties |= {"col": column, "endColumn": end_column}
        listed = ",".join(
            f"{key}={str(it).translate(_IN_PROPERTY)}" for key, it in properties.items()
        )
        message = one_line(located).translate(_IN_MESSAGE)
        print(f"::{_COMMANDS[located.finding.severity]} {listed}::{message}")
