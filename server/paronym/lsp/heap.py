"""Keeps the copies of a long text off glibc's heap.

Each edit of a book makes and frees a few of them. Small objects settle in between, the holes are
never returned, and the server would grow for as long as the writer types.
"""

import ctypes
import sys

# From malloc.h.
_M_TRIM_THRESHOLD = -1
_M_MMAP_THRESHOLD = -3
_OWN_MAPPING_BYTES = 1_000_000
# With less, the heap would shrink and grow again for every batch of sentences.
_SPARE_HEAP_BYTES = 4_000_000


def map_large_blocks_apart() -> None:
    if sys.platform == "linux" and (mallopt := getattr(ctypes.CDLL(None), "mallopt", None)):
        mallopt(_M_MMAP_THRESHOLD, _OWN_MAPPING_BYTES)
        mallopt(_M_TRIM_THRESHOLD, _SPARE_HEAP_BYTES)
