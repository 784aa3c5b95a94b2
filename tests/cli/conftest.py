import io
import sys
from typing import NamedTuple

import pytest

from paronym.cli.main import main
from paronym.project import locations


class Run(NamedTuple):
    status: int
    out: str
    err: str


@pytest.fixture
def paronym(tmp_path, tmp_path_factory, monkeypatch, capsysbinary):
    """Runs the command in this process, in an empty folder and with no user's settings."""
    user_file = tmp_path_factory.mktemp("user") / "paronym.toml"
    monkeypatch.setattr(locations, "user_file", lambda: user_file)
    monkeypatch.chdir(tmp_path)

    def run(*arguments, stdin=b""):
        monkeypatch.setattr(sys, "stdin", io.TextIOWrapper(io.BytesIO(stdin)))
        try:
            status = main(arguments)
        except SystemExit as stop:
            status = stop.code
        out, err = capsysbinary.readouterr()
        return Run(status, out.decode("utf-8", "surrogateescape"), err.decode())

    return run
