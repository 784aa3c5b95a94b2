"""How many threads numpy's matrix library may use."""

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
