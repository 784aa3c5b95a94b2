"""Whether the editor's process still runs. Its children may keep our input open after it."""

import asyncio
import os
import sys
from collections.abc import Callable
from contextlib import suppress
from pathlib import Path

_INTERVAL_SECONDS = 2.0


def call_when_ended(process_id: object, callback: Callable[[], None]) -> None:
    """A process that cannot be seen even now is outside our container, and is not followed."""
    if type(process_id) is not int or process_id <= 0 or not _is_running(process_id):
        return
    loop = asyncio.get_running_loop()

    def look() -> None:
        if _is_running(process_id):
            loop.call_later(_INTERVAL_SECONDS, look)
        else:
            callback()

    look()


if sys.platform == "win32":
    import _winapi

    # There, `os.kill` would end the process whatever the signal.
    def _is_running(process_id: int) -> bool:
        try:
            handle = _winapi.OpenProcess(_winapi.SYNCHRONIZE, False, process_id)
        except (OSError, OverflowError):
            return False
        try:
            return _winapi.WaitForSingleObject(handle, 0) == _winapi.WAIT_TIMEOUT
        finally:
            _winapi.CloseHandle(handle)

else:

    def _is_running(process_id: int) -> bool:
        try:
            with suppress(PermissionError):
                os.kill(process_id, 0)
        except (ProcessLookupError, OverflowError):
            return False
        # One that has ended takes signals until its parent has waited for it.
        with suppress(OSError):
            status = Path(f"/proc/{process_id}/stat").read_bytes()
            return not status.rpartition(b") ")[2].startswith(b"Z")
        return True
