import json
import re
import tomllib
from typing import get_args

import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

from folders import write
from paronym.morphology.homonym_types import HOMONYM_TYPES
from paronym.project import editing, settings_file, validation
from paronym.project.layers import merge
from paronym.project.locations import SCHEMA
from paronym.project.workspace import Workspace
from paronym.settings import DEFAULT_RULES, RuleLevel

GROUP = '[[groups]]\nwords = ["один", "другой"]\n'

# The line that should be blamed ends in "#!".
MISTAKES = {
    '\nacept = ["а"] #!': "did you mean `accept`",
    '\naccept = "слово" #!': "`accept` must be a list",
    'accept = [\n  "раз", # 2\n  2, #!\n]': "an entry of `accept`",
    'ignore-pairs = [\n  ["а", "б"],\n  ["в"], #!\n]': "two words",
    '\nhomonym-types-off = ["N/A", "A/N"] #!': '"N/Vf"',
    "# threshold = 1\nthreshold = true #!": "from 0 to 1",
    '\nstring-literals = "true" #!': "true or false",
    '[rules]\ntypo = "off"\nspelling = "loud" #!': '"warning"',
    '\nrules = { typo = "off", tpyo = "on" } #!': "did you mean `typo`",
    'rules.typo = "off"\nrules.spelling = 1 #!': "one of",
    '[rules]\naccept = ["а"] #!': "move it above",
    'accept = []\n\n[rulez] #!\ntypo = "off"': "did you mean `rules`",
    '\n[groups] #!\nwords = ["один", "другой"]': "[[groups]]",
    GROUP + '[[groups]] #!\nnote = "Без слов."': "two or more",
    GROUP + '[[groups]]\nwords = ["один", "two"] #!': "one Russian word",
    GROUP + '[groups.contexts]\n"один" = ["а"]\n"третий" = ["б"] #!': "not among",
    GROUP + 'contexts = { один = ["а"] } #!': "needs quotes",
    "\n[[overrides]] #!\nthreshold = 1": "paths",
    '\nexclude = ["vendor\\\\"] #!': ".gitignore",
    "\nthreshold =\u00a00.5 #!": "no-break space",
    "\naccept = [«слово»] #!\n\n": "straight quotes",
    '\naccept = ["слово" #!\n': "not valid TOML",
}


@pytest.mark.parametrize(("text", "message"), MISTAKES.items())
def test_a_mistake_is_named_on_its_line(tmp_path, text, message):
    (problem,) = Workspace().problems_of(write(tmp_path, {"paronym.toml": text}))
    assert message in problem.message
    assert text.split("\n")[problem.line - 1].endswith("#!")


def test_a_mistake_in_a_scattered_table_of_pyproject(tmp_path):
    text = "[tool.paronym]\naccept = []\n[project]\n[tool.ruff]\n[tool.paronym.rules]\ntypo = 1\n"
    (problem,) = Workspace().problems_of(write(tmp_path, {"pyproject.toml": text}))
    assert problem.line == 6


def test_what_is_no_settings_file_is_refused(tmp_path):
    (tmp_path / "folder/paronym.toml").mkdir(parents=True)
    deep = write(tmp_path, {"deep/paronym.toml": "accept = " + "[" * 5000})
    assert "regular file" in Workspace().problems_of(tmp_path / "folder/paronym.toml")[0].message
    damaged = write(tmp_path, {"damaged/paronym.toml": "# слово".encode() + b"\xff"})
    assert "save it as UTF-8" in Workspace().problems_of(damaged)[0].message
    assert "nested" in Workspace().problems_of(deep)[0].message


KEYS = st.sampled_from([*validation.FILE_KEYS, *validation.GROUP_KEYS, "paths", "typo", "я"])
VALUES = st.recursive(
    st.none() | st.booleans() | st.floats() | st.sampled_from(["", "off", "я", "ты", "[", "\0"]),
    lambda inner: st.lists(inner, max_size=3) | st.dictionaries(KEYS, inner, max_size=3),
    max_leaves=10,
)


@given(st.dictionaries(KEYS, VALUES, max_size=3))
@settings(derandomize=True, deadline=None, max_examples=150)
def test_any_table_gives_usable_settings(table):
    merged = merge([validation.validate(table)[0]])
    assert 0 <= merged.threshold <= 1
    assert all(isinstance(phrase, str) for phrase in merged.accept)
    assert set(merged.rules.values()) <= set(get_args(RuleLevel))


def test_every_example_in_the_starter_is_valid(tmp_path):
    editing.create(file := tmp_path / "paronym.toml")
    table = tomllib.loads(re.sub(r"(?m)^# (?=\[|[a-z-]+ = )", "", file.read_text("utf-8")))
    assert validation.validate(table)[1] == []
    assert set(table) == set(validation.FILE_KEYS) - {"homonym-types-off"}
    assert table["rules"] == DEFAULT_RULES


def test_the_schema_has_the_keys_that_are_read():
    schema = json.loads(SCHEMA.read_text("utf-8"))
    keys, definitions = schema["properties"], schema["definitions"]
    assert set(keys) == set(validation.FILE_KEYS)
    assert set(keys["overrides"]["items"]["properties"]) == set(validation.OVERRIDE_KEYS)
    assert set(definitions["groups"]["items"]["properties"]) == set(validation.GROUP_KEYS)
    assert tuple(definitions["homonym-types-off"]["items"]["enum"]) == HOMONYM_TYPES
    levels = {rule: tuple(it["enum"]) for rule, it in definitions["rules"]["properties"].items()}
    assert levels == dict.fromkeys(DEFAULT_RULES, get_args(RuleLevel))


def test_a_file_is_bounded_in_size_and_in_mistakes(tmp_path, monkeypatch):
    file = write(tmp_path, {"paronym.toml": f"accept = {list(range(100))}"})
    assert len(Workspace().problems_of(file)) == settings_file.MOST_PROBLEMS
    monkeypatch.setattr(settings_file, "LARGEST_FILE", 100)
    assert "over the limit" in Workspace().problems_of(file)[0].message
