"""SARIF 2.1.0, which code-scanning services read."""

import os
from collections.abc import Sequence
from pathlib import Path
from typing import Any
from urllib.parse import quote

from paronym.cli.console import as_json
from paronym.cli.located import Located
from paronym.cli.reports.concise import one_line
from paronym.cli.version import version
from paronym.findings import Edit

_LEVELS = {"error": "error", "warning": "warning", "info": "note", "hint": "note"}
_RULES = {
    "paronym": "A word is used in place of a similar word with another meaning.",
    "typo": "A slip of the finger has made another real word.",
    "homophone": "A spelling is used in place of another that sounds the same.",
    "spelling": "A word is not in the dictionary.",
    "homonym": "A form can be read as more than one part of speech.",
}


def write(findings: Sequence[Located]) -> None:
    rules = [{"id": rule, "shortDescription": {"text": text}} for rule, text in _RULES.items()]
    run = {
        "tool": {"driver": {"name": "paronym", "version": version(), "rules": rules}},
        "columnKind": "unicodeCodePoints",
        "results": [_result(located) for located in findings],
    }
    print(as_json({"version": "2.1.0", "runs": [run]}, indent=1))


def _result(located: Located) -> dict[str, Any]:
    finding, path = located.finding, Path(located.path)
    file = {"uri": path.as_uri() if path.is_absolute() else quote(os.fsencode(path.as_posix()))}
    names = ("startLine", "startColumn", "endLine", "endColumn")
    region = dict(zip(names, (*located.start, *located.end), strict=True))
    fixes = [
        {
            "description": {"text": preview},
            "artifactChanges": [
                {"artifactLocation": file, "replacements": list(map(_change, finding.edits(fix)))}
            ],
        }
        for preview, fix in zip(located.previews, finding.replacements, strict=True)
    ]
    return {
        "ruleId": finding.rule,
        "level": _LEVELS[finding.severity],
        "message": {"text": one_line(located)},
        "locations": [{"physicalLocation": {"artifactLocation": file, "region": region}}],
        "fixes": fixes,
        "properties": {"probability": float(finding.probability)},
    }


def _change(edit: Edit) -> dict[str, Any]:
    return {
        "deletedRegion": {"charOffset": edit.start, "charLength": edit.end - edit.start},
        "insertedContent": {"text": edit.text},
    }
