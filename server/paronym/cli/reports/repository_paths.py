"""Paths as a code-hosting service knows them, wherever the command was run."""

import os
from pathlib import Path

from paronym.cli.path_arguments import STDIN
from paronym.project.locations import absolute, repository_of


def from_repository_root(path: str) -> Path:
    """As it was given, if it is in no repository."""
    if path == STDIN:
        return Path(path)
    file = absolute(Path(path))
    # The current one comes first, so that a submodule's files keep their folder. A checkout made
    # with no git has only the variable.
    roots = repository_of(Path.cwd()), repository_of(file.parent), os.getenv("GITHUB_WORKSPACE")
    root = next((root for root in roots if root and file.is_relative_to(root)), None)
    return file.relative_to(root) if root else Path(path)
