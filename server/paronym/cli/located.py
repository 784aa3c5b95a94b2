"""A finding with all that a report needs of its document, which can then be dropped."""

import re
from collections.abc import Iterable
from dataclasses import dataclass
from typing import NamedTuple

from paronym.cli.control_characters import LONGEST_ESCAPE, legible
from paronym.cli.fixing import apply_edits
from paronym.findings import Edit, Finding, Replacement
from paronym.markup.registry import cell_position
from paronym.settings import Language
from paronym.text.lines import LineIndex

# How much of a long line is shown on each side of a finding.
_MARGIN = 44
_REACH = (_MARGIN + 1) * LONGEST_ESCAPE
# In a notebook, a cell's line is a part of a JSON string.
_IN_A_CELLS_LINE = re.compile(r'(?:[^"\\]|\\[^n])*')
_JSON_ESCAPE = re.compile(r"\\(u[0-9a-fA-F]{4}|.)")


class CellPosition(NamedTuple):
    """In a notebook. All count from 1."""

    cell: int
    line: int
    column: int


@dataclass(frozen=True, slots=True)
class ShownFix:
    """What one replacement does, together with the words that it re-inflects."""

    old: str
    new: str
    edits: tuple[Edit, ...]
    # It leaves the underlined word as it is.
    is_elsewhere: bool

    def __str__(self) -> str:
        return f"{self.old} → {self.new}" if self.is_elsewhere else self.new


@dataclass(frozen=True, slots=True)
class Located:
    path: str
    finding: Finding
    language: Language
    # Line and column, from 1. The end is just past the finding.
    start: tuple[int, int]
    end: tuple[int, int]
    in_cell: CellPosition | None
    # Its text and the rest of its line, as people read them.
    written: str
    before: str
    after: str
    # One for each replacement.
    previews: tuple[ShownFix, ...]

    @property
    def place(self) -> str:
        """As people look for it: in a notebook, by the cell."""
        if self.in_cell:
            return "{}:cell {}:{}:{}".format(self.path, *self.in_cell)
        return "{}:{}:{}".format(self.path, *self.start)


def locate(
    path: str, text: str, findings: Iterable[Finding], language: Language, format: str = "text"
) -> list[Located]:
    lines = LineIndex(text)
    located = []
    for finding in findings:
        line, column = lines.position(finding.start)
        end_line, end_column = lines.position(finding.end)
        rest = lines.offset(end_line, len(text)) - finding.end
        before = legible(text[finding.start - min(column, _REACH) : finding.start])
        after = legible(text[finding.end : finding.end + min(rest, _REACH)])
        position = cell_position(text, format, finding.start)
        in_cell = CellPosition(*position) if position else None
        if in_cell:
            before, after = _within_the_cell(before, after, in_cell.column)
        located.append(
            Located(
                path,
                finding,
                language,
                (line + 1, column + 1),
                (end_line + 1, end_column + 1),
                in_cell,
                _on_one_line(finding.text),
                "…" + before[-_MARGIN:].split(" ", 1)[-1] if len(before) > _MARGIN else before,
                after[:_MARGIN].rsplit(" ", 1)[0] + "…" if len(after) > _MARGIN else after,
                tuple(_preview(text, finding, each) for each in finding.replacements),
            )
        )
    return located


def _within_the_cell(before: str, after: str, column: int) -> tuple[str, str]:
    rest = _IN_A_CELLS_LINE.match(after)
    before = _unescaped(before)
    return before[max(0, len(before) - column + 1) :], _unescaped(rest[0] if rest else "")


def _unescaped(json: str) -> str:
    """One character for each escape; a space for what cannot be shown."""

    def character(escape: re.Match[str]) -> str:
        sign = chr(int(escape[1][1:], 16)) if len(escape[1]) > 1 else escape[1]
        return sign if sign.isprintable() and escape[1] not in "bfnrt" else " "

    return _JSON_ESCAPE.sub(character, json)


def _on_one_line(text: str) -> str:
    return " ".join(legible(text).split())


def _preview(text: str, finding: Finding, replacement: Replacement) -> ShownFix:
    is_elsewhere = replacement.text == finding.text and bool(replacement.agreement)
    edits = finding.edits(replacement)
    if is_elsewhere:
        edits = [edit for edit in edits if edit in replacement.agreement]
    start, end = edits[0].start, edits[-1].end
    moved = [Edit(edit.start - start, edit.end - start, edit.text) for edit in edits]
    old, new = text[start:end], apply_edits(text[start:end], moved)
    return ShownFix(_on_one_line(old), _on_one_line(new), tuple(edits), is_elsewhere)
