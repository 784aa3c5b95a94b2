"""What one source of settings says, and how several add up."""

import re
from collections.abc import Iterable, Mapping
from dataclasses import dataclass, field, replace
from functools import cached_property
from pathlib import Path, PurePath
from typing import Any

from paronym.settings import Settings


@dataclass(frozen=True)
class Problem:
    """A mistake in the settings. Lines count from 1; the editor's settings have no path."""

    path: Path | None
    line: int
    message: str

    def __str__(self) -> str:
        place = f"{self.path}:{self.line}" if self.path else "the editor's settings"
        return f"{place}: {self.message}"


@dataclass(frozen=True)
class Patterns:
    """Paths, written as in .gitignore."""

    lines: tuple[str, ...] = ()

    def match(self, relative: PurePath, is_folder: bool = False) -> bool:
        return self.verdict(relative, is_folder) is True

    def verdict(self, relative: PurePath, is_folder: bool = False) -> bool | None:
        """True if a pattern names the path, False if a `!` pattern does, None if none does."""
        if not self.lines:
            return None
        name = relative.as_posix() + ("/" if is_folder else "")
        verdict: bool | None = self._spec.check_file(name).include
        return verdict

    @cached_property
    def _spec(self) -> Any:
        from pathspec import GitIgnoreSpec

        return GitIgnoreSpec.from_lines(filter(is_pattern, self.lines))


def is_pattern(line: str) -> bool:
    from pathspec import GitIgnoreSpec

    try:
        GitIgnoreSpec.from_lines([line])
    except (ValueError, re.error):
        return False
    return True


@dataclass(frozen=True, eq=False)
class Layer:
    """Compared by identity: a source that has not changed keeps its one `Layer`."""

    # Only the fields of `Settings` that the source names.
    values: Mapping[str, Any] = field(default_factory=dict)
    exclude: Patterns = Patterns()
    dictionaries: tuple[str, ...] = ()
    overrides: tuple[tuple[Patterns, "Layer"], ...] = ()


def merge(layers: Iterable[Layer]) -> Settings:
    """Lists add up; of single values and of rule levels, the last wins."""
    settings = Settings()
    for layer in layers:
        joined = {name: _join(getattr(settings, name), new) for name, new in layer.values.items()}
        settings = replace(settings, **joined)
    return settings


def _join(old: Any, new: Any) -> Any:
    if isinstance(old, tuple):
        return old + new
    return old | new if isinstance(old, dict | frozenset) else new
