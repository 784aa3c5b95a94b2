"""The open documents, kept in step with the settings that hold for each."""

from pathlib import Path

from lsprotocol import types

from paronym.lsp.diagnostics import Reporter
from paronym.lsp.document import Document
from paronym.lsp.editor import Editor, path_of
from paronym.lsp.watching import FileWatch
from paronym.markup.registry import format_of
from paronym.project.workspace import Configuration, Workspace


class Documents:
    def __init__(self, editor: Editor, workspace: Workspace, reporter: Reporter) -> None:
        self._editor = editor
        self._workspace = workspace
        self._reporter = reporter
        self._open: dict[str, Document] = {}
        self.watch = FileWatch(self.reconfigure)

    def get(self, uri: str) -> Document | None:
        return self._open.get(_key(uri))

    def open(self, item: types.TextDocumentItem) -> None:
        self.close(item.uri)
        document = self._open[_key(item.uri)] = Document(
            item,
            self._editor.position_encoding,
            self.configuration_of(item.uri),
            self._reporter.report,
        )
        if self._share_text(document):
            self.reconfigure()
        else:
            self._configure(document)
            self._survey_settings()

    def change(self, params: types.DidChangeTextDocumentParams) -> None:
        if document := self.get(params.text_document.uri):
            document.edit(params.text_document.version, params.content_changes)
            if self._share_text(document):
                self.reconfigure()
            else:
                self.watch.look()

    def close(self, uri: str) -> None:
        if document := self._open.pop(_key(uri), None):
            document.check.cancel()
            self._reporter.clear(document)
            if document.path and self._may_hold_settings(document.path):
                self._workspace.set_buffer(document.path, None)
                self.reconfigure()
            else:
                self._survey_settings()

    def configuration_of(self, uri: str | None) -> Configuration:
        """A buffer with no file belongs to the first workspace folder."""
        path = path_of(uri) if uri else None
        roots = self._editor.folders
        if path:
            roots = sorted(filter(path.is_relative_to, roots), key=lambda root: -len(root.parts))
        return self._workspace.configuration(path, next(iter(roots), None))

    def reconfigure(self) -> None:
        """Read the settings of every document again, and recheck those that they now change."""
        for document in self._open.values():
            self._configure(document)
        self._survey_settings()

    def _survey_settings(self) -> None:
        """Watch the settings files that are now in use, and report their mistakes."""
        documents = self._open.values()
        configurations = [document.configuration for document in documents]
        self.watch.follow(file for each in configurations for file in each.files)
        opened = {document.path for document in documents if document.path}
        self._reporter.report_unopened(
            problem
            for each in configurations
            for problem in each.problems
            if problem.path not in opened
        )

    def _configure(self, document: Document) -> None:
        old_settings = document.configuration.settings
        old = document.format, document.problems
        document.configuration = self.configuration_of(document.uri)
        if document.path and self._workspace.is_settings_file(document.path):
            document.format = format_of(document.name)
            document.problems = self._workspace.problems_of(document.path)
        else:
            document.format = format_of(document.name, document.language_id) or "text"
            document.problems = ()
        if document.configuration.excluded:
            document.format = None
        if document.configuration.settings != old_settings:
            document.start_afresh()
        elif (document.format, document.problems) != old:
            document.recheck()

    def _share_text(self, document: Document) -> bool:
        """Let the unsaved text of what may be a settings file take effect."""
        if not (document.path and self._may_hold_settings(document.path)):
            return False
        self._workspace.set_buffer(document.path, document.buffer.text)
        return True

    def _may_hold_settings(self, path: Path) -> bool:
        return path.suffix == ".toml" or self._workspace.is_settings_file(path)


def _key(uri: str) -> str:
    return str(path_of(uri) or uri)
