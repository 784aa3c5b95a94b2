"""What shows only in a real process: consoles, pipes, signals and workers."""

import json
import os
import signal
import subprocess
import sys

import pytest

from folders import write
from paronym.cli import running, workers

COMMAND = [sys.executable, "-m", "paronym"]
WRONG = "Он ждал в течении года."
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
    monkeypatch.setattr(running, "_cores", lambda: 2)
    alone = paronym("check", "--format", "concise")
    monkeypatch.setattr(running, "_WORK_FOR_A_WORKER", 1)
    monkeypatch.setattr(running, "_WORK_IN_A_BATCH", 1)
    assert paronym("check", "--format", "concise") == alone
    assert (pools, alone.status, alone.out.count("\n")) == ([2], 2, 6)
