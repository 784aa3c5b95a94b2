"""The server's commands. It writes the settings files itself, so they work in every editor.

The names and the fields of the one argument are public: clients and key bindings hold them.
"""

import asyncio
from collections.abc import Callable
from dataclasses import dataclass
from pathlib import Path
from typing import Literal, get_args

from lsprotocol import types

from paronym.errors import ParonymError
from paronym.lsp.documents import Documents
from paronym.lsp.editor import Editor
from paronym.project import editing
from paronym.project.locations import user_file

ACCEPT = "paronym.accept"
IGNORE_PAIR = "paronym.ignorePair"
OPEN_DICTIONARY = "paronym.openDictionary"

Scope = Literal["project", "user"]
SCOPES: tuple[Scope, ...] = get_args(Scope)


@dataclass(kw_only=True)
class Target:
    """A settings file: the user's, or that of the project which the document `uri` is in."""

    uri: str | None = None
    scope: Scope = "project"


@dataclass(kw_only=True)
class Phrase(Target):
    phrase: str


@dataclass(kw_only=True)
class Pair(Target):
    pair: tuple[str, str]


class Commands:
    """Each returns the URI of the settings file, or shows why it could not be written."""

    def __init__(self, editor: Editor, documents: Documents) -> None:
        self._editor = editor
        self._documents = documents

    async def accept(self, target: Phrase) -> str | None:
        return await self._write(target, lambda file: editing.accept(file, target.phrase))

    async def ignore_pair(self, target: Pair) -> str | None:
        return await self._write(target, lambda file: editing.ignore_pair(file, target.pair))

    async def open_dictionary(self, target: Target) -> str | None:
        uri = await self._write(target, editing.create)
        if uri and self._editor.shows_documents:
            self._editor.server.window_show_document(types.ShowDocumentParams(uri, take_focus=True))
        return uri

    async def _write(self, target: Target, write: Callable[[Path], object]) -> str | None:
        if target.scope == "user":
            file = user_file()
        else:
            file = self._documents.configuration_of(target.uri).project_file
        try:
            # In a thread, since it may have to wait for another server's lock.
            await asyncio.to_thread(write, file)
        except ParonymError as error:
            self._editor.show_error(str(error))
            return None
        self._documents.reconfigure()
        return file.as_uri()
