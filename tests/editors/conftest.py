"""Tests in real editors. They run only when named: `pytest tests/editors`, as .ci/editors does."""

import os
import shutil
import sysconfig
from pathlib import Path

import pytest

HERE = Path(__file__).resolve().parent


def pytest_ignore_collect(config):
    named = (config.invocation_params.dir / argument for argument in config.args)
    return None if any(path.resolve().is_relative_to(HERE) for path in named) else True


@pytest.fixture
def environment(tmp_path):
    """With a home folder of its own, and with `paronym` on PATH."""
    home = tmp_path / "home"
    home.mkdir()
    kept = {name: value for name, value in os.environ.items() if not name.startswith("XDG_")}
    path = os.pathsep.join([sysconfig.get_path("scripts"), os.environ["PATH"]])
    assert shutil.which("paronym", path=path), "install the project first"
    return kept | {"HOME": str(home), "PATH": path}
