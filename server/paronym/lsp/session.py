"""Which message goes where. Made anew for the one editor that connects."""

import logging
from collections.abc import Callable
from functools import partial
from typing import Any

from lsprotocol import types
from pygls.exceptions import FeatureRequestError, JsonRpcInvalidParams
from pygls.lsp.server import LanguageServer

from paronym.lsp import actions
from paronym.lsp.capabilities import capabilities_for
from paronym.lsp.commands import Commands
from paronym.lsp.converter import converter
from paronym.lsp.diagnostics import PullChannel, PushChannel
from paronym.lsp.editor import Editor
from paronym.lsp.editor_settings import EditorSettings
from paronym.lsp.hover import hover
from paronym.lsp.json_fields import field
from paronym.lsp.notebooks import Notebooks
from paronym.lsp.open_documents import OpenDocuments
from paronym.project.locations import USAGE_FILE
from paronym.project.workspace import Workspace

logger = logging.getLogger(__name__)

_WATCHED = ("**/*.toml", f"**/{USAGE_FILE}")


class _Server(LanguageServer):
    def report_server_error(self, error: Exception, source: object) -> None:
        """Log it, and carry on. pygls has already logged and answered a failed request."""
        if source is not FeatureRequestError:
            logger.exception("could not handle a message")


def _is_a_fault(record: logging.LogRecord) -> bool:
    """A wrong argument is explained in the answer, and needs no traceback in the log."""
    return not (record.exc_info and isinstance(record.exc_info[1], JsonRpcInvalidParams))


def create_server() -> LanguageServer:
    logging.getLogger("pygls.protocol.json_rpc").addFilter(_is_a_fault)
    server = _Server("paronym", "", converter_factory=converter)
    # They would keep a second copy of each text (see buffer.py), and read strictly.
    server.protocol.fm.builtin_features.clear()
    # What the server offers depends on the editor, so the rest is registered once that is known.
    server.feature(types.INITIALIZE)(lambda params: _Session(server, params).begin())
    return server


class _Session:
    def __init__(self, server: LanguageServer, params: object) -> None:
        self._server = server
        self._editor = editor = Editor(server, params)
        options = field(params, "initializationOptions")
        self._settings = EditorSettings(editor, options, self._settings_changed)
        self._workspace = Workspace(self._settings.table)
        self._channel = PullChannel(editor) if editor.pulls_diagnostics else PushChannel(editor)
        self._documents = OpenDocuments(editor, self._workspace, self._channel)

    def begin(self) -> dict[str, Any]:
        """Register the handlers, and return the answer to `initialize`."""
        on, documents, notebooks = self._on, self._documents, Notebooks(self._documents)
        on(types.INITIALIZED, self._initialized)
        on(types.SHUTDOWN, lambda _: documents.stop())
        on(types.TEXT_DOCUMENT_DID_OPEN, lambda it: documents.open(it.text_document))
        on(
            types.TEXT_DOCUMENT_DID_CHANGE,
            lambda it: documents.change(it.text_document, it.content_changes),
        )
        on(types.TEXT_DOCUMENT_DID_CLOSE, lambda it: documents.close(it.text_document.uri))
        on(types.TEXT_DOCUMENT_DID_SAVE, lambda _: documents.watch.look())
        on(types.NOTEBOOK_DOCUMENT_DID_OPEN, notebooks.open)
        on(types.NOTEBOOK_DOCUMENT_DID_CHANGE, notebooks.change)
        on(types.NOTEBOOK_DOCUMENT_DID_CLOSE, notebooks.close)
        on(types.WORKSPACE_DID_CHANGE_WATCHED_FILES, lambda _: documents.reconfigure())
        on(types.WORKSPACE_DID_CHANGE_WORKSPACE_FOLDERS, self._folders_changed)
        on(types.WORKSPACE_DID_CHANGE_CONFIGURATION, self._settings.changed)
        on(types.WORKSPACE_EXECUTE_COMMAND, Commands(self._editor, documents).execute)
        on(types.TEXT_DOCUMENT_HOVER, self._hover)
        on(types.TEXT_DOCUMENT_CODE_ACTION, self._code_actions)
        on(types.TEXT_DOCUMENT_DIAGNOSTIC, self._diagnostics)
        # No version: looking it up in the package's metadata would delay the first underline.
        return {"capabilities": capabilities_for(self._editor), "serverInfo": {"name": "paronym"}}

    def _on(self, method: str, handler: Callable[[Any], object]) -> None:
        # pygls sets attributes on a handler, which a partial allows and a bound method does not.
        self._server.feature(method)(partial(handler))

    def _initialized(self, _: object) -> None:
        if self._editor.watches_files:
            watchers = [types.FileSystemWatcher(pattern) for pattern in _WATCHED]
            registration = types.Registration(
                "settings-files",
                types.WORKSPACE_DID_CHANGE_WATCHED_FILES,
                types.DidChangeWatchedFilesRegistrationOptions(watchers),
            )
            self._server.client_register_capability(types.RegistrationParams([registration]))
        self._settings.ask()

    def _settings_changed(self) -> None:
        self._workspace.set_editor_settings(self._settings.table)
        self._documents.reconfigure()

    def _folders_changed(self, params: object) -> None:
        self._editor.change_folders(params)
        self._documents.reconfigure()

    async def _hover(self, params: types.HoverParams) -> types.Hover | None:
        document = self._documents.get(params.text_document.uri)
        return await hover(self._editor, document, params.position) if document else None

    async def _code_actions(self, params: types.CodeActionParams) -> list[Any]:
        if not (document := self._documents.get(params.text_document.uri)):
            return []
        offered = await actions.code_actions(self._editor, document, params)
        if self._editor.takes_action_literals:
            return offered
        return [actions.as_command(action, document) for action in offered]

    async def _diagnostics(
        self, params: types.DocumentDiagnosticParams
    ) -> types.RelatedFullDocumentDiagnosticReport:
        self._documents.watch.look()
        document = self._documents.get(params.text_document.uri)
        items = await self._channel.answer(document) if document else []
        return types.RelatedFullDocumentDiagnosticReport(items)
