import shutil
import subprocess
import tomllib
from pathlib import Path

HERE = Path(__file__).parent
SNIPPET = HERE.parents[1] / "docs" / "emacs" / "paronym.el"
NOTES = "* Зима\n\nОна *одела* пальто.\n\n#+begin_src sh\nОн одел пальто.\n#+end_src\n"


def test_a_writer_in_emacs(tmp_path, environment):
    emacs = shutil.which("emacs")
    assert emacs, "Emacs is not on PATH; .ci/editors installs it"
    project = tmp_path / "мой проект"
    subprocess.run(["git", "init", "--quiet", project], check=True)
    (project / "письмо.txt").touch()
    (project / "заметки.org").write_text(NOTES, "utf-8")

    result = subprocess.run(
        [emacs, "--batch", "-f", "package-initialize", "-l", SNIPPET, "-l", HERE / "emacs.el"],
        cwd=project,
        env=environment | {"LC_ALL": "C.UTF-8"},
        stdin=subprocess.DEVNULL,
        capture_output=True,
        text=True,
        timeout=600,
    )

    assert result.returncode == 0, result.stderr
    assert (project / "письмо.txt").read_text("utf-8") == "😀 Он надел пальто.\n"
    assert tomllib.loads((project / "paronym.toml").read_text("utf-8"))["accept"] == ["одеть"]
