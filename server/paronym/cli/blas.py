"""Keeps numpy's matrix library to one thread.

Our matrices are small. Its threads spin while they wait for each other, and beside another busy
program they nearly double the time of a check.
"""

import os

_BLAS_THREADS = (
    "OMP_NUM_THREADS",
    "OPENBLAS_NUM_THREADS",
    "MKL_NUM_THREADS",
    "VECLIB_MAXIMUM_THREADS",
)


def use_one_thread() -> None:
    """Holds where numpy is imported later: in this process, or in one that it starts."""
    os.environ.update(dict.fromkeys(_BLAS_THREADS, "1"))
