"""The server's commands. It writes the settings files itself, so they work in every editor.

The names and the fields of the one argument are public: clients and key bindings hold them.
"""

import asyncio
from collections.abc import Callable
from pathlib import Path
from typing import Any

from lsprotocol import types
from pygls.exceptions import JsonRpcInvalidParams

from paronym.errors import ParonymError
from paronym.lsp.converter import converter
from paronym.lsp.editor import Editor
from paronym.lsp.json_fields import field, list_field
from paronym.lsp.labels import LABELS
from paronym.lsp.open_documents import OpenDocuments
from paronym.project import editing
from paronym.project.locations import user_file

ACCEPT = "paronym.accept"
IGNORE_PAIR = "paronym.ignorePair"
OPEN_DICTIONARY = "paronym.openDictionary"
# For an editor whose code actions can only be commands. Only the server writes its argument.
APPLY_EDIT = "paronym.applyEdit"

SCOPES = ("project", "user")


class Commands:
    """Those that write a settings file return its URI, or show why it could not be written."""

    def __init__(self, editor: Editor, documents: OpenDocuments) -> None:
        self._editor = editor
        self._documents = documents

    async def execute(self, params: object) -> str | None:
        handlers = {
            ACCEPT: self._accept,
            IGNORE_PAIR: self._ignore_pair,
            OPEN_DICTIONARY: self._open_dictionary,
            APPLY_EDIT: self._apply_edit,
        }
        name, arguments = str(field(params, "command")), field(params, "arguments")
        _require(name in handlers, f"there is no command {name!r}")
        match arguments:
            case None | [] | [None]:
                return await handlers[name]({})
            case [dict(argument)]:
                return await handlers[name](argument)
        raise JsonRpcInvalidParams(f"{name} takes one argument, an object")

    async def _accept(self, argument: dict[str, Any]) -> str | None:
        phrase: Any = argument.get("phrase")
        _require(_is_text(phrase), "`phrase` must be a word or a phrase")
        return await self._write(argument, lambda file: editing.accept(file, phrase))

    async def _ignore_pair(self, argument: dict[str, Any]) -> str | None:
        pair = list_field(argument, "pair")
        _require(len(pair) == 2 and all(map(_is_text, pair)), "`pair` must be a list of two words")
        return await self._write(argument, lambda file: editing.ignore_pair(file, pair))

    async def _open_dictionary(self, argument: dict[str, Any]) -> str | None:
        uri = await self._write(argument, editing.create)
        if uri and self._editor.shows_documents:
            self._editor.server.window_show_document(types.ShowDocumentParams(uri, take_focus=True))
        return uri

    async def _apply_edit(self, argument: dict[str, Any]) -> str | None:
        document = self._documents.get(str(argument.get("uri")))
        if document is None:
            raise JsonRpcInvalidParams("`uri` must be an open document")
        try:
            edit = converter().structure(argument["edit"], types.WorkspaceEdit)
        except Exception as error:
            raise JsonRpcInvalidParams("`edit` must be a workspace edit") from error
        if argument.get("version") == document.version:
            self._editor.server.workspace_apply_edit(types.ApplyWorkspaceEditParams(edit))
        else:
            self._editor.show_error(LABELS[document.configuration.settings.language].outdated_fix)
        return None

    async def _write(self, argument: dict[str, Any], write: Callable[[Path], object]) -> str | None:
        uri, scope = argument.get("uri"), argument.get("scope")
        _require(uri is None or isinstance(uri, str), "`uri` must be a string")
        _require(scope is None or scope in SCOPES, '`scope` must be "project" or "user"')
        if scope == "user":
            file = user_file()
        else:
            file = self._documents.configuration_of(uri).project_file
        try:
            # In a thread, since it may have to wait for another server's lock.
            await asyncio.to_thread(write, file)
        except ParonymError as error:
            self._editor.show_error(str(error))
            return None
        self._documents.reconfigure()
        return file.as_uri()


def _is_text(value: object) -> bool:
    return isinstance(value, str) and bool(value.strip())


def _require(condition: bool, otherwise: str) -> None:
    if not condition:
        raise JsonRpcInvalidParams(otherwise)
