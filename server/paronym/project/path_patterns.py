"""Path patterns, written as in .gitignore."""

import re
from collections.abc import Sequence
from dataclasses import dataclass
from functools import cached_property
from pathlib import PurePath
from typing import NamedTuple
from unicodedata import normalize

from paronym.project.wildcards import name_expression

_TRAILING_SPACES = re.compile(r"(\\.)| +$")
_ANY_FOLDERS = None


@dataclass(frozen=True)
class Patterns:
    lines: tuple[str, ...] = ()

    def match(self, relative: PurePath, is_folder: bool = False) -> bool:
        """By the last pattern that names the path; if none does, by the last for a folder above.

        So `!` may take a path out of a matched folder. Git never gets to see that, because it does
        not enter the folder; a walk that does not either agrees with git.
        """
        names = _names(relative)
        number = self._last_match(names, is_folder)
        if number < 0:
            folders = (names[:depth] for depth in range(1, len(names)))
            number = max((self._last_match(folder, True) for folder in folders), default=-1)
        return number >= 0 and not self._patterns[number].is_negated

    def verdict(self, relative: PurePath, is_folder: bool) -> bool | None:
        """True if a pattern names this very path, False if a `!` one does, None if none does."""
        number = self._last_match(_names(relative), is_folder)
        return None if number < 0 else not self._patterns[number].is_negated

    def _last_match(self, names: Sequence[str], is_folder: bool) -> int:
        numbers = reversed(range(len(self._patterns)))
        return next((it for it in numbers if self._patterns[it].matches(names, is_folder)), -1)

    @cached_property
    def _patterns(self) -> list["_Pattern"]:
        return [pattern for line in self.lines if (pattern := _parse(line))]


def is_pattern(line: str) -> bool:
    """False for the slips that are worth a message; git passes over them in silence."""
    has_loose_backslash = (len(line) - len(line.rstrip("\\"))) % 2 == 1
    return line.startswith("#") or not (has_loose_backslash or line.rstrip() == "!")


class _Pattern(NamedTuple):
    # One for each name between slashes.
    steps: tuple[re.Pattern[str] | None, ...]
    is_negated: bool
    is_for_folders: bool

    def matches(self, names: Sequence[str], is_folder: bool) -> bool:
        if self.is_for_folders and not is_folder:
            return False
        # How many names the steps so far may have used up.
        used: Sequence[int] = [0]
        for step in self.steps:
            if step is _ANY_FOLDERS:
                used = range(min(used), len(names))
            else:
                used = [at + 1 for at in used if at < len(names) and step.fullmatch(names[at])]
            if not used:
                return False
        return len(names) in used


def _parse(line: str) -> _Pattern | None:
    line = _TRAILING_SPACES.sub(r"\1", normalize("NFC", line))
    body = line.removeprefix("!").removesuffix("/")
    if not body or line.startswith("#"):
        return None
    parts = body.removeprefix("/").split("/") if "/" in body else ["**", body]
    if _is_any_folders(parts[-1]):
        parts.append("*")
    steps = (_ANY_FOLDERS if _is_any_folders(it) else name_expression(it) for it in parts)
    return _Pattern(tuple(steps), line.startswith("!"), line.endswith("/"))


def _is_any_folders(part: str) -> bool:
    return len(part) > 1 and not part.strip("*")


def _names(path: PurePath) -> list[str]:
    """macOS may store «й» as two characters."""
    return [normalize("NFC", name) for name in path.parts]
