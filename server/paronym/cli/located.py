"""A finding with all that a report needs of its document, which can then be dropped."""

from collections.abc import Iterable
from dataclasses import dataclass

from paronym.cli.fixing import apply_edits
from paronym.findings import Edit, Finding, Replacement
from paronym.settings import Language
from paronym.text.lines import LineIndex

# How much of a long line is shown on each side of a finding.
_MARGIN = 44


@dataclass(frozen=True, slots=True)
class Preview:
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
    # The rest of its line.
    before: str
    after: str
    # One for each replacement.
    previews: tuple[Preview, ...]


def locate(path: str, text: str, findings: Iterable[Finding], language: Language) -> list[Located]:
    lines = LineIndex(text)
    located = []
    for finding in findings:
        line, column = lines.position(finding.start)
        end_line, end_column = lines.position(finding.end)
        rest = lines.offset(end_line, len(text)) - finding.end
        before = text[finding.start - min(column, _MARGIN) : finding.start]
        after = text[finding.end : finding.end + min(rest, _MARGIN)]
        located.append(
            Located(
                path,
                finding,
                language,
                (line + 1, column + 1),
                (end_line + 1, end_column + 1),
                "…" + before.split(" ", 1)[-1] if column > _MARGIN else before,
                after.rsplit(" ", 1)[0] + "…" if rest > _MARGIN else after,
                tuple(_preview(text, finding, each) for each in finding.replacements),
            )
        )
    return located


def _preview(text: str, finding: Finding, replacement: Replacement) -> Preview:
    is_elsewhere = replacement.text == finding.text and bool(replacement.agreement)
    edits = finding.edits(replacement)
    if is_elsewhere:
        edits = [edit for edit in edits if edit in replacement.agreement]
    start, end = edits[0].start, edits[-1].end
    moved = [Edit(edit.start - start, edit.end - start, edit.text) for edit in edits]
    old, new = text[start:end], apply_edits(text[start:end], moved)
    return Preview(" ".join(old.split()), " ".join(new.split()), tuple(edits), is_elsewhere)
