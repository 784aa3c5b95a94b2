import shutil
import subprocess
import tomllib
from pathlib import Path

HERE = Path(__file__).parent
READY_FILE = HERE.parents[1] / "docs" / "neovim" / "paronym.lua"


def test_a_writer_in_neovim(tmp_path, environment):
    nvim = shutil.which("nvim")
    assert nvim, "Neovim 0.11 is not on PATH; .ci/editors installs it"
    project, configuration = tmp_path / "мой проект", tmp_path / "nvim"
    (project / ".git").mkdir(parents=True)
    (configuration / "lsp").mkdir(parents=True)
    shutil.copy(READY_FILE, configuration / "lsp")

    result = subprocess.run(
        [nvim, "--headless", "--clean", "-n", "-l", HERE / "neovim.lua", configuration],
        cwd=project,
        env=environment,
        stdin=subprocess.DEVNULL,
        capture_output=True,
        text=True,
        timeout=600,
    )

    assert result.returncode == 0, result.stderr
    letter = (project / "письмо.md").read_text("utf-8")
    assert letter == "Он надел пальто.\n\n😀 Началась предвыборная компания.\n"
    (phrase,) = tomllib.loads((project / "paronym.toml").read_text("utf-8"))["accept"]
    assert phrase == "предвыборная компания"
