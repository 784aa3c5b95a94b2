"""Which settings hold for a file. The editor and the command line both ask here.

From weakest to strongest: the editor's settings, the user's file, the nearest project file. Within
a file: the dictionaries that it includes, its own keys, its overrides.
"""

import re
from collections.abc import Iterator, Mapping
from dataclasses import dataclass, field
from functools import lru_cache
from pathlib import Path
from typing import Any

from paronym.project import locations
from paronym.project.layers import Layer, Problem, merge
from paronym.project.locations import absolute, is_settings_file
from paronym.project.settings_file import SettingsFile
from paronym.project.validation import FILE_KEYS, validate
from paronym.settings import Settings

__all__ = ["Configuration", "Problem", "Workspace", "is_settings_file"]

_MOST_SOURCES = 2048
_DEEPEST_INCLUSION = 32


@dataclass(frozen=True)
class Configuration:
    # The very same object for as long as nothing changes, so a checker can be kept by identity.
    settings: Settings
    excluded: bool
    # Where an addition goes. It may not exist yet.
    project_file: Path
    # All that the settings were read from, or would be if they existed.
    files: tuple[Path, ...]
    problems: tuple[Problem, ...]


@dataclass
class _Gathered:
    # Each with the folder that its patterns start from.
    layers: list[tuple[Layer, Path]] = field(default_factory=list)
    files: list[Path] = field(default_factory=list)
    problems: list[Problem] = field(default_factory=list)


class Workspace:
    def __init__(self, editor_settings: Mapping[str, Any] | None = None) -> None:
        self._user_file = locations.user_file()
        self._sources: dict[Path, SettingsFile] = {}
        self._dictionaries: set[Path] = set()
        self._merge = lru_cache(maxsize=64)(merge)
        self._editor_table: dict[str, Any] | None = None
        self.set_editor_settings(editor_settings)

    def set_editor_settings(self, settings: Mapping[str, Any] | None) -> None:
        """The keys of paronym.toml, in camelCase too. Any other key is the client's own."""
        given = settings.items() if isinstance(settings, Mapping) else ()
        table = {name: value for key, value in given if (name := _kebab(key)) in FILE_KEYS}
        if table != self._editor_table:
            self._editor_table = table
            self._editor_layer, mistakes = validate(table)
            self._editor_problems = tuple(Problem(None, 1, message) for _, message in mistakes)

    def set_buffer(self, path: Path, text: str | None) -> None:
        """Let the unsaved text of a settings file stand for it; None goes back to the disk."""
        self._source(absolute(path)).set_buffer(text)

    def is_settings_file(self, path: Path) -> bool:
        """By its name, or because a settings file that has been read includes it."""
        return is_settings_file(path) or absolute(path) in self._dictionaries

    def problems_of(self, path: Path) -> tuple[Problem, ...]:
        path = absolute(path)
        gathered = _Gathered()
        self._gather_file(path, path.parent, gathered)
        return tuple(problem for problem in gathered.problems if problem.path == path)

    def configuration(self, path: Path | None, root: Path | None = None) -> Configuration:
        """For a file, or for a buffer with no name; `root` is the editor's workspace folder."""
        path, root = path and absolute(path), root and absolute(root)
        if path and root and not path.is_relative_to(root):
            root = None
        folder = path.parent if path else root
        looked_at: list[Path] = []
        projects = list(self._projects_above(folder, looked_at)) if folder else []
        if projects:
            project_file = projects[0]
        elif folder:
            top = root or locations.repository_of(folder) or folder
            project_file = top / locations.PROJECT_FILE
        else:
            project_file = self._user_file

        home = project_file.parent
        gathered = _Gathered(problems=list(self._editor_problems))
        self._gather_layer(self._editor_layer, None, home, gathered)
        self._gather_file(self._user_file, home, gathered)
        if projects:
            self._gather_file(project_file, home, gathered)
            self._gather_file(home / locations.USAGE_FILE, home, gathered)
        # What an outer project excludes stays excluded, even if it has settings of its own.
        outer = _Gathered()
        for file in projects[1:]:
            self._gather_file(file, file.parent, outer)

        return Configuration(
            self._merge(tuple(_layers_for(path, gathered))),
            path is not None and (_excludes(gathered, path) or _excludes(outer, path)),
            project_file,
            tuple(dict.fromkeys(gathered.files + looked_at + outer.files)),
            tuple(gathered.problems),
        )

    def _projects_above(self, folder: Path, looked_at: list[Path]) -> Iterator[Path]:
        for above in (folder, *folder.parents):
            for name in (locations.PROJECT_FILE, locations.PYPROJECT_FILE):
                looked_at.append(file := above / name)
                if self._fresh(file).layer:
                    yield file
                    break

    def _gather_file(self, file: Path, home: Path, gathered: _Gathered, depth: int = 0) -> None:
        if file in gathered.files:
            return
        gathered.files.append(file)
        source = self._fresh(file)
        gathered.problems += source.problems
        if source.layer:
            self._gather_layer(source.layer, source, home, gathered, depth)

    def _gather_layer(
        self,
        layer: Layer,
        source: SettingsFile | None,
        home: Path,
        gathered: _Gathered,
        depth: int = 0,
    ) -> None:
        folder = source.path.parent if source else home
        for index, name in enumerate(layer.dictionaries):
            file = absolute(Path.home() / name[2:] if name.startswith("~/") else folder / name)
            self._dictionaries.add(file)
            if depth < _DEEPEST_INCLUSION:
                self._gather_file(file, file.parent, gathered, depth + 1)
                if self._source(file).layer:
                    continue
                message = f"there is no dictionary at {file}"
            else:
                message = f"dictionaries include one another more than {depth} deep"
            place = ("dictionaries", index)
            problem = source.problem_at(place, message) if source else Problem(None, 1, message)
            gathered.problems.append(problem)
        gathered.layers.append((layer, home))

    def _fresh(self, file: Path) -> SettingsFile:
        source = self._source(file)
        source.refresh()
        return source

    def _source(self, file: Path) -> SettingsFile:
        source = self._sources.pop(file, None) or SettingsFile(file)
        if len(self._sources) >= _MOST_SOURCES:
            stalest = next((key for key, old in self._sources.items() if not old.has_buffer), file)
            self._sources.pop(stalest, None)
        self._sources[file] = source
        return source


def _layers_for(path: Path | None, gathered: _Gathered) -> Iterator[Layer]:
    for layer, home in gathered.layers:
        yield layer
        for patterns, override in layer.overrides:
            if path and path.is_relative_to(home) and patterns.match(path.relative_to(home)):
                yield override


def _excludes(gathered: _Gathered, path: Path) -> bool:
    # The comments of a dictionary quote wrong words on purpose.
    if path in gathered.files and path.name != locations.PYPROJECT_FILE:
        return True
    return any(
        path.is_relative_to(home) and layer.exclude.match(path.relative_to(home), path.is_dir())
        for layer, home in gathered.layers
        if layer.exclude.lines
    )


def _kebab(key: str) -> str:
    return re.sub("_|(?<=[a-z])(?=[A-Z])", "-", key).lower()
