"""One settings file: read again when it changes, its last good content kept when it breaks."""

import re
import time
import tomllib
from pathlib import Path
from stat import S_ISREG

from paronym.errors import DocumentError, ParonymError
from paronym.project.layers import Layer, Problem
from paronym.project.locations import USAGE_FILE, table_of
from paronym.project.stamps import Stamp, stamp_of
from paronym.project.usage_file import parse_usage
from paronym.project.validation import KeyPath, Mistake, validate
from paronym.text.decoding import Decoded, decode

LARGEST_FILE = 16 << 20
MOST_PROBLEMS = 20

# A file system's clock may tick this rarely, so a file this young can change and keep its stamp.
_COARSEST_TICK_NS = 2 * 10**9


class SettingsFile:
    def __init__(self, path: Path) -> None:
        self.path = path
        # None where there is no file, or where a pyproject.toml has no settings of ours.
        self.layer: Layer | None = None
        self.problems: tuple[Problem, ...] = ()
        self._text: str | None = None
        self._stamp: Stamp | None = None
        self._is_settled = False
        self._buffer: tuple[str, Stamp | None] | None = None

    @property
    def has_buffer(self) -> bool:
        return self._buffer is not None

    def set_buffer(self, text: str | None) -> None:
        self._buffer = None if text is None else (text, stamp_of(self.path))
        self._is_settled = False

    def refresh(self) -> None:
        stamp = stamp_of(self.path)
        if self._is_settled and stamp == self._stamp:
            return
        self._stamp = stamp
        self._is_settled = not stamp or abs(time.time_ns() - stamp.modified_ns) > _COARSEST_TICK_NS
        # A write to the disk outdates the buffer: an editor may be slow to reload an added word.
        if self._buffer and self._buffer[1] == stamp:
            self._load(self._buffer[0].removeprefix("\ufeff"))
        elif stamp is None:
            self._text, self.layer, self.problems = None, None, ()
        else:
            try:
                self._load(read_settings_file(self.path).text)
            except ParonymError as error:
                self._text = None
                self._keep(None, [Problem(self.path, 1, str(error))] if self._is_ours("") else [])

    def problem_at(self, place: KeyPath, message: str) -> Problem:
        return self._locate(Mistake((*table_of(self.path), *place), message))

    def _load(self, text: str) -> None:
        text = with_line_feeds(text)
        if text == self._text:
            return
        self._text = text
        if self.path.name == USAGE_FILE:
            self._keep(*parse_usage(self.path, text))
        else:
            self._keep(*self._parse(text))

    def _parse(self, text: str) -> tuple[Layer | None, list[Problem]]:
        try:
            table: object = tomllib.loads(text)
        except (ValueError, RecursionError) as error:
            return None, [_syntax_problem(self.path, text, error)] if self._is_ours(text) else []
        for key in table_of(self.path):
            if not isinstance(table, dict) or key not in table:
                return None, []
            table = table[key]
        layer, mistakes = validate(table, table_of(self.path))
        return layer, [self._locate(mistake) for mistake in mistakes[:MOST_PROBLEMS]]

    def _is_ours(self, text: str) -> bool:
        """A broken pyproject.toml that never had our table is none of our business."""
        return not table_of(self.path) or self.layer is not None or "tool.paronym" in text

    def _keep(self, layer: Layer | None, problems: list[Problem]) -> None:
        self.problems = tuple(problems)
        if not problems:
            self.layer = layer
        elif self.layer is None:
            self.layer = layer or Layer()

    def _locate(self, mistake: Mistake) -> Problem:
        from paronym.project.toml_lines import line_of

        return Problem(self.path, line_of(self._text or "", mistake.place), mistake.message)


def read_settings_file(path: Path) -> Decoded:
    try:
        status = path.stat()
        if not S_ISREG(status.st_mode):
            raise ParonymError("this is not a regular file")
        if status.st_size > LARGEST_FILE:
            raise ParonymError(f"the file is over the limit of {LARGEST_FILE >> 20} MB")
        return decode(path.read_bytes())
    except OSError as error:
        raise ParonymError(f"the file cannot be read ({error.strerror})") from error
    except DocumentError as error:
        # Its own advice, --encoding, is for documents only.
        raise ParonymError("the encoding is doubtful or damaged; save it as UTF-8") from error


def with_line_feeds(text: str) -> str:
    return text.replace("\r\n", "\n").replace("\r", "\n")


def _syntax_problem(path: Path, text: str, error: Exception) -> Problem:
    if isinstance(error, RecursionError):
        return Problem(path, 1, "not valid TOML: nested too deeply")
    # Before Python 3.14 the position is only in the message.
    reason, _, position = str(error).partition(" (at ")
    lines = text.rstrip("\n").split("\n")
    number = re.search(r"\d+", position)
    line = min(int(number[0]), len(lines)) if number else len(lines)
    if re.search("(^|[=,[])\\s*[«“„‘]", lines[line - 1]):
        reason += '; TOML needs straight quotes, "like these"'
    elif "\u00a0" in lines[line - 1]:
        reason += "; the line has a no-break space, which TOML takes only inside quotes"
    elif re.match(r"[^=\"'#]*[А-яЁё][^=\"']*=|.*[{,]\s*[А-яЁё-]+\s*=", lines[line - 1]):
        reason += "; a key with Russian letters needs quotes"
    return Problem(path, line, f"not valid TOML: {reason}")
