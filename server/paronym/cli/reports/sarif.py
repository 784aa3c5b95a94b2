"""SARIF 2.1.0, which code-scanning services read."""

import os
from typing import Any
from urllib.parse import quote

from paronym.cli import console
from paronym.cli.located import Located
from paronym.cli.reports.concise import annotation
from paronym.cli.reports.outcome import Outcome
from paronym.cli.reports.repository_paths import from_repository_root
from paronym.cli.reports.sarif_rules import rule_descriptors
from paronym.cli.version import version
from paronym.findings import Edit

_SCHEMA = "https://json.schemastore.org/sarif-2.1.0.json"
_LEVELS = {"error": "error", "warning": "warning", "info": "note", "hint": "note"}
# A single brace begins a placeholder.
_BRACES = str.maketrans({"{": "{{", "}": "}}"})


def write(outcome: Outcome) -> None:
    errors = dict.fromkeys(outcome.errors)
    invocation = {
        "executionSuccessful": not errors,
        "toolExecutionNotifications": [
            {"level": "error", "message": _message(error)} for error in errors
        ],
    }
    run = {
        "tool": {"driver": {"name": "paronym", "version": version(), "rules": rule_descriptors()}},
        "invocations": [invocation],
        "columnKind": "unicodeCodePoints",
        "newlineSequences": ["\r\n", "\n", "\r"],
        "results": [_result(located) for located in outcome.findings],
    }
    console.write_utf8_from_now_on()
    print(console.as_json({"$schema": _SCHEMA, "version": "2.1.0", "runs": [run]}, indent=1))


def _result(located: Located) -> dict[str, Any]:
    finding, path = located.finding, from_repository_root(located.path)
    file = {"uri": path.as_uri() if path.is_absolute() else quote(os.fsencode(path.as_posix()))}
    names = ("startLine", "startColumn", "endLine", "endColumn")
    region = dict(zip(names, (*located.start, *located.end), strict=True))
    fixes = [
        {
            "description": _message(str(preview)),
            "artifactChanges": [
                {"artifactLocation": file, "replacements": list(map(_change, preview.edits))}
            ],
        }
        for preview in located.previews
    ]
    return {
        "ruleId": finding.rule,
        "level": _LEVELS[finding.severity],
        "message": _message(annotation(located)),
        "locations": [{"physicalLocation": {"artifactLocation": file, "region": region}}],
        "fixes": fixes,
        "properties": {
            "probability": float(finding.probability),
            "automatic": bool(finding.is_near_certain),
        },
    }


def _message(text: str) -> dict[str, str]:
    return {"text": text.translate(_BRACES)}


def _change(edit: Edit) -> dict[str, Any]:
    return {
        "deletedRegion": {"charOffset": edit.start, "charLength": edit.end - edit.start},
        "insertedContent": {"text": edit.text},
    }
