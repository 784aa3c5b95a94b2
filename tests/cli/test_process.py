"""What shows only in a real process: consoles, pipes, signals and workers."""

import json
import operator
import os
import signal
import subprocess
import sys
from functools import partial
from pathlib import Path

import pytest

from folders import write
from paronym import checker
from paronym.checking import sentence_cache
from paronym.cli import cores, running, workers
from paronym.errors import ParonymError

COMMAND = [sys.executable, "-m", "paronym"]
WRONG = "Он ждал в течении года."
SNAPSHOTS = Path(__file__).parents[1] / "snapshots"
PIPES = {"stdout": subprocess.PIPE, "stderr": subprocess.PIPE}

posix_only = pytest.mark.skipif(os.name != "posix", reason="needs POSIX signals and pipes")


@pytest.mark.parametrize(("console", "written_in"), [("cp866", "cp866"), ("cp1252", "utf-8")])
def test_a_console_that_is_not_utf8(console, written_in):
    script = (
        "from paronym.cli import console; console.prepare_streams()\n"
        "print('«да» → нет'); console.print_json_array([{'text': '«да»'}])"
    )
    environment = os.environ | {"PYTHONIOENCODING": console}
    out = subprocess.check_output([sys.executable, "-c", script], env=environment)
    line, array = out.split(b"\n", 1)
    assert line.decode(written_in).strip() in ('"да" -> нет', "«да» → нет")
    assert json.loads(array) == [{"text": "«да»"}]


@posix_only
def test_a_closed_pipe_leaves_no_traceback():
    reader, writer = os.pipe()
    os.close(reader)
    done = subprocess.run([*COMMAND, "init", "--schema"], stdout=writer, stderr=subprocess.PIPE)
    os.close(writer)
    assert (done.returncode, done.stderr) == (141, b"")


@posix_only
def test_an_interrupt_leaves_no_traceback(tmp_path):
    os.mkfifo(tmp_path / "pipe")

    def hear_interrupts():
        signal.signal(signal.SIGINT, signal.SIG_DFL)

    command = [*COMMAND, "check", "pipe"]
    with (
        subprocess.Popen(command, cwd=tmp_path, preexec_fn=hear_interrupts, **PIPES) as process,
        # This opens only once the command is reading.
        (tmp_path / "pipe").open("wb"),
    ):
        process.send_signal(signal.SIGINT)
        assert process.communicate(timeout=60) == (b"", b"")
    assert process.returncode == 130


def test_workers_give_what_one_process_gives(paronym, tmp_path, monkeypatch):
    write(tmp_path, {f"{number}.txt": "\n" * number + WRONG for number in range(6)})
    write(tmp_path, {"damaged.txt": WRONG.encode() + b"\xff"})
    pools = []
    map_in_workers = workers.map_in_workers
    monkeypatch.setattr(
        workers, "map_in_workers", lambda *it: pools.append(it[2]) or map_in_workers(*it)
    )
    monkeypatch.setattr(os, "environ", os.environ.copy())
    monkeypatch.setattr(cores, "_cores", lambda: 2)
    alone = paronym("check", "--format", "concise")
    monkeypatch.setattr(cores, "_WORK_FOR_A_WORKER", 1)
    monkeypatch.setattr(running, "_WORK_IN_A_BATCH", 1)
    assert paronym("check", "--format", "concise") == alone
    assert (pools, alone.status, alone.out.count("\n")) == ([2], 2, 6)


SAMPLES = [it.read_text("utf-8") for it in sorted(SNAPSHOTS.glob("*.txt"))]
# Readings that pymorphy3 only guesses must also come back from a worker.
LONG_TEXT = "\n\n".join(["Это крякозябровая компания по выборам. Глокая куздра стекло.", *SAMPLES])


@pytest.fixture
def shared(monkeypatch):
    """Two cores and short batches. Gives what the workers were sent."""
    sent, submit = [], workers._submit
    monkeypatch.setattr(workers, "_submit", lambda *it: sent.append(it[2]) or submit(*it))
    monkeypatch.setattr(os, "environ", os.environ.copy())
    monkeypatch.setattr(cores, "_cores", lambda: 2)
    monkeypatch.setattr(checker, "_LONG_BATCH", 2_000)
    return sent


@pytest.mark.parametrize("options", [[], ["--threshold", "0", "--enable", "spelling,homonym"]])
def test_a_long_file_gives_the_same_on_all_cores(paronym, tmp_path, monkeypatch, shared, options):
    def findings():
        sentence_cache._shared_cache.cache_clear()
        running._checkers.clear()
        found = json.loads(paronym("check", "--format", "json", *options).out)
        probabilities = [it.pop("probability") for it in found]
        fixes = [[fix["text"] for fix in it.pop("replacements")] for it in found]
        return found, fixes, probabilities

    write(tmp_path, {"book.txt": LONG_TEXT})
    *alone, probabilities = findings()
    assert len(probabilities) > 20
    assert not shared
    monkeypatch.setattr(cores, "_WORK_FOR_A_WORKER", 1)
    assert findings() == (*alone, pytest.approx(probabilities, abs=1e-3))
    assert shared


def test_with_no_pool_this_process_does_all_the_work(monkeypatch):
    def refuse(*_):
        raise OSError("no semaphores")

    monkeypatch.setattr(workers, "ProcessPoolExecutor", refuse)
    assert workers.share_with_workers(abs, [-1, -2], 2) == [1, 2]
    assert list(workers.map_in_workers(abs, [-1, -2], 2)) == [1, 2]


def test_a_killed_worker_is_an_error():
    with pytest.raises(ParonymError, match="killed"):
        workers.share_with_workers(operator.call, [partial(os._exit, 1), int], 1)
