"""The server's memory: what is reused, and when garbage is collected."""

import asyncio
import ctypes
import gc
import linecache
import sys
from functools import cache
from typing import Any

# From malloc.h.
_M_TRIM_THRESHOLD = -1
_M_MMAP_THRESHOLD = -3
# The copies of a text any larger would leave holes in the heap that nothing else can fill.
_OWN_MAPPING_BYTES = 3_000_000
# With less, the heap would shrink and grow again for every edit and every batch of sentences.
_SPARE_HEAP_BYTES = 6_000_000
# Time for the editor to get the first underline, and to act on it.
_SWEEP_DELAY_SECONDS = 0.3


def tune_heap() -> None:
    """Let glibc reuse the room of a text's copies and of the networks' arrays.

    Each edit makes new ones and frees the last. If all that memory went back to the system, every
    keystroke would wait for hundreds of fresh pages.
    """
    if mallopt := _from_glibc("mallopt"):
        mallopt(_M_MMAP_THRESHOLD, _OWN_MAPPING_BYTES)
        mallopt(_M_TRIM_THRESHOLD, _SPARE_HEAP_BYTES)


@cache
def sweep_once() -> None:
    """Free what the start left behind: attrs makes each of lsprotocol's classes twice."""

    def sweep() -> None:
        # It holds the source of every method that attrs has generated.
        linecache.clearcache()
        gc.unfreeze()
        gc.collect()
        # What is left is mostly there for good, and later collections need not look at it.
        gc.freeze()
        if malloc_trim := _from_glibc("malloc_trim"):
            malloc_trim(0)

    asyncio.get_running_loop().call_later(_SWEEP_DELAY_SECONDS, sweep)


def _from_glibc(function: str) -> Any:
    return getattr(ctypes.CDLL(None), function, None) if sys.platform == "linux" else None
