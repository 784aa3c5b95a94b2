"""Hover: why a word is underlined, how it differs from its paronyms, and how it was read."""

import re
from collections.abc import Iterator, Sequence

from lsprotocol import types

from paronym.errors import ParonymError
from paronym.findings import AnalyzedWord, Explanation, Finding, GroupMember
from paronym.lsp.document import Document
from paronym.lsp.editor import Editor
from paronym.lsp.wording import WORDINGS, Wording

# A word may have dozens, the most typical first.
_MOST_PARTNERS = 4


async def hover(editor: Editor, document: Document, position: types.Position) -> types.Hover | None:
    check, offset = document.check, document.buffer.offset(position)
    await check.until(lambda: check.is_complete or check.is_slow)
    if check.is_outdated or check.error or not (document.checker and document.format):
        return None
    finding = next((each for each in check.findings if each.start <= offset < each.end), None)
    try:
        explanation = document.checker.explain(document.buffer.text, offset, document.format)
    except ParonymError:
        # The check comes to the same fault, and shows it once.
        return None
    page = _Page(WORDINGS[document.configuration.settings.language], editor.renders_markdown)
    text = "\n\n".join(page.paragraphs(finding, explanation))
    subject = finding or (explanation and explanation.word)
    if not (text and subject):
        return None
    kind = types.MarkupKind.Markdown if editor.renders_markdown else types.MarkupKind.PlainText
    where = document.buffer.range(subject.start, subject.end)
    return types.Hover(types.MarkupContent(kind, text), where)


class _Page:
    def __init__(self, wording: Wording, is_markdown: bool) -> None:
        self._wording = wording
        self._is_markdown = is_markdown

    def paragraphs(self, finding: Finding | None, explanation: Explanation | None) -> Iterator[str]:
        if finding:
            yield self._verdict(finding)
            if not (explanation and explanation.group):
                yield self._plain(finding.message)
        if explanation:
            if explanation.group:
                yield self._group(explanation.group)
            if explanation.word.homonym:
                yield self._reading(explanation.word)
            if explanation.note:
                yield self._plain(explanation.note)

    def _verdict(self, finding: Finding) -> str:
        verdict = self._plain(finding.text)
        if finding.replacements:
            verdict += " → " + ", ".join(self._bold(each.text) for each in finding.replacements)
        # Rounding must not promise certainty.
        return f"{verdict}. {self._wording.probability.format(min(finding.probability, 0.99))}"

    def _group(self, group: Sequence[GroupMember]) -> str:
        rows = list(map(self._row, group))
        if not self._is_markdown:
            return "\n".join(" — ".join(filter(None, row)) for row in rows)
        # A project's own group may have no glosses, or no partners.
        filled = [column for column, cells in enumerate(zip(*rows, strict=True)) if any(cells)]
        table = [self._wording.columns, (":--",) * 3, *rows]
        return "\n".join(f"| {' | '.join(row[column] for column in filled)} |" for row in table)

    def _row(self, member: GroupMember) -> tuple[str, str, str]:
        partners = ", ".join(member.partners[:_MOST_PARTNERS])
        return self._bold(member.word), self._plain(member.gloss), self._plain(partners)

    def _reading(self, word: AnalyzedWord) -> str:
        wording = self._wording
        part_of_speech = wording.parts_of_speech.get(word.pos or "", word.pos)
        reading = wording.reading.format(word.text, part_of_speech, word.lemma)
        by_rule = word.rule and wording.decided_by_rule.format(word.rule)
        return self._plain(f"{reading} {by_rule or wording.decided_by_tagger}")

    def _bold(self, text: str) -> str:
        return f"**{self._plain(text)}**" if self._is_markdown else text

    def _plain(self, text: str) -> str:
        """A project's notes stay text: never a link, an image or the end of a cell."""
        text = " ".join(text.split())
        return re.sub(r"[\\`*_\[\]<>|#&~]", r"\\\g<0>", text) if self._is_markdown else text
