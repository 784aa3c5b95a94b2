"""The file that `paronym learn` writes: a version line, then sorted counts, one to a line."""

from collections.abc import Mapping
from pathlib import Path

from paronym.project.layers import Layer, Problem

_HEADER = "# paronym usage, format 1"
_LEGEND = "# Written by `paronym learn`: a word, a neighbour (* for any), times seen together."
_REMEDY = "run `paronym learn` again"


def format_usage(counts: Mapping[str, int]) -> str:
    rows = (f"{key}\t{counts[key]}" for key in sorted(counts))
    return "\n".join((_HEADER, _LEGEND, *rows)) + "\n"


def parse_usage(path: Path, text: str) -> tuple[Layer | None, list[Problem]]:
    header, *rows = text.split("\n")
    if header.strip() != _HEADER:
        return None, [
            Problem(path, 1, f"this release reads files that begin `{_HEADER}`; {_REMEDY}")
        ]
    counts: dict[str, int] = {}
    for line, row in enumerate(rows, 2):
        if not row.strip() or row.startswith("#"):
            continue
        key, _, count = row.rstrip().rpartition("\t")
        if key.count("\t") != 1 or not count.isdecimal() or len(count) > 12:
            message = f"expected a word, a neighbour and a count with tabs between; {_REMEDY}"
            return None, [Problem(path, line, message)]
        counts[key] = int(count)
    return Layer({"learned": counts}), []
