"""From the paths on the command line to documents, each with its format and its settings."""

import os
import sys
from argparse import Namespace
from collections.abc import Callable
from dataclasses import dataclass
from pathlib import Path
from stat import S_ISDIR, S_ISREG

from paronym.cli import console
from paronym.cli.path_arguments import STDIN, with_wildcards_expanded
from paronym.cli.walking import Walker
from paronym.errors import DocumentError
from paronym.markup.registry import format_of
from paronym.project.workspace import Workspace
from paronym.settings import Language, Settings
from paronym.text.decoding import Decoded, decode, is_binary
from paronym.text.limits import BYTES_PAST_THE_LIMIT, check_size_in_bytes

_SAMPLE = 8192


@dataclass(frozen=True)
class InputFile:
    # As it is reported.
    path: str
    format: str
    settings: Settings
    encoding: str | None
    size: int
    # Named on the command line, and not just met in a folder.
    is_named: bool
    # The content of standard input or of a pipe, which can be read only once.
    data: bytes | None = None

    def read(self) -> Decoded | None:
        """None for a binary file that was met in a folder."""
        data = self.data if self.data is not None else self._read_file()
        if not is_binary(data):
            return decode(data, self.encoding, only_russian=True)
        if self.is_named:
            raise DocumentError("not a text file; save it as plain text")
        return None

    def _read_file(self) -> bytes:
        with Path(self.path).open("rb") as file:
            sample = file.read(_SAMPLE)
            if is_binary(sample):
                return sample
            check_size_in_bytes(self.size)
            return sample + file.read(BYTES_PAST_THE_LIMIT)


class Inputs:
    """The documents of one run, and an error line for each thing that could not be done."""

    def __init__(
        self,
        arguments: Namespace,
        adjust: Callable[[Settings], Settings] = lambda same: same,
        forgiven: Path | None = None,
    ) -> None:
        """Problems in the settings file `forgiven` stop nothing."""
        self.documents: list[InputFile] = []
        self.errors: list[str] = []
        self.standard_input = b""
        self._arguments = arguments
        self._adjust = adjust
        self._forgiven = forgiven
        self._workspace = Workspace()
        self._seen: set[str] = set()
        for name in dict.fromkeys(with_wildcards_expanded(arguments.paths or ["."])):
            self._add_named(name)

    @property
    def language(self) -> Language:
        """Of the closing lines."""
        first = self.documents[0].settings if self.documents else self._adjust(Settings())
        return first.language

    def fail(self, path: str, error: Exception) -> None:
        self.errors.append(f"{path}: {error.strerror if isinstance(error, OSError) else error}")

    def report_errors(self) -> None:
        for error in dict.fromkeys(self.errors):
            console.complain(error)

    def _add_named(self, name: str) -> None:
        try:
            if name == STDIN:
                self.standard_input = (
                    sys.stdin.buffer.read(BYTES_PAST_THE_LIMIT) if sys.stdin else b""
                )
                self._add(self._arguments.stdin_filename or STDIN, True, self.standard_input)
            elif S_ISDIR(mode := os.stat(name).st_mode):  # noqa: PTH116 (Path("") is ".")
                self._add_folder(Path(name))
            elif S_ISREG(mode):
                self._add(name, True)
            else:
                with Path(name).open("rb") as pipe:
                    self._add(name, True, pipe.read(BYTES_PAST_THE_LIMIT))
        except OSError as error:
            self.fail(name, error)

    def _add_folder(self, top: Path) -> None:
        walker = Walker(
            lambda folder: self._workspace.configuration(folder).excluded,
            lambda error: self.fail(error.filename, error),
        )
        files = walker.files(top)
        # Of a file and a link to it, the file is the one that is reported.
        for path in sorted((path for path in files if format_of(path.name)), key=Path.is_symlink):
            try:
                self._add(str(path), False)
            except OSError as error:
                self.fail(str(path), error)

    def _add(self, name: str, is_named: bool, data: bytes | None = None) -> None:
        configuration = self._workspace.configuration(Path(name))
        if problems := [it for it in configuration.problems if it.path != self._forgiven]:
            # Without the project's accepted words, the findings would be false ones.
            self.errors += map(str, problems)
            return
        if configuration.excluded:
            if is_named:
                console.remark(f"note: {name} is skipped: the settings exclude it")
            return
        if data is None:
            if (real_path := os.path.realpath(name)) in self._seen:
                return
            self._seen.add(real_path)
        size = Path(name).stat().st_size if data is None else len(data)
        format = self._arguments.input_format or format_of(name) or "text"
        settings = self._adjust(configuration.settings)
        self.documents.append(
            InputFile(name, format, settings, self._arguments.encoding, size, is_named, data)
        )
