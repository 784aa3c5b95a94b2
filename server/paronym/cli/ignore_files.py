"""The .gitignore files of a folder, for where git cannot be asked."""

from dataclasses import dataclass
from pathlib import Path

from paronym.project.locations import repository_of
from paronym.project.path_patterns import Patterns


@dataclass(frozen=True)
class IgnoreFiles:
    """All paths are absolute."""

    # Each with the folder that it speaks of, the outermost first.
    patterns: tuple[tuple[Path, Patterns], ...] = ()

    @classmethod
    def above(cls, top: Path) -> "IgnoreFiles":
        """None hold for an ignored folder: whoever names it wants it checked."""
        repository = repository_of(top)
        files = cls()
        for folder in reversed((top, *top.parents)):
            if repository and folder.is_relative_to(repository):
                if files.ignore(folder, is_folder=True):
                    return cls()
                files = files.entering(folder) if folder != top else files
        return files

    def entering(self, folder: Path) -> "IgnoreFiles":
        lines = _lines(folder / ".git" / "info" / "exclude") + _lines(folder / ".gitignore")
        return IgnoreFiles((*self.patterns, (folder, Patterns(lines)))) if lines else self

    def ignore(self, path: Path, is_folder: bool) -> bool:
        for folder, patterns in reversed(self.patterns):
            verdict = patterns.verdict(path.relative_to(folder), is_folder)
            if verdict is not None:
                return verdict
        return False


def _lines(file: Path) -> tuple[str, ...]:
    try:
        return tuple(file.read_text("utf-8-sig", "replace").split("\n")) if file.is_file() else ()
    except OSError:
        return ()
