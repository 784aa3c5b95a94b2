"""A pool of processes that leaves none behind, however the command ends."""

import multiprocessing
import os
import signal
import threading
from collections import deque
from collections.abc import Callable, Generator, Iterator, Sequence
from concurrent.futures import Future
from concurrent.futures.process import BrokenProcessPool, ProcessPoolExecutor
from contextlib import contextmanager
from typing import TypeVar

from paronym.cli.tuning import collect_garbage_seldom
from paronym.errors import ParonymError

Task = TypeVar("Task")
Result = TypeVar("Result")

# One to work on, and one for when the process that hands them out is busy.
_TASKS_IN_HAND = 2


def map_in_workers(
    function: Callable[[Task], Result], tasks: Sequence[Task], workers: int
) -> Generator[Result, None, None]:
    """The results in the order of the tasks."""
    with _pool(workers) as pool:
        if pool is None:
            yield from map(function, tasks)
            return
        futures = deque(_submit(pool, function, tasks))
        while futures:
            yield futures.popleft().result()


def share_with_workers(
    function: Callable[[Task], Result], tasks: Sequence[Task], workers: int
) -> list[Result]:
    """The results in no order. This process takes a task whenever the workers have enough."""
    futures: list[Future[Result]] = []
    results = []
    with _pool(workers) as pool:
        for number, task in enumerate(tasks, 1):
            # Towards the end the workers get fewer, or this process would wait for them.
            enough = min(_TASKS_IN_HAND, len(tasks) - number) * workers
            if pool and sum(not it.done() for it in futures) < enough:
                futures += _submit(pool, function, [task])
            else:
                results.append(function(task))
        return results + [future.result() for future in futures]


@contextmanager
def _pool(workers: int) -> Iterator[ProcessPoolExecutor | None]:
    try:
        pool = ProcessPoolExecutor(workers, multiprocessing.get_context("spawn"), _start_worker)
    except (OSError, NotImplementedError):
        # Some containers have no semaphores.
        yield None
        return
    others = set(multiprocessing.active_children())
    try:
        yield pool
    except BrokenProcessPool as error:
        raise ParonymError("a worker process was killed, perhaps for want of memory") from error
    finally:
        for worker in set(multiprocessing.active_children()) - others:
            worker.terminate()
        pool.shutdown()


def _submit(
    pool: ProcessPoolExecutor, function: Callable[[Task], Result], tasks: Sequence[Task]
) -> list[Future[Result]]:
    # Workers start here and inherit the deafness, so Ctrl-C reaches only this process.
    on_interrupt = signal.signal(signal.SIGINT, signal.SIG_IGN)
    try:
        return [pool.submit(function, task) for task in tasks]
    finally:
        signal.signal(signal.SIGINT, on_interrupt)


def _start_worker() -> None:
    collect_garbage_seldom()
    signal.signal(signal.SIGINT, signal.SIG_IGN)
    threading.Thread(target=_end_with_parent, daemon=True).start()


def _end_with_parent() -> None:
    if parent := multiprocessing.parent_process():
        parent.join()
        os._exit(1)
