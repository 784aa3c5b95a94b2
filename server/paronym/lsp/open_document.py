"""One open document: its text, its settings and its current check."""

from collections.abc import Callable, Iterable, Sequence
from dataclasses import replace
from functools import cached_property, partial
from typing import TYPE_CHECKING

from lsprotocol import types

from paronym.findings import Edit, Finding
from paronym.lsp.buffer import TextBuffer
from paronym.lsp.check import Check
from paronym.lsp.git import configured_comment_prefix
from paronym.lsp.uris import name_in, path_of
from paronym.markup.comment_prefix import USUAL_PREFIX, comment_prefix_in, with_usual_comments
from paronym.markup.names import BY_LANGUAGE_ID
from paronym.markup.registry import format_of, ignore_line_edit, is_generated, unreadable_kind
from paronym.project.workspace import Configuration, Problem

if TYPE_CHECKING:
    from paronym.checker import Checker

# In characters: more than can be checked in the blink of an eye.
_LONG_TEXT = 50_000


class OpenDocument:
    def __init__(
        self,
        item: types.TextDocumentItem,
        notebook: str | None,
        encoding: str,
        configuration: Configuration,
        on_news: Callable[["OpenDocument"], None],
    ) -> None:
        self.uri = item.uri
        # For a cell, that of its notebook.
        self.path = path_of(notebook or item.uri)
        self.name = self.path.name if self.path else name_in(item.uri)
        self.version = item.version
        self.buffer = TextBuffer(item.text, encoding)
        self.configuration = configuration
        # The mistakes in it, if it is a settings file.
        self.problems: tuple[Problem, ...] | None = None
        # None for a document that is not checked.
        self.format: str | None = None
        self.checker: Checker | None = None
        self._language_id = item.language_id
        self._is_cell = notebook is not None
        self._on_news = partial(on_news, self)
        # Where the last edit ended, and whether it was a letter of a word.
        self._focus = 0
        self._is_typing = False
        self._was_checked = False
        self._was_underlined = False
        self.check = self._start_check()

    @property
    def checked_text(self) -> str:
        if self.format == "commit":
            return with_usual_comments(self.buffer.text, self._comment_prefix())
        return self.buffer.narrow_text

    def edit(self, version: int, changes: Sequence[types.TextDocumentContentChangeEvent]) -> None:
        self._was_checked |= self.check.is_complete
        self.version = version
        touches_line_ends = False
        for change in changes:
            where = getattr(change, "range", None)
            touched = self.buffer.replace(where, change.text) + change.text
            self._is_typing = bool(where) and len(touched) == 1 and touched.isalpha()
            touches_line_ends |= not where or "\n" in touched or "\r" in touched
        if changes and where:
            self._focus = self.buffer.offset(where.start) + len(change.text)
        # Telling the format takes a search of the whole text, too slow for each letter of a book.
        if touches_line_ends or len(self.buffer) <= _LONG_TEXT:
            self.format = self._find_format()
        self._recheck()

    def configure(self, configuration: Configuration, problems: tuple[Problem, ...] | None) -> None:
        old_settings, old = self.configuration.settings, (self.format, self.problems)
        self.configuration, self.problems = configuration, problems
        self.format = self._find_format()
        if configuration.settings != old_settings:
            # All that is shown may be wrong.
            self._was_checked = False
            self._recheck()
        elif (self.format, problems) != old:
            self._recheck()

    def ignore_line_edit(self, offset: int) -> Edit | None:
        if self.format is None:
            return None
        literals = self.configuration.settings.string_literals
        edit = ignore_line_edit(self.checked_text, self.format, offset, string_literals=literals)
        if edit and self.format == "commit":
            return replace(edit, text=edit.text.replace(USUAL_PREFIX, self._comment_prefix(), 1))
        return edit

    def workspace_edit(self, edits: Iterable[Edit], *, versioned: bool) -> types.WorkspaceEdit:
        """With a version, the editor refuses the edit once the text has moved on."""
        changes = [types.TextEdit(self.buffer.range(e.start, e.end), e.text) for e in edits]
        if not versioned:
            return types.WorkspaceEdit(changes={self.uri: changes})
        target = types.OptionalVersionedTextDocumentIdentifier(self.uri, self.version)
        return types.WorkspaceEdit(document_changes=[types.TextDocumentEdit(target, changes)])

    def _comment_prefix(self) -> str:
        return self._configured_prefix or comment_prefix_in(self.buffer.text)

    @cached_property
    def _configured_prefix(self) -> str | None:
        return configured_comment_prefix(self.path) if self.path else None

    def _find_format(self) -> str | None:
        name, text = str(self.path or self.name), self.buffer.narrow_text
        if self.configuration.excluded or is_generated(name):
            return None
        if self._is_cell:
            return format_of("", self._language_id)
        if self.problems is not None:
            return format_of(name)
        format = format_of(name, self._language_id, text)
        # What is known for some other thing must not be fixed as if it were plain text.
        if format or self._language_id in BY_LANGUAGE_ID or unreadable_kind(name, text):
            return format
        return "text"

    def _recheck(self) -> None:
        self._was_underlined |= bool(self.check.findings)
        self.check.cancel()
        self.check = self._start_check()

    def _start_check(self) -> Check:
        # Once the whole text is underlined, a part of the findings would only make it flicker.
        return Check(
            self._steps,
            self._on_news,
            show_progress=not self._was_checked,
            replaces_findings=self._was_underlined,
            is_long=len(self.buffer) > _LONG_TEXT,
            typing_at=self._focus if self._is_typing else None,
        )

    def _steps(self) -> Iterable[Sequence[Finding]]:
        if self.format is None:
            return ()
        # Imported here, so that the handshake does not wait for numpy and the dictionaries.
        from paronym.checker import Checker

        settings = self.configuration.settings
        self.checker = self.checker or Checker(settings)
        if self.checker.settings is not settings:
            self.checker.reconfigure(settings)
        return self.checker.check_gradually(self.checked_text, self.format, self._focus)
