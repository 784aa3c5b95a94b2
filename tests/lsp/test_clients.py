"""What the clients in this repository must know of the server."""

import json
import re
from pathlib import Path

import pytest

from paronym.markup.names import BY_FILE
from paronym.markup.registry import format_of
from paronym.settings import DEFAULT_RULES

ROOT = Path(__file__).parents[2]
MANIFEST = json.loads((ROOT / "vscode-client" / "package.json").read_text("utf-8"))
SETTINGS = MANIFEST["contributes"]["configuration"]["properties"]
NEOVIM = (ROOT / "docs" / "neovim" / "paronym.lua").read_text("utf-8")


@pytest.mark.parametrize(
    "languages",
    [
        # It attaches to TOML files by their names.
        [*SETTINGS["paronym.fileTypes"]["default"], "toml"],
        re.findall(r'"(\w+)"', NEOVIM.partition("filetypes")[2].partition("}")[0]),
    ],
    ids=["VS Code", "Neovim"],
)
def test_a_client_attaches_to_every_format(languages):
    # Editors call these dialects by the name of their family.
    files = ["", "a.ipynb", "a.arb", "strings.xml", "a.xlf", "a.properties"]
    reached = {
        format_of(file, language)
        for language in languages
        for file in (files if language in ("json", "xml", "properties") else [""])
    }
    assert reached >= set(BY_FILE.values())


def test_vs_code_knows_every_rule_and_gives_ending_no_default():
    rules = SETTINGS["paronym.rules"]
    assert rules["properties"].keys() == DEFAULT_RULES.keys()
    assert rules["default"] == {rule: it for rule, it in DEFAULT_RULES.items() if rule != "ending"}
