"""The hooks of .pre-commit-hooks.yaml, run by pre-commit in real commits."""

import json
import os
import subprocess
import sys
from pathlib import Path

import pytest
import yaml

from folders import write

WRONG = "Счёт нужно оплатить в течении месяца."
RIGHT = WRONG.replace("течении", "течение")
MANIFEST = Path(__file__).parents[2] / ".pre-commit-hooks.yaml"


@pytest.fixture
def run(tmp_path):
    scripts = str(Path(sys.executable).parent)
    environment = os.environ | {
        "PATH": os.pathsep.join([scripts, os.environ["PATH"]]),
        "PRE_COMMIT_HOME": str(tmp_path / "cache"),
    }

    def run(*command):
        options = {"stdout": subprocess.PIPE, "stderr": subprocess.STDOUT, "encoding": "utf-8"}
        return subprocess.run(command, cwd=tmp_path / "work", env=environment, **options)

    return run


def test_commits(tmp_path, run):
    def commit(message):
        run("git", "add", "--all")
        author = ("-c", "user.name=Writer", "-c", "user.email=writer@example.invalid")
        return run("git", *author, "commit", "-m", message)

    # The installed command stands in for the environment that pre-commit would build.
    files, message = ({**it, "language": "system"} for it in yaml.safe_load(MANIFEST.read_bytes()))
    hooks = [files | {"args": ["--fix"], "stages": ["pre-commit"]}, message]
    config = {"repos": [{"repo": "local", "hooks": hooks}]}
    taken = {
        "-a.md": WRONG,
        "--diff.md": WRONG,
        "README": WRONG,
        "моя глава.org": WRONG,
        "b.py": f"# {WRONG}\n",
        "locales/ru.json": f'{{"term": "{WRONG}"}}',
    }
    left = {"c.csv": WRONG, "d.min.js": f"// {WRONG}", "video.ts": "\0\1\2", "e.rtf": "{\\rtf1 }"}
    work = tmp_path / "work"
    write(work, taken | left | {".pre-commit-config.yaml": json.dumps(config)})
    run("git", "init", "-q")
    pre_commit = (sys.executable, "-m", "pre_commit")
    assert run(*pre_commit, "validate-manifest", MANIFEST).returncode == 0
    assert run(*pre_commit, "install", "-t", "pre-commit", "-t", "commit-msg").returncode == 0

    assert "files were modified by this hook" in commit(RIGHT).stdout
    fixed = {name: text.replace(WRONG, RIGHT) for name, text in taken.items()}
    assert {name: (work / name).read_text("utf-8") for name in taken | left} == fixed | left
    refused = commit(WRONG)
    assert (refused.returncode, "COMMIT_EDITMSG:1:" in refused.stdout) == (1, True)
    assert commit(RIGHT).returncode == 0


def test_a_file_named_as_an_option_is_no_option(paronym, tmp_path):
    file = write(tmp_path, {"--fix": "", "-": "", "a.md": WRONG})
    assert paronym("check", "--from-hook", "--format", "concise", "--fix", "-", "a.md").status == 1
    assert file.read_text("utf-8") == WRONG


def test_an_excluded_folder_is_closed_to_a_hook_as_it_is_to_a_walk(paronym, tmp_path):
    write(tmp_path, {"paronym.toml": 'exclude = ["vendor/", "!a.md"]', "vendor/a.md": WRONG})
    assert paronym("check", "--from-hook", "vendor/a.md").status == paronym("check").status == 0
    assert paronym("check", "vendor/a.md").status == 1
