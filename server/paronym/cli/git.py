"""Asking git which files a folder has. Only git knows its index and all its settings."""

import os
import re
import subprocess
from collections.abc import Callable
from pathlib import Path

# Git sets these for a hook, and they would be wrong in any other folder.
_VARIABLES_OF_A_HOOK = ("GIT_DIR", "GIT_WORK_TREE", "GIT_INDEX_FILE", "GIT_COMMON_DIR")
_UNREADABLE = re.compile(r"could not open directory '(.*)': (.*)")


class GitError(Exception):
    """Git is not installed, or refuses the repository."""


def listed_names(folder: Path, repository: Path, fail: Callable[[OSError], None]) -> set[str]:
    """Tracked files, and others that are not ignored. A repository inside is one name."""
    done = _git(folder, "ls-files", "-z", "--cached", "--others", "--exclude-standard")
    for name, reason in _UNREADABLE.findall(os.fsdecode(done.stderr)):
        fail(OSError(0, reason, str(repository / name)))
    return set(filter(None, os.fsdecode(done.stdout).split("\0")))


def is_ignored(folder: Path) -> bool:
    # By its name, since git would match "." against the patterns for what is inside.
    real = folder.resolve()
    return _git(real.parent, "check-ignore", "--no-index", "-q", f"./{real.name}").returncode == 0


def _git(folder: Path, *arguments: str) -> subprocess.CompletedProcess[bytes]:
    environment = {key: it for key, it in os.environ.items() if key not in _VARIABLES_OF_A_HOOK}
    try:
        done = subprocess.run(
            # A repository's settings may name a monitor, which is any program at all.
            ["git", "-c", "core.fsmonitor=", *arguments],
            cwd=folder,
            env=environment | {"LC_ALL": "C"},
            stdin=subprocess.DEVNULL,
            capture_output=True,
        )
    except OSError as error:
        raise GitError(error.strerror) from error
    # 1 is the "no" of check-ignore.
    if done.returncode not in (0, 1):
        raise GitError(os.fsdecode(done.stderr).partition("\n")[0].removeprefix("fatal: "))
    return done
