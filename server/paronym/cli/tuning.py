"""Settings of the whole process, which a command may change and a library may not."""

import atexit
import gc
import os

_BLAS_THREADS = (
    "OMP_NUM_THREADS",
    "OPENBLAS_NUM_THREADS",
    "MKL_NUM_THREADS",
    "VECLIB_MAXIMUM_THREADS",
)
_OBJECTS_BETWEEN_COLLECTIONS = 50_000


def use_one_blas_thread() -> None:
    """Holds where numpy is imported later: in this process, or in one that it starts.

    Our matrices are small. The threads spin while they wait for each other, and beside another busy
    program they nearly double the time of a check.
    """
    os.environ.update(dict.fromkeys(_BLAS_THREADS, "1"))


def collect_garbage_seldom() -> None:
    """A check makes many objects and few cycles. By default, collections stall every tenth edit."""
    gc.set_threshold(_OBJECTS_BETWEEN_COLLECTIONS)
    # Python would search the whole heap on its way out: over half a second after a book.
    atexit.register(gc.freeze)
