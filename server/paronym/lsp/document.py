"""One open document: its text, its settings and its current check."""

from collections.abc import Callable, Iterable, Sequence
from functools import partial
from typing import TYPE_CHECKING
from urllib.parse import urlparse

from lsprotocol import types

from paronym.findings import Edit, Finding
from paronym.lsp.buffer import TextBuffer
from paronym.lsp.check import Check
from paronym.lsp.editor import path_of
from paronym.project.workspace import Configuration, Problem

if TYPE_CHECKING:
    from paronym.checker import Checker

# In characters: more than can be checked in the blink of an eye.
_LONG_TEXT = 50_000


class Document:
    def __init__(
        self,
        item: types.TextDocumentItem,
        encoding: str,
        configuration: Configuration,
        on_news: Callable[["Document"], None],
    ) -> None:
        self.uri = item.uri
        self.path = path_of(item.uri)
        self.name = self.path.name if self.path else urlparse(item.uri).path
        self.language_id = item.language_id
        self.version = item.version
        self.buffer = TextBuffer(item.text, encoding)
        self.configuration = configuration
        # None for a document that is not checked.
        self.format: str | None = None
        # The mistakes in it, if it is a settings file.
        self.problems: tuple[Problem, ...] = ()
        self.checker: Checker | None = None
        self._on_news = partial(on_news, self)
        self._typing_at: int | None = None
        self._was_checked = False
        self.check = self._start_check()

    def edit(self, version: int, changes: Sequence[types.TextDocumentContentChangeEvent]) -> None:
        self._was_checked |= self.check.is_complete
        self.version = version
        self._typing_at = None
        for change in changes:
            where = getattr(change, "range", None)
            touched = self.buffer.replace(where, change.text) + change.text
            if change is changes[-1] and where and len(touched) == 1 and touched.isalpha():
                self._typing_at = self.buffer.offset(where.start) + len(change.text)
        self.recheck()

    def start_afresh(self) -> None:
        """After a change of settings, when all that is shown may be wrong."""
        self.checker = None
        self._was_checked = False
        self.recheck()

    def recheck(self) -> None:
        self.check.cancel()
        self.check = self._start_check()

    def workspace_edit(self, edits: Iterable[Edit], *, versioned: bool) -> types.WorkspaceEdit:
        """With a version, the editor refuses the edit once the text has moved on."""
        changes = [types.TextEdit(self.buffer.range(e.start, e.end), e.text) for e in edits]
        if not versioned:
            return types.WorkspaceEdit(changes={self.uri: changes})
        target = types.OptionalVersionedTextDocumentIdentifier(self.uri, self.version)
        return types.WorkspaceEdit(document_changes=[types.TextDocumentEdit(target, changes)])

    def _start_check(self) -> Check:
        # Once the whole text is underlined, a part of the findings would only make it flicker.
        return Check(
            self._steps,
            self._on_news,
            show_progress=not self._was_checked,
            is_long=len(self.buffer.text) > _LONG_TEXT,
            typing_at=self._typing_at,
        )

    def _steps(self) -> Iterable[Sequence[Finding]]:
        if self.format is None:
            return ()
        # Imported here, so that the handshake does not wait for numpy and the dictionaries.
        from paronym.checker import Checker

        self.checker = self.checker or Checker(self.configuration.settings)
        return self.checker.check_gradually(self.buffer.text, self.format)
