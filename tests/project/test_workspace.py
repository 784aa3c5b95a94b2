import os
import time

import pytest

from folders import write
from paronym.project import settings_file
from paronym.project.stamps import Stamp
from paronym.project.workspace import Workspace


def accepted(workspace, path):
    return workspace.configuration(path).settings.accept


def test_the_project_is_over_the_user_and_the_user_over_the_editor(tmp_path, user_file):
    write(user_file.parent, {"paronym.toml": 'accept = ["два"]\nthreshold = 0.2\nlanguage = "en"'})
    write(tmp_path, {"paronym.toml": 'accept = ["три"]\nthreshold = 0.3\n[rules]\ntypo = "off"'})
    editor = {"accept": ["раз"], "threshold": 0.1, "language": "ru", "rules": {"spelling": "on"}}
    settings = Workspace(editor).configuration(tmp_path / "a" / "b.md").settings
    assert settings.accept == ("раз", "два", "три")
    assert (settings.threshold, settings.language) == (0.3, "en")
    assert settings.rules == {"spelling": "on", "typo": "off"}


def test_the_nearest_project_holds_and_may_include_the_outer_one(tmp_path):
    write(
        tmp_path,
        {
            "paronym.toml": 'accept = ["внешний"]',
            "own/pyproject.toml": '[tool.paronym]\naccept = ["свой"]',
            "heir/paronym.toml": 'dictionaries = ["../paronym.toml"]\naccept = ["наследник"]',
            "plain/pyproject.toml": '[project]\nname = "plain"',
            "broken/pyproject.toml": "[project",
        },
    )
    workspace = Workspace()
    assert accepted(workspace, tmp_path / "own/a.md") == ("свой",)
    assert accepted(workspace, tmp_path / "heir/a.md") == ("внешний", "наследник")
    assert accepted(workspace, tmp_path / "plain/a.md") == ("внешний",)
    assert accepted(workspace, tmp_path / "broken/a.md") == ("внешний",)
    assert not workspace.configuration(tmp_path / "broken/a.md").problems


def test_overrides_and_exclude_go_by_path(tmp_path):
    settings = """exclude = ["vendor/**", "*.po", "!keep.po"]
[[overrides]]
paths = ["черновики/"]
threshold = 0.9
"""
    write(tmp_path, {"paronym.toml": settings, "vendor/lib/paronym.toml": ""})
    configuration = Workspace().configuration
    assert configuration(tmp_path / "черновики/глава/а.md").settings.threshold == 0.9
    assert configuration(tmp_path / "а.md").settings.threshold == 0.5
    names = ["vendor/a.md", "vendor/lib/a.md", "x/a.po", "x/keep.po", "x/vendor/a.md"]
    assert [configuration(tmp_path / name).excluded for name in names] == [1, 1, 1, 0, 0]


def test_dictionaries_may_loop_and_a_missing_one_is_reported_on_its_line(tmp_path):
    write(
        tmp_path,
        {
            "paronym.toml": 'dictionaries = [\n  "docs/terms.toml",\n  "gone.toml",\n]',
            "docs/terms.toml": 'accept = ["термин"]\ndictionaries = ["../paronym.toml"]',
        },
    )
    workspace = Workspace()
    configuration = workspace.configuration(tmp_path / "a.md")
    assert configuration.settings.accept == ("термин",)
    assert [(it.path.name, it.line) for it in configuration.problems] == [("paronym.toml", 3)]
    assert tmp_path / "gone.toml" in configuration.files
    assert workspace.configuration(tmp_path / "docs/terms.toml").excluded
    assert workspace.is_settings_file(tmp_path / "docs/terms.toml")


def test_a_change_is_noticed_and_a_mistake_keeps_the_last_good_settings(tmp_path):
    workspace, document = Workspace(), tmp_path / "a.md"
    assert accepted(workspace, document) == ()
    file = write(tmp_path, {"paronym.toml": 'accept = ["раз"]'})
    first = workspace.configuration(document).settings
    assert workspace.configuration(tmp_path / "b.md").settings is first

    stamp = file.stat()
    write(tmp_path, {"paronym.toml": 'accept = ["два"]'})
    os.utime(file, ns=(stamp.st_atime_ns, stamp.st_mtime_ns))
    assert accepted(workspace, document) == ("два",)

    for broken in ('accept = ["три"', 'accept = ["три"]\nthreshold = 7'):
        write(tmp_path, {"paronym.toml": broken})
        assert accepted(workspace, document) == ("два",)
        assert len(workspace.problems_of(file)) == 1
    file.unlink()
    assert accepted(workspace, document) == ()
    assert not workspace.problems_of(file)


def test_a_buffer_holds_until_it_is_closed_or_the_disk_is_written(tmp_path):
    workspace, document = Workspace(), tmp_path / "a.md"
    file = write(tmp_path, {"paronym.toml": 'accept = ["диск"]'})
    workspace.set_buffer(file, 'accept = ["буфер"]')
    assert accepted(workspace, document) == ("буфер",)
    workspace.set_buffer(file, None)
    assert accepted(workspace, document) == ("диск",)
    workspace.set_buffer(file, 'accept = ["буфер"]')
    write(tmp_path, {"paronym.toml": 'accept = ["диск", "слово"]'})
    assert accepted(workspace, document) == ("диск", "слово")


def test_where_an_addition_goes_when_there_is_no_project(tmp_path, user_file):
    write(tmp_path, {"repo/.git/HEAD": ""})
    configuration = Workspace().configuration
    document = tmp_path / "repo/docs/api/a.md"
    root = tmp_path / "repo/docs"
    assert configuration(document, root).project_file == root / "paronym.toml"
    assert configuration(None, root).project_file == root / "paronym.toml"
    assert configuration(document).project_file == tmp_path / "repo/paronym.toml"
    assert (
        configuration(document, tmp_path / "other").project_file == tmp_path / "repo/paronym.toml"
    )
    assert configuration(None).project_file == user_file


def test_the_editors_settings_fall_back_one_by_one():
    editor = {"ignorePairs": [["а", "б"]], "threshold": "high", "rules": [], "path": "/bin/x"}
    configuration = Workspace(editor | {"language": None}).configuration(None)
    assert configuration.settings.ignore_pairs == (("а", "б"),)
    assert configuration.settings.threshold == 0.5
    assert [str(problem) for problem in configuration.problems] == [
        "the editor's settings: `threshold` must be a number from 0 to 1, with no quotes"
    ]


@pytest.mark.parametrize("line_end", ["\n", "\r\n", "\r"])
@pytest.mark.parametrize("encoding", ["utf-8", "utf-8-sig", "utf-16", "cp1251", "koi8-r"])
def test_settings_as_people_save_them(tmp_path, encoding, line_end):
    text = '# Наши слова\naccept = ["статичный метод", "функционал"]\n'
    write(tmp_path, {"paronym.toml": text.replace("\n", line_end).encode(encoding)})
    assert accepted(Workspace(), tmp_path / "a.md") == ("статичный метод", "функционал")


def test_usage_is_read_from_beside_the_project_file(tmp_path):
    usage = "# paronym usage, format 1\r\nодеть\tпальто\t2\r\n"
    write(tmp_path, {"paronym.toml": "", "paronym-usage.tsv": usage})
    workspace, document = Workspace(), tmp_path / "docs/a.md"
    assert workspace.configuration(document).settings.learned == {"одеть\tпальто": 2}
    huge = usage.replace("2", "9" * 5000)
    for text, line in ((usage + "<<<<<<< HEAD\n", 3), (usage.replace("1", "2"), 1), (huge, 2)):
        write(tmp_path, {"paronym-usage.tsv": text})
        (problem,) = workspace.configuration(document).problems
        assert problem.line == line
        assert "paronym learn" in problem.message


def test_string_literals_are_off_until_some_layer_asks(tmp_path):
    def is_on(editor, name):
        return Workspace(editor).configuration(tmp_path / name).settings.string_literals

    assert (is_on({}, "a.py"), is_on({"stringLiterals": True}, "a.py")) == (False, True)
    override = '[[overrides]]\npaths = ["tests/"]\nstring-literals = false'
    write(tmp_path, {"paronym.toml": f"string-literals = true\n{override}"})
    assert (is_on({}, "a.py"), is_on({}, "tests/a.py")) == (True, False)


@pytest.mark.parametrize(
    ("editor", "user", "project", "override", "level"),
    [
        ({}, "", "", "", "on"),
        ({"typo": "off"}, "", "", "", "off"),
        ({"typo": "off"}, 'typo = "hint"', "", "", "hint"),
        ({}, 'typo = "hint"', 'typo = "error"', "", "error"),
        ({}, "", 'typo = "error"', 'typo = "off"', "off"),
        ({}, 'ending = "hint"', 'typo = "off"', "", "hint"),
        ({"ending": "off"}, "", 'typo = "off"', 'ending = "on"', "on"),
    ],
)
def test_ending_follows_typo_until_some_layer_sets_it(
    tmp_path, user_file, editor, user, project, override, level
):
    write(user_file.parent, {"paronym.toml": f"[rules]\n{user}"})
    overrides = f'[[overrides]]\npaths = ["*.md"]\nrules = {{ {override} }}'
    write(tmp_path, {"paronym.toml": f"[rules]\n{project}\n{overrides}"})
    configuration = Workspace({"rules": editor}).configuration(tmp_path / "a.md")
    assert (configuration.settings.level("ending"), configuration.problems) == (level, ())


def test_a_young_file_is_read_again_though_its_stamp_is_the_same(tmp_path, monkeypatch):
    workspace, now = Workspace(), time.time_ns()
    monkeypatch.setattr(time, "time_ns", lambda: now)
    stamp = Stamp(now, now, 1, 1)
    monkeypatch.setattr(settings_file, "stamp_of", lambda file: stamp if file.exists() else None)
    for word in ("раз", "два"):
        write(tmp_path, {"paronym.toml": f'accept = ["{word}"]'})
        assert accepted(workspace, tmp_path / "a.md") == (word,)


def test_dictionaries_may_not_be_nested_without_end(tmp_path):
    write(tmp_path, {f"{n}.toml": f'dictionaries = ["{n + 1}.toml"]' for n in range(40)})
    (problem,) = Workspace({"dictionaries": ["0.toml"]}).configuration(None, tmp_path).problems
    assert "deep" in problem.message


def test_a_buffer_outlives_the_files_that_are_forgotten(tmp_path, monkeypatch):
    monkeypatch.setattr("paronym.project.workspace._MOST_SOURCES", 3)
    workspace = Workspace()
    workspace.set_buffer(tmp_path / "paronym.toml", 'accept = ["буфер"]')
    assert accepted(workspace, tmp_path / "a/b/c.md") == ("буфер",)
