"""Doing one job on many documents: on all cores if that pays, with a progress bar."""

import os
import sys
from collections import deque
from collections.abc import Callable, Iterator, Sequence
from contextlib import closing, contextmanager
from functools import partial
from typing import TYPE_CHECKING, TypeVar

from paronym.cli.input_file import InputFile
from paronym.cli.selection import Selection
from paronym.errors import DictionaryError, DocumentError, ParonymError
from paronym.settings import Settings
from paronym.text.decoding import Decoded

if TYPE_CHECKING:
    from paronym.checker import Checker

T = TypeVar("T")
# It may be sent to another process, so it is a module's function or a `partial` of one.
Job = Callable[["Checker", InputFile, Decoded], T]

# Work is measured in bytes of text. A worker takes about as long to start as to check this many.
_WORK_FOR_A_WORKER = 250_000
_WORK_IN_A_BATCH = 30_000
# What any document costs, however short.
_WORK_OF_OPENING = 1_500
_SECONDS_BEFORE_BAR = 1

_checkers: deque[tuple[Settings, "Checker"]] = deque(maxlen=8)


def run_on_documents(job: Job[T], selection: Selection) -> Iterator[tuple[InputFile, T]]:
    """Results in the order of the documents. A fault in one goes to `selection.errors`."""
    batches = list(_batches(selection.documents))
    total = _work(selection.documents)
    workers = min(_cores(), len(batches), total // _WORK_FOR_A_WORKER)
    run_batch = partial(_run_batch, job)
    if workers > 1:
        from paronym.cli.workers import map_in_workers

        outcomes = map_in_workers(run_batch, batches, workers)
    else:
        outcomes = (run_batch(batch) for batch in batches)
    with closing(outcomes), _progress(total, len(batches)) as advance:
        for batch, results in zip(batches, outcomes, strict=True):
            advance(_work(batch))
            for document, result in zip(batch, results, strict=True):
                if isinstance(result, Exception):
                    selection.fail(document.path, result)
                else:
                    yield document, result


def _run_batch(job: Job[T], batch: Sequence[InputFile]) -> list[T | Exception]:
    return [_run_one(job, document) for document in batch]


def _run_one(job: Job[T], document: InputFile) -> T | Exception:
    try:
        return job(_checker(document.settings), document, document.raw.read())
    except DictionaryError:
        # It would be the same for every other document.
        raise
    except (ParonymError, OSError) as error:
        return error
    except Exception as error:
        return DocumentError(f"not checked, by a fault in paronym: {error!r}")


def _checker(settings: Settings) -> "Checker":
    from paronym.checker import Checker

    checker = next((checker for known, checker in _checkers if known == settings), None)
    if checker is None:
        checker = Checker(settings)
        _checkers.appendleft((settings, checker))
    return checker


def _batches(documents: Sequence[InputFile]) -> Iterator[list[InputFile]]:
    batch: list[InputFile] = []
    work = 0
    for document in documents:
        batch.append(document)
        work += _work([document])
        if work >= _WORK_IN_A_BATCH:
            yield batch
            batch, work = [], 0
    if batch:
        yield batch


def _work(documents: Sequence[InputFile]) -> int:
    return sum(document.raw.size + _WORK_OF_OPENING for document in documents)


def _cores() -> int:
    if hasattr(os, "sched_getaffinity"):
        return len(os.sched_getaffinity(0))
    # A process pool on Windows can have no more.
    return min(os.cpu_count() or 1, 61)


@contextmanager
def _progress(total: int, steps: int) -> Iterator[Callable[[int], object]]:
    if steps < 2 or not sys.stderr.isatty():
        yield lambda work: None
        return
    from tqdm import tqdm

    look = "{percentage:3.0f}% |{bar}| {elapsed}, {remaining} left"
    with tqdm(total=total, bar_format=look, delay=_SECONDS_BEFORE_BAR, leave=False) as bar:
        yield bar.update
