"""Notices that a settings file has changed on the disk.

An editor's watcher is quicker, but many editors have none, and none sees the user's own file or a
project file above the open folder. So these few files are also looked at once a second.
"""

import asyncio
from collections.abc import Callable, Iterable
from pathlib import Path

_INTERVAL_SECONDS = 1.0

_Stamp = tuple[int, ...]
_MISSING: _Stamp = ()


class FileWatch:
    def __init__(self, on_change: Callable[[], None]) -> None:
        self._on_change = on_change
        self._stamps: dict[Path, _Stamp | None] = {}
        self._timer: asyncio.TimerHandle | None = None

    def follow(self, files: Iterable[Path]) -> None:
        # A new file has no stamp, so it counts as changed: it may have, since it was read.
        self._stamps = {file: self._stamps.get(file) for file in files}
        self._set_timer()

    def look(self) -> None:
        stamps: dict[Path, _Stamp | None] = {file: _stamp(file) for file in self._stamps}
        if stamps != self._stamps:
            self._stamps = stamps
            self._on_change()

    def _set_timer(self) -> None:
        if self._stamps and self._timer is None:
            self._timer = asyncio.get_running_loop().call_later(_INTERVAL_SECONDS, self._tick)

    def _tick(self) -> None:
        self._timer = None
        self._set_timer()
        self.look()


def _stamp(file: Path) -> _Stamp:
    try:
        status = file.stat()
    except (OSError, ValueError):
        return _MISSING
    return status.st_mtime_ns, status.st_ctime_ns, status.st_size, status.st_ino
