"""Lets glibc's heap reuse the room of a long text's copies.

Each edit of a book makes a new copy and frees the last. If that memory went back to the system,
every keystroke would wait for hundreds of fresh pages.
"""

import ctypes
import sys

# From malloc.h.
_M_TRIM_THRESHOLD = -1
_M_MMAP_THRESHOLD = -3
# A text of two million Cyrillic characters.
_OWN_MAPPING_BYTES = 4_000_000
# With less, the heap would shrink and grow again for every edit and every batch of sentences.
_SPARE_HEAP_BYTES = 8_000_000


def tune_heap() -> None:
    if sys.platform == "linux" and (mallopt := getattr(ctypes.CDLL(None), "mallopt", None)):
        mallopt(_M_MMAP_THRESHOLD, _OWN_MAPPING_BYTES)
        mallopt(_M_TRIM_THRESHOLD, _SPARE_HEAP_BYTES)
