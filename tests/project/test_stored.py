"""What users have stored opens whole. The files in stored/ were written by the release named."""

import shutil
from pathlib import Path

import pytest

from paronym.checker import Checker
from paronym.project import editing
from paronym.project.workspace import Workspace
from paronym.settings import ProjectGroup, Settings

STORED = Path(__file__).with_name("stored") / "0.1.0"

BESIDE_DRESSING = {"*": 3, "шляпа": 3} | dict.fromkeys(
    ["актер", "выйти", "гостья", "задом", "наперед"], 1
)
BESIDE_PROVIDING = dict.fromkeys(["*", "обязать", "отчет", "сторона", "суд"], 1)


@pytest.fixture
def project(tmp_path):
    return shutil.copytree(STORED, tmp_path / "project")


def configuration(path):
    return Workspace().configuration(path)


def test_every_value_is_read(project):
    contexts = {"аутентификация": ("двухфакторный", "пароль"), "авторизация": ("роль", "право")}
    found = configuration(project / "a.md")
    assert found.problems == ()
    assert found.settings == Settings(
        accept=("статичный метод", "ёмкостный датчик", "функционал", "гарантийный доход"),
        accept_families=("эффектный",),
        ignore_pairs=(("адресат", "адресант"), ("абонент", "абонемент")),
        groups=(ProjectGroup(tuple(contexts), "Проверка личности и проверка прав.", contexts),),
        rules={"paronym": "on", "typo": "hint", "homophone": "on"}
        | {"spelling": "off", "homonym": "off"},
        threshold=0.6,
        language="en",
        homonym_types_off=frozenset({"D/Abr"}),
        learned={f"одеть\t{word}": count for word, count in BESIDE_DRESSING.items()}
        | {f"предоставить\t{word}": count for word, count in BESIDE_PROVIDING.items()},
    )


def test_the_level_of_typo_still_holds_for_endings(project):
    names = ["a.md", "drafts/a.md", "drafts/final/a.md"]
    levels = [configuration(project / name).settings.level("ending") for name in names]
    assert levels == ["hint", "off", "hint"]


def test_the_same_files_are_excluded(project):
    excluded = [
        *("vendor/a.md", "vendor/x/a.md", "x/de.po", "build/a.md", "архив/а.md", "x/архив/а.md"),
        *("глава-я.txt", "x/generated/a.md", "docs/old/a.md"),
    ]
    checked = [
        *("a.md", "vendor/keep.md", "x/vendor/a.md", "x/ru.po", "vendor/ru.po", "архив/ru.po"),
        *("x/build/a.md", "архив/опись.md", "глава-10.txt", "generated/a.txt", "old/a.md"),
    ]
    names = excluded + checked
    assert [name for name in names if configuration(project / name).excluded] == excluded


def test_the_learned_counts_still_weigh(project):
    def doubt():
        learned = configuration(project / "a.md").settings.learned
        findings = Checker(Settings(threshold=0, learned=learned)).check("Он одел шляпу.")
        return next(finding.probability for finding in findings if finding.text == "одел")

    with_counts = doubt()
    (project / "paronym-usage.tsv").unlink()
    assert with_counts < doubt()


@pytest.mark.parametrize(
    ("name", "encoding"), [("paronym.toml", "utf-8"), ("docs/terms.toml", "cp1251")]
)
def test_an_addition_changes_nothing_else(project, name, encoding):
    editing.accept(project / name, "кэш")
    added, new = ', "кэш"'.encode(encoding), (project / name).read_bytes()
    assert added in new
    assert new.replace(added, b"") == (STORED / name).read_bytes()
