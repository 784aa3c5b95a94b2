"""Which message goes where. Made anew for the one editor that connects."""

import logging
from collections.abc import Callable, Mapping
from functools import partial
from typing import Any

from lsprotocol import types
from pygls.exceptions import FeatureRequestError
from pygls.lsp.server import LanguageServer

from paronym.lsp import actions, commands
from paronym.lsp.diagnostics import SOURCE, PullReporter, PushReporter
from paronym.lsp.documents import Documents
from paronym.lsp.editor import Editor
from paronym.lsp.hover import hover
from paronym.project.locations import USAGE_FILE
from paronym.project.workspace import Workspace

logger = logging.getLogger(__name__)

_SECTION = "paronym"
_WATCHED = ("**/*.toml", f"**/{USAGE_FILE}")


class _Server(LanguageServer):
    def report_server_error(self, error: Exception, source: object) -> None:
        """Log it, and carry on. pygls has already logged and answered a failed request."""
        if source is not FeatureRequestError:
            logger.exception("could not handle a message")


def create_server() -> LanguageServer:
    # No version: looking it up in the package's metadata would delay the first underline.
    server = _Server("paronym", "")
    # We keep the text ourselves: see buffer.py.
    for method in (
        types.TEXT_DOCUMENT_DID_OPEN,
        types.TEXT_DOCUMENT_DID_CHANGE,
        types.TEXT_DOCUMENT_DID_CLOSE,
    ):
        del server.protocol.fm.builtin_features[method]
    # What the server offers depends on the editor, so the rest is registered once that is known.
    server.feature(types.INITIALIZE)(lambda params: _Session(server, params).register())
    return server


class _Session:
    def __init__(self, server: LanguageServer, params: types.InitializeParams) -> None:
        self._server = server
        self._editor = editor = Editor(server, params)
        self._initial_settings = {"language": editor.language} | _own(params.initialization_options)
        self._workspace = Workspace(self._initial_settings)
        self._reporter = PullReporter(editor) if editor.pulls_diagnostics else PushReporter(editor)
        self._documents = Documents(editor, self._workspace, self._reporter)

    def register(self) -> None:
        on, documents = self._on, self._documents
        on(types.INITIALIZED, self._initialized)
        on(types.TEXT_DOCUMENT_DID_OPEN, lambda params: documents.open(params.text_document))
        on(types.TEXT_DOCUMENT_DID_CHANGE, documents.change)
        on(types.TEXT_DOCUMENT_DID_CLOSE, lambda params: documents.close(params.text_document.uri))
        on(types.TEXT_DOCUMENT_DID_SAVE, lambda _: documents.watch.look())
        on(types.WORKSPACE_DID_CHANGE_WATCHED_FILES, lambda _: documents.reconfigure())
        on(types.WORKSPACE_DID_CHANGE_WORKSPACE_FOLDERS, lambda _: documents.reconfigure())
        on(types.WORKSPACE_DID_CHANGE_CONFIGURATION, self._settings_changed)
        on(types.TEXT_DOCUMENT_HOVER, self._hover)
        kinds = types.CodeActionOptions([actions.QUICK_FIX, actions.FIX_ALL])
        on(types.TEXT_DOCUMENT_CODE_ACTION, self._code_actions, kinds)
        if isinstance(self._reporter, PullReporter):
            options = types.DiagnosticOptions(False, workspace_diagnostics=False, identifier=SOURCE)
            on(types.TEXT_DOCUMENT_DIAGNOSTIC, partial(self._diagnostics, self._reporter), options)

        handlers = commands.Commands(self._editor, documents)
        self._server.command(commands.ACCEPT)(partial(handlers.accept))
        self._server.command(commands.IGNORE_PAIR)(partial(handlers.ignore_pair))
        self._server.command(commands.OPEN_DICTIONARY)(partial(handlers.open_dictionary))

    def _on(self, method: str, handler: Callable[[Any], object], options: object = None) -> None:
        # pygls sets attributes on a handler, which a partial allows and a bound method does not.
        self._server.feature(method, options)(partial(handler))

    def _initialized(self, _: types.InitializedParams) -> None:
        if self._editor.watches_files:
            watchers = [types.FileSystemWatcher(pattern) for pattern in _WATCHED]
            registration = types.Registration(
                "settings-files",
                types.WORKSPACE_DID_CHANGE_WATCHED_FILES,
                types.DidChangeWatchedFilesRegistrationOptions(watchers),
            )
            self._server.client_register_capability(types.RegistrationParams([registration]))
        self._ask_for_settings()

    def _settings_changed(self, params: types.DidChangeConfigurationParams) -> None:
        """Some editors send the new settings, and some only say that there are any."""
        if params.settings:
            self._use_settings(params.settings)
        else:
            self._ask_for_settings()

    def _ask_for_settings(self) -> None:
        if self._editor.answers_configuration:
            question = types.ConfigurationParams([types.ConfigurationItem(section=_SECTION)])
            self._server.workspace_configuration(
                question, lambda answers: self._use_settings(answers[0] if answers else None)
            )

    def _use_settings(self, settings: object) -> None:
        self._workspace.set_editor_settings(self._initial_settings | _own(settings))
        self._documents.reconfigure()

    async def _hover(self, params: types.HoverParams) -> types.Hover | None:
        document = self._documents.get(params.text_document.uri)
        return await hover(self._editor, document, params.position) if document else None

    async def _code_actions(self, params: types.CodeActionParams) -> list[types.CodeAction]:
        document = self._documents.get(params.text_document.uri)
        return await actions.code_actions(self._editor, document, params) if document else []

    async def _diagnostics(
        self, reporter: PullReporter, params: types.DocumentDiagnosticParams
    ) -> types.RelatedFullDocumentDiagnosticReport:
        self._documents.watch.look()
        document = self._documents.get(params.text_document.uri)
        items = await reporter.answer(document) if document else []
        return types.RelatedFullDocumentDiagnosticReport(items)


def _own(settings: object) -> dict[str, Any]:
    """Our settings, whether or not the editor has wrapped them in their section."""
    if isinstance(settings, Mapping):
        settings = settings.get(_SECTION, settings)
    return dict(settings) if isinstance(settings, Mapping) else {}
