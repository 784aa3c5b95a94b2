"""Workflow commands, which GitHub Actions shows as annotations."""

from paronym.cli import console
from paronym.cli.reports.concise import annotation
from paronym.cli.reports.outcome import Outcome
from paronym.cli.reports.repository_paths import from_repository_root

_COMMANDS = {"error": "error", "warning": "warning", "info": "notice", "hint": "notice"}
_IN_MESSAGE = str.maketrans({"%": "%25", "\r": "%0D", "\n": "%0A"})
_IN_PROPERTY = _IN_MESSAGE | str.maketrans({":": "%3A", ",": "%2C"})


def write(outcome: Outcome) -> None:
    console.write_utf8_from_now_on()
    for located in outcome.findings:
        (line, column), (end_line, end_column) = located.start, located.end
        properties = {
            "title": f"paronym ({located.finding.rule})",
            "file": from_repository_root(located.path).as_posix(),
            "line": line,
            "endLine": end_line,
        }
        # GitHub refuses columns on an annotation of several lines.
        if line == end_line:
            properties |= {"col": column, "endColumn": end_column}
        listed = ",".join(
            f"{key}={str(it).translate(_IN_PROPERTY)}" for key, it in properties.items()
        )
        message = annotation(located).translate(_IN_MESSAGE)
        print(f"::{_COMMANDS[located.finding.severity]} {listed}::{message}")
