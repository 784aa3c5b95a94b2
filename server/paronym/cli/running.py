"""Doing one job on many documents: on all cores if that pays, with a progress bar."""

import sys
from collections import deque
from collections.abc import Callable, Iterator, Sequence
from contextlib import closing, contextmanager
from functools import partial
from typing import TYPE_CHECKING, TypeVar

from paronym.batching import batched
from paronym.cli.cores import process_count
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

# Work is measured in bytes of text.
_WORK_IN_A_BATCH = 30_000
# What any document costs, however short.
_WORK_OF_OPENING = 1_500
# A document with this share of all the work would keep one worker busy while the rest stood idle.
_LIONS_SHARE = 0.75
_SECONDS_BEFORE_BAR = 1

_checkers: deque[tuple[Settings, "Checker"]] = deque(maxlen=8)


def run_on_documents(job: Job[T], selection: Selection) -> Iterator[tuple[InputFile, T]]:
    """Results in the order of the documents. A fault in one goes to `selection.errors`."""
    batches = list(batched(selection.documents, _WORK_IN_A_BATCH, _work))
    total = sum(map(_work, selection.documents))
    workers = process_count(total, len(batches))
    if workers > 1 and all(_work(it) < _LIONS_SHARE * total for it in selection.documents):
        from paronym.cli.workers import map_in_workers

        outcomes = map_in_workers(partial(_run_batch, job, in_worker=True), batches, workers)
    else:
        outcomes = (_run_batch(job, batch, in_worker=False) for batch in batches)
    with closing(outcomes), _progress(total, len(batches)) as advance:
        for batch, results in zip(batches, outcomes, strict=True):
            advance(sum(map(_work, batch)))
            for document, result in zip(batch, results, strict=True):
                if isinstance(result, Exception):
                    selection.fail(document.path, result)
                else:
                    yield document, result


def _run_batch(job: Job[T], batch: Sequence[InputFile], in_worker: bool) -> list[T | Exception]:
    return [_run_one(job, document, in_worker) for document in batch]


def _run_one(job: Job[T], document: InputFile, in_worker: bool) -> T | Exception:
    try:
        return job(_checker(document.settings, in_worker), document, document.raw.read())
    except DictionaryError:
        # It would be the same for every other document.
        raise
    except (ParonymError, OSError) as error:
        return error
    except Exception as error:
        return DocumentError(f"not checked, by a fault in paronym: {error!r}")


def _checker(settings: Settings, in_worker: bool) -> "Checker":
    from paronym.checker import Checker
    from paronym.cli.parallel_checker import ParallelChecker

    checker = next((checker for known, checker in _checkers if known == settings), None)
    if checker is None:
        checker = Checker(settings) if in_worker else ParallelChecker(settings)
        _checkers.appendleft((settings, checker))
    return checker


def _work(document: InputFile) -> int:
    return document.raw.size + _WORK_OF_OPENING


@contextmanager
def _progress(total: int, steps: int) -> Iterator[Callable[[int], object]]:
    if steps < 2 or not sys.stderr.isatty():
        yield lambda work: None
        return
    from tqdm import tqdm

    look = "{percentage:3.0f}% |{bar}| {elapsed}, {remaining} left"
    with tqdm(total=total, bar_format=look, delay=_SECONDS_BEFORE_BAR, leave=False) as bar:
        yield bar.update
