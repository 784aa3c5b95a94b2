import json
import re
import shutil
import sys
import tomllib
from pathlib import Path

from playwright.sync_api import expect

from vscode_driver import running_vscode

NOTEBOOK = {
    "cells": [{"cell_type": "markdown", "metadata": {}, "source": ["Она одела пальто."]}],
    "metadata": {},
    "nbformat": 4,
    "nbformat_minor": 4,
}
# It passes for a suitable Python, and cannot make an environment.
NO_VENV = '#!/bin/sh\ntest "$1" = -c\n'


def test_a_writer_in_vscode(tmp_path, environment):
    project = tmp_path / "project"
    (project / ".vscode").mkdir(parents=True)
    (project / "письмо.md").touch()
    notebook = project / "уроки" / "урок.ipynb"
    notebook.parent.mkdir()
    notebook.write_text(json.dumps(NOTEBOOK))
    # The notebook's own project, and not that of the open folder, must hold for its cells.
    (notebook.parent / "paronym.toml").write_text('language = "ru"')
    # The folder is not trusted, so this must be passed over for the server on PATH.
    untrusted = {"paronym.path": str(project / "no-such-server")}
    (project / ".vscode" / "settings.json").write_text(json.dumps(untrusted))

    with running_vscode(tmp_path, project, environment) as window:
        window.open("письмо.md")
        expect(window.status.locator(".codicon-check")).to_be_visible()
        window.type("Он одел пальто.")
        expect(window.underlines).to_have_count(1)
        expect(window.status).to_contain_text("Paronym: 1")

        window.press("Home", *["ArrowRight"] * 5)
        expect(window.hover("Goes with")).to_contain_text("надеть")

        window.quick_fix("Replace with «надел»")
        expect(window.text).to_have_text("Он надел пальто.")
        expect(window.underlines).to_have_count(0)

        window.run("Paronym: Restart Server")
        window.press("End", "Enter", "Enter")
        window.type("Началась предвыборная компания.")
        expect(window.underlines).to_have_count(1)
        window.press(*["ArrowLeft"] * 3)
        window.quick_fix("Accept «предвыборная компания» in this project")
        expect(window.underlines).to_have_count(0)
        settings = tomllib.loads((project / "paronym.toml").read_text("utf-8"))
        assert settings["accept"] == ["предвыборная компания"]

        window.run("Paronym: Open Project Dictionary")
        expect(window.text).to_contain_text(re.compile(r"accept\s=\s\[.предвыборная"))
        window.press("Control+Home")
        window.type("acept = 1\n")
        expect(window.underlines).to_have_count(1)

        window.open_first_cell("уроки", "урок.ipynb")
        expect(window.underlines).to_have_count(1)
        window.press("Home", *["ArrowRight"] * 6)
        window.quick_fix("Заменить на «надела»")
        expect(window.text).to_have_text("Она надела пальто.")
        expect(window.underlines).to_have_count(0)
        window.save(notebook, "надела")
        (cell,) = json.loads(notebook.read_text("utf-8"))["cells"]
        assert cell["source"] == ["Она надела пальто."]


def test_the_extension_installs_and_reinstalls_its_own_server(tmp_path, environment):
    project, programs = tmp_path / "project", tmp_path / "bin"
    project.mkdir()
    (project / "письмо.md").write_text("Он одел пальто.", "utf-8")
    programs.mkdir()
    (programs / "python3").write_text(NO_VENV)
    (programs / "python3").chmod(0o755)
    (programs / "python").symlink_to(Path(sys.executable).resolve())
    for needed in "sh", "bash":
        (programs / needed).symlink_to(shutil.which(needed))
    bare = {name: value for name, value in environment.items() if name != "PYTHONPATH"}
    # The new home folder would hide the user's choice of a package index.
    if (pip_settings := Path.home() / ".config" / "pip" / "pip.conf").exists():
        bare.setdefault("PIP_CONFIG_FILE", str(pip_settings))

    with running_vscode(tmp_path, project, bare | {"PATH": str(programs)}) as window:
        window.open("письмо.md")
        window.choose("Install")
        expect(window.underlines).to_have_count(1)
        window.text.click()
        window.press("Home", *["ArrowRight"] * 5)
        window.quick_fix("Replace with «надел»")
        expect(window.text).to_have_text("Он надел пальто.")

        (old,) = (tmp_path / "data").glob("User/globalStorage/*/server*")
        (old / "bin" / "python").unlink()
        window.run("Paronym: Restart Server")
        expect(window.status.locator(".codicon-warning")).to_be_visible()
        window.run("Paronym: Reinstall Server")
        expect(window.status.locator(".codicon-check")).to_be_visible()
        window.text.click()
        window.press("End")
        window.type(" Она одела пальто.")
        expect(window.underlines).to_have_count(1)
        window.until(lambda: not old.exists())
