"""Hover: how sure a finding is, how a word differs from its paronyms, and how it was read.

Editors show a diagnostic's message beside the hover, so what that says is not said again.
"""

import re
from collections.abc import Iterator, Sequence
from dataclasses import replace

from lsprotocol import types

from paronym.errors import ParonymError
from paronym.findings import AnalyzedWord, Explanation, Finding, GroupMember
from paronym.lsp.editor import Editor
from paronym.lsp.labels import LABELS, Labels
from paronym.lsp.open_document import OpenDocument
from paronym.lsp.previews import preview_of

# A word may have dozens, the most typical first.
_MOST_PARTNERS = 4


async def hover(
    editor: Editor, document: OpenDocument, position: types.Position
) -> types.Hover | None:
    check, offset = document.check, document.buffer.offset(position)
    await check.until(lambda: check.is_complete or check.is_slow)
    if check.is_outdated or check.error or not (document.checker and document.format):
        return None
    finding = next((each for each in check.findings if each.start <= offset < each.end), None)
    try:
        explanation = document.checker.explain(document.checked_text, offset, document.format)
    except ParonymError:
        # The check comes to the same fault, and shows it once.
        return None
    page = _Page(LABELS[document.configuration.settings.language], editor.renders_markdown)
    text = "\n\n".join(page.paragraphs(finding, explanation, document.buffer.text))
    subject = finding or (explanation and explanation.word)
    if not (text and subject):
        return None
    kind = types.MarkupKind.Markdown if editor.renders_markdown else types.MarkupKind.PlainText
    where = document.buffer.range(subject.start, subject.end)
    return types.Hover(types.MarkupContent(kind, text), where)


class _Page:
    def __init__(self, labels: Labels, is_markdown: bool) -> None:
        self._labels = labels
        self._is_markdown = is_markdown

    def paragraphs(
        self, finding: Finding | None, explanation: Explanation | None, text: str
    ) -> Iterator[str]:
        said = finding.message.casefold() if finding else ""
        if finding:
            yield self._verdict(finding, text)
        if explanation:
            group = [
                replace(it, gloss="") if it.gloss.casefold() in said else it
                for it in explanation.group
            ]
            if group:
                yield self._group(group)
            if explanation.word.homonym:
                yield self._reading(explanation.word)
            if explanation.note.casefold() not in said:
                yield self._plain(explanation.note)

    def _verdict(self, finding: Finding, text: str) -> str:
        # Rounding must not promise certainty.
        verdict = self._labels.probability.format(min(finding.probability, 0.99))
        others = [
            f"{self._plain(old)} → {self._bold(new)}" if old else self._bold(new)
            for old, new in (preview_of(finding, it, text) for it in finding.replacements[1:])
        ]
        return (
            f"{verdict} {self._labels.alternatives.format(', '.join(others))}"
            if others
            else verdict
        )

    def _group(self, group: Sequence[GroupMember]) -> str:
        rows = list(map(self._row, group))
        if not self._is_markdown:
            return "\n".join(" — ".join(filter(None, row)) for row in rows)
        # The message may have given all the glosses, and a project's own group has none.
        filled = [column for column, cells in enumerate(zip(*rows, strict=True)) if any(cells)]
        table = [self._labels.columns, (":--",) * 3, *rows]
        return "\n".join(f"| {' | '.join(row[column] for column in filled)} |" for row in table)

    def _row(self, member: GroupMember) -> tuple[str, str, str]:
        partners = ", ".join(member.partners[:_MOST_PARTNERS])
        return self._bold(member.word), self._plain(member.gloss), self._plain(partners)

    def _reading(self, word: AnalyzedWord) -> str:
        labels = self._labels
        part_of_speech = labels.parts_of_speech.get(word.pos or "", word.pos)
        reading = labels.reading.format(word.text, part_of_speech, word.lemma)
        by_rule = word.rule and labels.decided_by_rule.format(word.rule)
        return self._plain(f"{reading} {by_rule or labels.decided_by_tagger}")

    def _bold(self, text: str) -> str:
        return f"**{self._plain(text)}**" if self._is_markdown else text

    def _plain(self, text: str) -> str:
        """A project's notes stay text: never a link, an image or the end of a cell."""
        text = " ".join(text.split())
        return re.sub(r"[\\`*_\[\]<>|#&~]", r"\\\g<0>", text) if self._is_markdown else text
