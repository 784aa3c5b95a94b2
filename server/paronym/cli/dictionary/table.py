"""A titled table in plain text."""

from collections.abc import Iterable, Sequence


def table(title: str, headings: Sequence[str], rows: Iterable[Sequence[object]]) -> str:
    """A column whose cells all begin with a digit is aligned to the right."""
    body = [[*map(str, row), *[""] * (len(headings) - len(row))] for row in rows]
    if not body:
        return f"{title}\n  none"
    columns = []
    for heading, *cells in zip(headings, *body, strict=True):
        width = max(map(len, [heading, *cells]))
        align = str.rjust if all(cell[0].isdigit() for cell in cells if cell) else str.ljust
        columns.append([align(cell, width) for cell in (heading, *cells)])
    lines = ["  ".join(["", *line]).rstrip() for line in zip(*columns, strict=True)]
    return "\n".join([title, *lines])
