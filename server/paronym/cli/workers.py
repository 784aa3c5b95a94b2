"""A pool of processes that leaves none behind, however the command ends."""

import multiprocessing
import os
import signal
import threading
from collections.abc import Callable, Generator, Sequence
from concurrent.futures.process import BrokenProcessPool, ProcessPoolExecutor
from typing import TypeVar

from paronym.errors import ParonymError

Task = TypeVar("Task")
Result = TypeVar("Result")


def map_in_workers(
    function: Callable[[Task], Result], tasks: Sequence[Task], workers: int
) -> Generator[Result, None, None]:
    try:
        pool = ProcessPoolExecutor(workers, multiprocessing.get_context("spawn"), _start_worker)
    except (OSError, NotImplementedError):
        # Some containers have no semaphores.
        yield from map(function, tasks)
        return
    others = set(multiprocessing.active_children())
    try:
        # Workers start here and inherit the deafness, so Ctrl-C reaches only this process.
        on_interrupt = signal.signal(signal.SIGINT, signal.SIG_IGN)
        try:
            futures = [pool.submit(function, task) for task in tasks]
        finally:
            signal.signal(signal.SIGINT, on_interrupt)
        futures.reverse()
        while futures:
            yield futures.pop().result()
    except BrokenProcessPool as error:
        raise ParonymError("a worker process was killed, perhaps for want of memory") from error
    finally:
        for worker in set(multiprocessing.active_children()) - others:
            worker.terminate()
        pool.shutdown()


def _start_worker() -> None:
    signal.signal(signal.SIGINT, signal.SIG_IGN)
    threading.Thread(target=_end_with_parent, daemon=True).start()


def _end_with_parent() -> None:
    if parent := multiprocessing.parent_process():
        parent.join()
        os._exit(1)
