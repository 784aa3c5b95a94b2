"""What one source of settings says, and how several add up."""

from collections.abc import Iterable, Mapping
from dataclasses import dataclass, field, replace
from pathlib import Path
from typing import Any

from paronym.project.path_patterns import Patterns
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


@dataclass(frozen=True, eq=False)
class Layer:
    """Compared by identity: a source that has not changed keeps its one `Layer`."""

    # Only the fields of `Settings` that the source names.
    values: Mapping[str, Any] = field(default_factory=dict)
    exclude: Patterns = field(default_factory=Patterns)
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
