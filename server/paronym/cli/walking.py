"""The files under a folder: those that git would list, less what tools keep for themselves."""

import os
from collections.abc import Callable, Iterator
from dataclasses import dataclass
from functools import cache
from os.path import isdir, isfile, islink, lexists
from pathlib import Path

from paronym.cli import console, git
from paronym.cli.ignore_files import IgnoreFiles
from paronym.project.locations import absolute, repository_of

_TOOL_FOLDERS = {".git", ".hg", ".svn", ".jj", "node_modules", "__pycache__"}
# A virtual environment or a cache, whatever its name.
_TOOL_MARKERS = ("pyvenv.cfg", "CACHEDIR.TAG")


@dataclass(frozen=True)
class Walker:
    is_excluded: Callable[[Path], bool]
    fail: Callable[[OSError], None]

    def files(self, top: Path) -> list[Path]:
        """Regular files, each folder's own first. Links to folders are not followed."""
        return sorted(self._under(top), key=lambda path: (path.parent.parts, path.name))

    def _under(self, top: Path) -> Iterator[Path]:
        real = top.resolve()
        if repository := repository_of(real):
            try:
                # Whoever names an ignored folder wants it checked.
                if real != repository and git.is_ignored(top):
                    return self._scanned(top, IgnoreFiles())
                return self._listed(top, git.listed_names(top, repository, self.fail))
            except git.GitError as error:
                console.remark(
                    f"note: git cannot list {top} ({error}), so .gitignore alone decides"
                )
        return self._scanned(top, IgnoreFiles.above(absolute(top)))

    def _listed(self, top: Path, names: set[str]) -> Iterator[Path]:
        @cache
        def is_reached(folder: Path) -> bool:
            return folder == top or (is_reached(folder.parent) and self._is_entered(folder))

        for path in (top / name for name in names):
            if isfile(path):
                if is_reached(path.parent):
                    yield path
            elif isdir(path) and lexists(path / ".git") and path != top and is_reached(path):
                yield from self._under(path)

    def _scanned(self, top: Path, above: IgnoreFiles) -> Iterator[Path]:
        pending = [(top, above)]
        while pending:
            folder, ignore_files = pending.pop()
            try:
                with os.scandir(folder) as listing:
                    entries = list(listing)
            except OSError as error:
                self.fail(error)
                continue
            place = absolute(folder)
            ignore_files = ignore_files.entering(place)
            for entry in entries:
                path, is_folder = folder / entry.name, entry.is_dir(follow_symlinks=False)
                if ignore_files.ignore(place / entry.name, is_folder):
                    continue
                if isfile(path):
                    yield path
                elif is_folder and self._is_entered(path):
                    if lexists(path / ".git"):
                        yield from self._under(path)
                    else:
                        pending.append((path, ignore_files))

    def _is_entered(self, folder: Path) -> bool:
        return not (
            folder.name in _TOOL_FOLDERS
            or islink(folder)
            or any(lexists(folder / marker) for marker in _TOOL_MARKERS)
            or self.is_excluded(folder)
        )
