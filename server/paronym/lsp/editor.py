"""The editor at the other end: what it can do, and telling its user things."""

from pathlib import Path
from typing import Any

from lsprotocol import types
from pygls.lsp.server import LanguageServer
from pygls.uris import to_fs_path

from paronym.settings import Language


def path_of(uri: str) -> Path | None:
    """The same path however an editor spells it (`c%3A`, `C:`); None if it is not a file."""
    path = to_fs_path(uri)
    return Path(path) if path else None


class Editor:
    def __init__(self, server: LanguageServer, params: types.InitializeParams) -> None:
        self.server = server
        self._capabilities = params.capabilities
        self._name = params.client_info.name if params.client_info else ""
        self._locale = (params.locale or "ru").lower()
        self._shown: dict[str, str] = {}

    @property
    def language(self) -> Language:
        return "ru" if self._locale.startswith("ru") else "en"

    @property
    def folders(self) -> list[Path]:
        workspace = self.server.workspace
        uris = [folder.uri for folder in workspace.folders.values()] or [workspace.root_uri or ""]
        return [path for uri in uris if (path := path_of(uri))]

    @property
    def position_encoding(self) -> str:
        return types.PositionEncodingKind(self.server.workspace.position_encoding).value

    @property
    def pulls_diagnostics(self) -> bool:
        # Neovim before 0.12 pulls only after an edit, so an accepted word would stay underlined.
        if self._name == "Neovim" and not self.refreshes_diagnostics:
            return False
        return self._capability("text_document.diagnostic") is not None

    @property
    def refreshes_diagnostics(self) -> bool:
        return bool(self._capability("workspace.diagnostics.refresh_support"))

    @property
    def watches_files(self) -> bool:
        return bool(self._capability("workspace.did_change_watched_files.dynamic_registration"))

    @property
    def answers_configuration(self) -> bool:
        return bool(self._capability("workspace.configuration"))

    @property
    def checks_edit_versions(self) -> bool:
        return bool(self._capability("workspace.workspace_edit.document_changes"))

    @property
    def shows_documents(self) -> bool:
        return bool(self._capability("window.show_document.support"))

    @property
    def renders_markdown(self) -> bool:
        formats = self._capability("text_document.hover.content_format")
        return not formats or types.MarkupKind.Markdown in formats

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

    def _capability(self, name: str) -> Any:
        value: Any = self._capabilities
        for part in name.split("."):
            value = getattr(value, part, None)
        return value
