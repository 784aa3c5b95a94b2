"""Code actions: the replacements, then the ways to say that the text is right."""

from collections.abc import Iterable, Iterator, Sequence
from typing import Any

from lsprotocol import types

from paronym.findings import Edit, Finding
from paronym.lsp.commands import ACCEPT, APPLY_EDIT, IGNORE_PAIR, SCOPES
from paronym.lsp.converter import converter
from paronym.lsp.diagnostics import SOURCE, diagnostic_of
from paronym.lsp.editor import Editor
from paronym.lsp.labels import LABELS
from paronym.lsp.open_document import OpenDocument
from paronym.lsp.previews import preview_of, real_edits
from paronym.project.fixes import safe_fixes

QUICK_FIX = "quickfix"
FIX_ALL = "source.fixAll.paronym"

# A selection may hold a whole book, and a menu cannot.
_MOST_FINDINGS = 10


async def code_actions(
    editor: Editor, document: OpenDocument, params: types.CodeActionParams
) -> list[types.CodeAction]:
    check, only = document.check, params.context.only
    start, end = map(document.buffer.offset, (params.range.start, params.range.end))
    wants_fix_all = bool(only) and _is_wanted(FIX_ALL, only)
    is_underlined = any(each.source == SOURCE for each in params.context.diagnostics)

    def selected() -> list[Finding]:
        return [each for each in check.findings if each.start <= end and start <= each.end]

    def can_answer() -> bool:
        """Do not wait for the end of a long check, unless the answer may lie there."""
        if check.is_complete or wants_fix_all:
            return check.is_complete
        return check.is_slow and (not is_underlined or bool(selected()))

    await check.until(can_answer)
    if check.is_outdated:
        return []
    menu, findings = _Menu(editor, document), selected()[:_MOST_FINDINGS]
    actions = list(menu.quick_fixes(findings)) if _is_wanted(QUICK_FIX, only) else []
    if wants_fix_all or (findings and not only and check.is_complete):
        actions += menu.fix_all(check.findings)
    return actions


def as_command(action: types.CodeAction, document: OpenDocument) -> dict[str, Any]:
    """For an editor that takes no literals. Their fields stay, for a script that never said so."""
    literal: dict[str, Any] = converter().unstructure(action)
    if "command" in literal:
        return literal | dict(literal["command"])
    argument = {"uri": document.uri, "version": document.version, "edit": literal["edit"]}
    return literal | {"command": APPLY_EDIT, "arguments": [argument]}


def _is_wanted(kind: str, only: Sequence[str] | None) -> bool:
    return not only or any(each == "" or f"{kind}.".startswith(each + ".") for each in only)


class _Menu:
    def __init__(self, editor: Editor, document: OpenDocument) -> None:
        self._editor = editor
        self._document = document
        self._labels = LABELS[document.configuration.settings.language]

    def quick_fixes(self, findings: Sequence[Finding]) -> Iterator[types.CodeAction]:
        for finding in findings:
            yield from self._replacements(finding)
        for finding in findings:
            for scope in SCOPES:
                yield from self._additions(finding, scope)
        if findings:
            yield from self._ignore_line(findings[0])

    def fix_all(self, findings: Sequence[Finding]) -> Iterator[types.CodeAction]:
        if edits := [edit for fix in safe_fixes(findings) for edit in fix]:
            yield types.CodeAction(self._labels.fix_all, FIX_ALL, edit=self._edit(edits))

    def _replacements(self, finding: Finding) -> Iterator[types.CodeAction]:
        for rank, replacement in enumerate(finding.replacements):
            old, new = preview_of(finding, replacement, self._document.buffer.text)
            labels = self._labels
            title = labels.replace_another.format(old, new) if old else labels.replace.format(new)
            action = self._quick_fix(title, finding)
            action.edit = self._edit(real_edits(finding, replacement))
            action.is_preferred = rank == 0
            yield action

    def _additions(self, finding: Finding, scope: str) -> Iterator[types.CodeAction]:
        word = finding.pair[0] or finding.text
        for phrase in dict.fromkeys(filter(None, (finding.phrase, word))):
            title = self._labels.accept[scope].format(phrase)
            yield self._command(title, finding, ACCEPT, scope=scope, phrase=phrase)
        if all(finding.pair):
            title = self._labels.ignore_pair[scope].format(*finding.pair)
            yield self._command(title, finding, IGNORE_PAIR, scope=scope, pair=list(finding.pair))

    def _ignore_line(self, finding: Finding) -> Iterator[types.CodeAction]:
        if edit := self._document.ignore_line_edit(finding.start):
            action = self._quick_fix(self._labels.ignore_line, finding)
            action.edit = self._edit([edit])
            yield action

    def _command(
        self, title: str, finding: Finding, name: str, **fields: object
    ) -> types.CodeAction:
        action = self._quick_fix(title, finding)
        action.command = types.Command(
            title, name, arguments=[{"uri": self._document.uri, **fields}]
        )
        return action

    def _quick_fix(self, title: str, finding: Finding) -> types.CodeAction:
        return types.CodeAction(title, QUICK_FIX, [diagnostic_of(self._document, finding)])

    def _edit(self, edits: Iterable[Edit]) -> types.WorkspaceEdit:
        return self._document.workspace_edit(edits, versioned=self._editor.checks_edit_versions)
