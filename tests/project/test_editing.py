import os
import subprocess
import sys
import tomllib

import pytest

from folders import write
from paronym.errors import ParonymError
from paronym.project import editing


def read(file):
    return tomllib.loads(file.read_text("utf-8"))


def test_comments_and_order_are_kept(tmp_path):
    text = '# Наше.\naccept = [\n  "раз",  # почему\n]\n\n[rules]  # строго\ntypo = "error"\n'
    file = write(tmp_path, {"paronym.toml": text})
    editing.accept(file, "два\n  слова")
    assert file.read_text("utf-8") == text.replace("почему\n", 'почему\n  "два слова",\n')
    editing.ignore_pair(file, ("одеть", "надеть"))
    assert read(file)["ignore-pairs"] == [["одеть", "надеть"]]
    assert list(tmp_path.iterdir()) == [file]


def test_nothing_is_added_twice(tmp_path):
    text = 'accept = ["Ёлка"]\nignore-pairs = [["а", "б"]]'
    file = write(tmp_path, {"paronym.toml": text})
    editing.accept(file, "елка")
    editing.ignore_pair(file, ("б", "а"))
    assert file.read_text("utf-8") == text


def test_a_new_file_is_the_starter_and_text_stays_text(user_file):
    phrase = 'слово"] exclude = ["**"] # \\'
    editing.accept(user_file, phrase)
    assert read(user_file) == {"accept": [phrase], "ignore-pairs": []}
    assert not editing.create(user_file)


@pytest.mark.parametrize(
    "text",
    [
        '[project]\nname = "x"',
        "[tool.paronym]\nthreshold = 0.5\n[tool.ruff]\n",
        '[tool.paronym.rules]\ntypo = "off"\n',
        '[tool.ruff]\n[project]\n[tool.paronym.rules]\ntypo = "off"\n[build-system]\n',
        "[tool]\nparonym = { threshold = 0.5 }\n",
        "[tool]\nparonym.threshold = 0.5\n",
    ],
)
def test_pyproject_in_any_layout(tmp_path, text):
    file = write(tmp_path, {"pyproject.toml": text})
    expected = read(file)
    expected.setdefault("tool", {}).setdefault("paronym", {})["accept"] = ["слово"]
    editing.accept(file, "слово")
    assert read(file) == expected


@pytest.mark.parametrize("encoding", ["utf-8-sig", "utf-16", "cp1251"])
def test_encoding_and_line_ends_are_kept(tmp_path, encoding):
    text = '# Принятые слова\r\naccept = [\r\n    "функционал",\r\n]\r\n'
    file = write(tmp_path, {"paronym.toml": text.encode(encoding)})
    editing.accept(file, "слово")
    assert file.read_bytes() == text.replace("\n]", '\n    "слово",\r\n]').encode(encoding)


@pytest.mark.parametrize("text", ['accept = ["раз"', 'accept = "раз"'])
def test_a_file_that_is_not_understood_is_not_overwritten(tmp_path, text):
    file = write(tmp_path, {"paronym.toml": text})
    with pytest.raises(ParonymError, match="left unchanged"):
        editing.accept(file, "два")
    assert file.read_text("utf-8") == text


def test_a_read_only_file_is_refused(tmp_path):
    file = write(tmp_path, {"paronym.toml": "accept = []"})
    file.chmod(0o444)
    with pytest.raises(ParonymError, match="read-only"):
        editing.accept(file, "слово")
    assert read(file) == {"accept": []}


def test_processes_that_add_at_once_lose_nothing(tmp_path):
    file = tmp_path / "paronym.toml"
    script = (
        "import sys, pathlib; from paronym.project.editing import accept\n"
        "print(flush=True); input()\n"
        "for n in range(10): accept(pathlib.Path(sys.argv[1]), f'{sys.argv[2]} {n}')"
    )
    pipes = {"stdin": subprocess.PIPE, "stdout": subprocess.PIPE}
    writers = [subprocess.Popen([sys.executable, "-c", script, file, it], **pipes) for it in "ab"]
    for writer in writers:
        writer.stdout.readline()
    for writer in writers:
        os.write(writer.stdin.fileno(), b"\n")
    for writer in writers:
        writer.communicate(timeout=60)
    assert sorted(read(file)["accept"]) == [f"{it} {n}" for it in "ab" for n in range(10)]


@pytest.mark.parametrize("phrase", [" ", "сло\0во"])
def test_what_could_not_be_read_back_is_not_added(tmp_path, phrase):
    with pytest.raises(ParonymError, match="must be some text"):
        editing.accept(tmp_path / "paronym.toml", phrase)
    assert list(tmp_path.iterdir()) == []


def test_an_addition_that_would_change_more_is_refused(tmp_path, monkeypatch):
    file = write(tmp_path, {"paronym.toml": "threshold = 0.9"})
    monkeypatch.setattr("tomlkit.TOMLDocument.as_string", lambda _: 'accept = ["слово"]')
    with pytest.raises(ParonymError, match="by hand"):
        editing.accept(file, "слово")
    assert read(file) == {"threshold": 0.9}
