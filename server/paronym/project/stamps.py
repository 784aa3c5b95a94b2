"""Telling that a file has changed without reading it."""

from pathlib import Path
from typing import NamedTuple


class Stamp(NamedTuple):
    modified_ns: int
    changed_ns: int
    size: int
    inode: int


def stamp_of(file: Path) -> Stamp | None:
    """None if there is no such file."""
    try:
        status = file.stat()
    except (OSError, ValueError):
        return None
    return Stamp(status.st_mtime_ns, status.st_ctime_ns, status.st_size, status.st_ino)
