"""Findings and mistakes in settings as diagnostics: pushed to the editor, or pulled by it."""

from abc import ABC, abstractmethod
from collections.abc import Iterable, Sequence
from pathlib import Path

from lsprotocol import types

from paronym.errors import DictionaryError
from paronym.findings import Finding
from paronym.lsp.editor import Editor
from paronym.lsp.heap import sweep_once
from paronym.lsp.open_document import OpenDocument
from paronym.project.workspace import Problem

SOURCE = "paronym"

_SEVERITIES = {
    "hint": types.DiagnosticSeverity.Hint,
    "info": types.DiagnosticSeverity.Information,
    "warning": types.DiagnosticSeverity.Warning,
    "error": types.DiagnosticSeverity.Error,
}


def diagnostic_of(document: OpenDocument, finding: Finding) -> types.Diagnostic:
    where = document.buffer.range(finding.start, finding.end)
    severity = _SEVERITIES[finding.severity]
    return types.Diagnostic(where, finding.message, severity, finding.rule, source=SOURCE)


def _diagnostics_of(document: OpenDocument) -> list[types.Diagnostic]:
    return [
        *(_mistake(p, document.buffer.line_range(p.line - 1)) for p in document.problems or ()),
        *(diagnostic_of(document, finding) for finding in document.check.findings),
    ]


async def _newest_diagnostics(document: OpenDocument, *, final: bool) -> list[types.Diagnostic]:
    """For the newest text, if it changes meanwhile; nothing, if it is closed."""
    while True:
        check = document.check
        await check.until_news(final=final)
        if check is document.check:
            return [] if check.is_outdated else _diagnostics_of(document)


def _mistake(problem: Problem, where: types.Range) -> types.Diagnostic:
    return types.Diagnostic(where, problem.message, _SEVERITIES["error"], "settings", source=SOURCE)


class DiagnosticChannel(ABC):
    def __init__(self, editor: Editor) -> None:
        self._editor = editor
        self._unopened: dict[Path | None, list[Problem]] = {}

    def report(self, document: OpenDocument) -> None:
        """The document's check has something to show."""
        error = document.check.error
        if isinstance(error, DictionaryError):
            self._editor.show_error_once("dictionary", str(error))
        else:
            text = f"{document.name}: {error}" if error else None
            self._editor.show_error_once(document.uri, text)
        self._send(document)
        sweep_once()

    def report_unopened(self, problems: Iterable[Problem]) -> None:
        """All the mistakes in the editor's settings and in settings files that are not open."""
        old, self._unopened = self._unopened, {}
        for problem in dict.fromkeys(problems):
            self._unopened.setdefault(problem.path, []).append(problem)
        for path in old | self._unopened:
            if (now := self._unopened.get(path, [])) != old.get(path):
                self._send_unopened(path, now)

    def clear(self, document: OpenDocument) -> None:
        self._editor.show_error_once(document.uri, None)

    async def answer(self, document: OpenDocument) -> list[types.Diagnostic]:
        """To an editor that pulls. If it was not invited to, it cannot be told to ask again."""
        return await _newest_diagnostics(document, final=True)

    @abstractmethod
    def _send(self, document: OpenDocument) -> None: ...

    def _send_unopened(self, path: Path | None, problems: Sequence[Problem]) -> None:
        if problems:
            self._editor.show_error(str(problems[0]))


class PushChannel(DiagnosticChannel):
    def clear(self, document: OpenDocument) -> None:
        super().clear(document)
        self._publish(document.uri, [])

    def _send(self, document: OpenDocument) -> None:
        self._publish(document.uri, _diagnostics_of(document), document.version)

    def _send_unopened(self, path: Path | None, problems: Sequence[Problem]) -> None:
        if path is None:
            super()._send_unopened(path, problems)
        else:
            self._publish(path.as_uri(), [_mistake(p, _whole_line(p.line - 1)) for p in problems])

    def _publish(self, uri: str, items: list[types.Diagnostic], version: int | None = None) -> None:
        params = types.PublishDiagnosticsParams(uri, items, version)
        self._editor.server.text_document_publish_diagnostics(params)


class PullChannel(DiagnosticChannel):
    def __init__(self, editor: Editor) -> None:
        super().__init__(editor)
        # The editor asks again after an edit; about the same version, only if it is told to.
        self._answered_versions: dict[OpenDocument, int] = {}

    async def answer(self, document: OpenDocument) -> list[types.Diagnostic]:
        items = await _newest_diagnostics(document, final=False)
        if not document.check.is_outdated:
            self._answered_versions[document] = document.version
        return items

    def clear(self, document: OpenDocument) -> None:
        super().clear(document)
        self._answered_versions.pop(document, None)

    def _send(self, document: OpenDocument) -> None:
        answered = self._answered_versions.pop(document, None)
        if answered == document.version:
            self._editor.server.workspace_diagnostic_refresh(None)


def _whole_line(line: int) -> types.Range:
    return types.Range(types.Position(line, 0), types.Position(line + 1, 0))
