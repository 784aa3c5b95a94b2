"""How many processes a job is worth."""

import os

# Work is measured in bytes of text. A worker takes about as long to start as to check this many.
_WORK_FOR_A_WORKER = 250_000


def process_count(work: int, tasks: int) -> int:
    """1 means that this process had better do it alone."""
    return max(1, min(_cores(), tasks, work // _WORK_FOR_A_WORKER))


def _cores() -> int:
    if hasattr(os, "sched_getaffinity"):
        return len(os.sched_getaffinity(0))
    # A process pool on Windows can have no more.
    return min(os.cpu_count() or 1, 61)
