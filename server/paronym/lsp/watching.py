"""Notices that a settings file has changed on the disk.

An editor's watcher is quicker, but many editors have none, and none sees the user's own file or a
project file above the open folder. So these few files are also looked at once a second.
"""

import asyncio
from collections.abc import Callable, Iterable
from pathlib import Path

from paronym.project.stamps import Stamp, stamp_of

_INTERVAL_SECONDS = 1.0


class FileWatch:
    def __init__(self, on_change: Callable[[], None]) -> None:
        self._on_change = on_change
        self._files: tuple[Path, ...] = ()
        self._stamps: dict[Path, Stamp | None] = {}
        self._timer: asyncio.TimerHandle | None = None

    def follow(self, files: Iterable[Path]) -> None:
        # A new file has no stamp, so it counts as changed: it may have, since it was read.
        self._files = tuple(dict.fromkeys(files))
        self._stamps = {file: self._stamps[file] for file in self._files if file in self._stamps}
        self._set_timer()

    def look(self) -> None:
        stamps = {file: stamp_of(file) for file in self._files}
        if stamps != self._stamps:
            self._stamps = stamps
            self._on_change()

    def _set_timer(self) -> None:
        if self._files and self._timer is None:
            self._timer = asyncio.get_running_loop().call_later(_INTERVAL_SECONDS, self._tick)

    def _tick(self) -> None:
        self._timer = None
        self._set_timer()
        self.look()
