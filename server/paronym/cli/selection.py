"""From the paths on the command line to the files to check, each with its format and settings."""

import os
import sys
from argparse import Namespace
from collections.abc import Callable, Iterable
from functools import cache
from pathlib import Path
from stat import S_ISDIR, S_ISREG

from paronym.cli import console, passed_over
from paronym.cli.input_file import InputFile, RawFile
from paronym.cli.path_arguments import STDIN, with_wildcards_expanded
from paronym.cli.walking import Walker
from paronym.errors import DocumentError
from paronym.markup.cyrillic import has_cyrillic
from paronym.markup.registry import format_of, is_generated, unreadable_kind
from paronym.project.locations import absolute
from paronym.project.workspace import Workspace
from paronym.settings import Language, Settings
from paronym.text.decoding import glimpse, is_binary
from paronym.text.limits import BYTES_PAST_THE_LIMIT


class Selection:
    """The files of one run, and an error line for each thing that could not be done."""

    def __init__(
        self,
        arguments: Namespace,
        adjust: Callable[[Settings], Settings] = lambda same: same,
        forgiven: Path | None = None,
    ) -> None:
        """Problems in the settings file `forgiven` stop nothing."""
        self.documents: list[InputFile] = []
        # These are checked once they are looked at, and need neither a checker nor a worker.
        self.files_without_cyrillic = 0
        self.errors: list[str] = []
        self.standard_input = b""
        self._arguments = arguments
        self._adjust = adjust
        self._forgiven = forgiven
        self._workspace = Workspace()
        self._is_excluded = cache(lambda path: self._workspace.configuration(path).excluded)
        self._language: Language | None = None
        self._seen: set[str] = set()
        self._passed_over: dict[str, Path] = {}
        for name in dict.fromkeys(with_wildcards_expanded(arguments.paths or ["."])):
            try:
                self._add_named(name)
            except OSError as error:
                self.fail(name, error)

    @property
    def language(self) -> Language:
        """Of the closing lines: that of the first file."""
        here = self._workspace.configuration(None, Path.cwd()).settings
        return self._language or self._adjust(here).language

    def fail(self, path: str, error: Exception) -> None:
        self.errors.append(f"{path}: {error.strerror if isinstance(error, OSError) else error}")

    def report_what_was_left(self) -> None:
        if left := [path for real, path in self._passed_over.items() if real not in self._seen]:
            console.remark(passed_over.closing_line(left, self.language))
        for error in dict.fromkeys(self.errors):
            console.complain(error)

    def _add_named(self, name: str) -> None:
        if name == STDIN:
            self.standard_input = sys.stdin.buffer.read(BYTES_PAST_THE_LIMIT) if sys.stdin else b""
            self._add(self._arguments.stdin_filename or STDIN, data=self.standard_input)
        elif S_ISDIR(mode := os.stat(name).st_mode):  # noqa: PTH116 (Path("") is ".")
            walker = Walker(self._is_excluded, lambda error: self.fail(error.filename, error))
            self._add_met(walker.files(Path(name)))
        elif not S_ISREG(mode):
            with Path(name).open("rb") as pipe:
                self._add(name, data=pipe.read(BYTES_PAST_THE_LIMIT))
        elif not self._arguments.from_hook:
            self._add(name)
        elif not any(map(self._is_excluded, Path(name).parents[:-1])):
            self._add_met([Path(name)])

    def _add_met(self, paths: Iterable[Path]) -> None:
        # Of a file and a link to it, the file is the one that is reported.
        for path in sorted(paths, key=Path.is_symlink):
            if format_of(str(absolute(path))) and not is_generated(path.name):
                self._add(str(path), is_named=False)
            else:
                self._pass_over(path)

    def _pass_over(self, path: Path) -> None:
        if passed_over.holds_russian(path) and not self._is_excluded(path):
            self._passed_over[os.path.realpath(path)] = path

    def _add(self, name: str, is_named: bool = True, data: bytes | None = None) -> None:
        configuration = self._workspace.configuration(Path(name))
        if problems := [it for it in configuration.problems if it.path != self._forgiven]:
            # Without the project's accepted words, the findings would be false ones.
            self.errors += map(str, problems)
            return
        if configuration.excluded:
            if is_named:
                console.remark(f"note: {name} is skipped: the settings exclude it")
            return
        settings = self._adjust(configuration.settings)
        self._language = self._language or settings.language
        try:
            size = Path(name).stat().st_size if data is None else len(data)
            raw = RawFile(name, size, self._arguments.encoding, data)
            refusal = self._refusal(raw)
            if refusal and not is_named:
                self._pass_over(Path(name))
            elif refusal:
                raise DocumentError(f"{refusal}; save it as plain text")
            elif data is not None or self._is_new(name):
                self._add_readable(raw, settings)
        except (DocumentError, OSError) as error:
            self.fail(name, error)

    def _refusal(self, raw: RawFile) -> str | None:
        start = raw.start()
        is_text = not is_binary(start)
        if is_text and self._arguments.input_format:
            return None
        kind = unreadable_kind(raw.path, glimpse(start) if is_text else "")
        return f"{kind} files cannot be read" if kind else None if is_text else "not a text file"

    def _is_new(self, name: str) -> bool:
        real_path = os.path.realpath(name)
        is_new = real_path not in self._seen
        self._seen.add(real_path)
        return is_new

    def _add_readable(self, raw: RawFile, settings: Settings) -> None:
        # The text is dropped and read again later, so that a large folder need not fit in memory.
        text = "" if raw.is_plainly_without_cyrillic() else raw.read().text
        if has_cyrillic(text):
            place = str(absolute(Path(raw.path)))
            format = self._arguments.input_format or format_of(place, text=text) or "text"
            self.documents.append(InputFile(raw, format, settings))
        else:
            self.files_without_cyrillic += 1
