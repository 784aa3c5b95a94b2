"""The open documents, kept in step with the settings that hold for each."""

from collections.abc import Sequence
from pathlib import Path

from lsprotocol import types

from paronym.lsp.diagnostics import DiagnosticChannel
from paronym.lsp.editor import Editor
from paronym.lsp.open_document import OpenDocument
from paronym.lsp.uris import identity_of, notebook_of, path_of
from paronym.lsp.watching import FileWatch
from paronym.project.workspace import Configuration, Workspace


class OpenDocuments:
    def __init__(self, editor: Editor, workspace: Workspace, channel: DiagnosticChannel) -> None:
        self._editor = editor
        self._workspace = workspace
        self._channel = channel
        self._open: dict[object, OpenDocument] = {}
        self.watch = FileWatch(self.reconfigure)

    def get(self, uri: str) -> OpenDocument | None:
        return self._open.get(identity_of(uri))

    def open(self, item: types.TextDocumentItem, notebook: str | None = None) -> None:
        self.close(item.uri)
        notebook = notebook or notebook_of(item.uri)
        document = self._open[identity_of(item.uri)] = OpenDocument(
            item,
            notebook,
            self._editor.position_encoding,
            self._configuration_at(path_of(notebook or item.uri)),
            self._channel.report,
        )
        if self._share_text(document):
            self.reconfigure()
        else:
            self._configure(document)
            self._follow_settings_files()

    def change(
        self,
        target: types.VersionedTextDocumentIdentifier,
        changes: Sequence[types.TextDocumentContentChangeEvent],
    ) -> None:
        if document := self.get(target.uri):
            document.edit(target.version, changes)
            if self._share_text(document):
                self.reconfigure()
            else:
                self.watch.look()

    def close(self, uri: str) -> None:
        if document := self._open.pop(identity_of(uri), None):
            document.check.cancel()
            self._channel.clear(document)
            if document.path and self._may_hold_settings(document.path):
                self._workspace.set_buffer(document.path, None)
                self.reconfigure()
            else:
                self._follow_settings_files()

    def stop(self) -> None:
        """End all work, and send nothing more."""
        while self._open:
            self._open.popitem()[1].check.cancel()
        self.watch.follow(())

    def configuration_of(self, uri: str | None) -> Configuration:
        if uri and (document := self.get(uri)):
            return self._configuration_at(document.path)
        return self._configuration_at(path_of(notebook_of(uri) or uri) if uri else None)

    def reconfigure(self) -> None:
        """Read the settings of every document again, and recheck those that they now change."""
        for document in self._open.values():
            self._configure(document)
        self._follow_settings_files()

    def _follow_settings_files(self) -> None:
        """Watch the settings files that are now in use, and report their mistakes."""
        documents = self._open.values()
        configurations = [document.configuration for document in documents]
        self.watch.follow(file for each in configurations for file in each.files)
        opened = {document.path for document in documents if document.path}
        self._channel.report_unopened(
            problem
            for each in configurations
            for problem in each.problems
            if problem.path not in opened
        )

    def _configuration_at(self, path: Path | None) -> Configuration:
        """A buffer with no file belongs to the first workspace folder."""
        roots = self._editor.folders
        if path:
            roots = sorted(filter(path.is_relative_to, roots), key=lambda root: -len(root.parts))
        return self._workspace.configuration(path, next(iter(roots), None))

    def _configure(self, document: OpenDocument) -> None:
        path = document.path
        configuration = self._configuration_at(path)
        if path and self._workspace.is_settings_file(path):
            document.configure(configuration, self._workspace.problems_of(path))
        else:
            document.configure(configuration, None)

    def _share_text(self, document: OpenDocument) -> bool:
        """Let the unsaved text of what may be a settings file take effect."""
        if not (document.path and self._may_hold_settings(document.path)):
            return False
        self._workspace.set_buffer(document.path, document.buffer.text)
        return True

    def _may_hold_settings(self, path: Path) -> bool:
        return path.suffix == ".toml" or self._workspace.is_settings_file(path)
