"""The files under a folder, less what git ignores and what tools keep for themselves."""

import os
from collections.abc import Callable, Iterator
from pathlib import Path

from paronym.project.layers import Patterns
from paronym.project.locations import absolute, repository_of

_TOOL_FOLDERS = {".git", ".hg", ".svn", ".jj", "node_modules", "__pycache__"}
# A virtual environment or a cache, whatever its name.
_TOOL_MARKERS = {"pyvenv.cfg", "CACHEDIR.TAG"}

# Each with the folder that it speaks of, the outermost first.
_Ignores = tuple[tuple[Path, Patterns], ...]


def walk(
    top: Path, is_excluded: Callable[[Path], bool], fail: Callable[[OSError], None]
) -> Iterator[Path]:
    """Regular files, in a fixed order. Links to folders are not followed, so none can loop."""
    pending = [(top, _ignores_above(absolute(top)))]
    while pending:
        folder, ignores = pending.pop()
        try:
            with os.scandir(folder) as listing:
                entries = sorted(listing, key=lambda entry: entry.name)
        except OSError as error:
            fail(error)
            continue
        if folder != top and any(entry.name in _TOOL_MARKERS for entry in entries):
            continue
        place = absolute(folder)
        ignores += _ignores_in(place)
        below = []
        for entry in entries:
            path = folder / entry.name
            is_folder = entry.is_dir(follow_symlinks=False)
            if entry.name in _TOOL_FOLDERS or _is_ignored(place / entry.name, is_folder, ignores):
                continue
            if is_folder:
                below += [] if is_excluded(path) else [(path, ignores)]
            elif os.path.isfile(entry):  # noqa: PTH113 (it does not raise on a broken link)
                yield path
        pending += reversed(below)


def _ignores_above(top: Path) -> _Ignores:
    repository = repository_of(top)
    if repository is None:
        return ()
    ignores: _Ignores = ()
    for folder in reversed((top, *top.parents)):
        if folder.is_relative_to(repository):
            if _is_ignored(folder, True, ignores):
                # Whoever names an ignored folder wants it checked.
                return ()
            ignores += _ignores_in(folder) if folder != top else ()
    return ignores


def _ignores_in(folder: Path) -> _Ignores:
    lines: list[str] = []
    for file in (folder / ".git" / "info" / "exclude", folder / ".gitignore"):
        try:
            lines += file.read_text("utf-8-sig", "replace").split("\n") if file.is_file() else []
        except OSError:
            continue
    return ((folder, Patterns(tuple(lines))),) if lines else ()


def _is_ignored(path: Path, is_folder: bool, ignores: _Ignores) -> bool:
    for folder, patterns in reversed(ignores):
        verdict = patterns.verdict(path.relative_to(folder), is_folder)
        if verdict is not None:
            return verdict
    return False
