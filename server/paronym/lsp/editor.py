"""The editor at the other end: what it can do, and telling its user things."""

from collections.abc import Iterable
from pathlib import Path

from lsprotocol import types
from pygls.lsp.server import LanguageServer

from paronym.lsp.buffer import POSITION_ENCODINGS
from paronym.lsp.json_fields import field, list_field
from paronym.lsp.uris import path_of
from paronym.settings import Language


class Editor:
    """Made from the parameters of `initialize`, as JSON."""

    def __init__(self, server: LanguageServer, params: object) -> None:
        self.server = server
        self._shown: dict[str, str] = {}
        locale = str(field(params, "locale") or "ru").lower()
        self.language: Language = "ru" if locale.startswith("ru") else "en"
        self.folders = _paths(list_field(params, "workspaceFolders")) or _root(params)

        capabilities = field(params, "capabilities")
        encodings = list_field(capabilities, "general.positionEncodings")
        self.position_encoding = next(
            (it for it in encodings if it in POSITION_ENCODINGS), "utf-16"
        )
        formats = list_field(capabilities, "textDocument.hover.contentFormat")
        self.renders_markdown = not formats or "markdown" in formats

        def can(capability: str) -> bool:
            # An empty object says yes.
            return field(capabilities, capability) not in (None, False)

        # Settings and long checks change findings with no edit, and then the editor must be told.
        self.pulls_diagnostics = can("textDocument.diagnostic") and can(
            "workspace.diagnostics.refreshSupport"
        )
        self.takes_action_literals = can("textDocument.codeAction.codeActionLiteralSupport")
        self.syncs_notebooks = can("notebookDocument")
        self.watches_files = can("workspace.didChangeWatchedFiles.dynamicRegistration")
        self.answers_configuration = can("workspace.configuration")
        self.checks_edit_versions = can("workspace.workspaceEdit.documentChanges")
        self.shows_documents = can("window.showDocument.support")

    def change_folders(self, params: object) -> None:
        removed, added = (_paths(list_field(params, f"event.{it}")) for it in ("removed", "added"))
        self.folders = [folder for folder in self.folders if folder not in removed] + added

    def show_error(self, text: str) -> None:
        message = types.ShowMessageParams(types.MessageType.Error, f"paronym: {text}")
        self.server.window_show_message(message)

    def show_error_once(self, subject: str, text: str | None) -> None:
        """Show what is wrong with a subject, unless that was said; None means all is well again."""
        if text is None:
            self._shown.pop(subject, None)
        elif self._shown.get(subject) != text:
            self._shown[subject] = text
            self.show_error(text)


def _paths(folders: Iterable[object]) -> list[Path]:
    return [path for folder in folders if (path := path_of(str(field(folder, "uri"))))]


def _root(params: object) -> list[Path]:
    """The one folder of an editor that knows no workspace folders."""
    root = path_of(str(field(params, "rootUri"))) or field(params, "rootPath")
    return [Path(root)] if root and isinstance(root, Path | str) else []
