"""A folder's files, held to real git."""

import json
import os
import subprocess
from pathlib import Path
from unicodedata import normalize

import pytest
from hypothesis import HealthCheck, example, given, settings
from hypothesis import strategies as st

from folders import write
from paronym.cli import path_arguments
from paronym.cli.walking import Walker
from paronym.project.workspace import Workspace

WRONG = "Счёт нужно оплатить в течении месяца."

FOLDERS = ["", "docs/", "docs/ru/", "docs/ru/a/", "a/docs/", "мой/"]
NAMES = ["a.md", "keep.md", "b.txt", "1 x.md", "[a].md", "!a", "#a", "край.md"]
FILES = [folder + name for folder in FOLDERS for name in NAMES]

STEPS = st.sampled_from(["*", "**", "docs", "ru", "a", "мой", "*.md", "keep.md"]) | st.sampled_from(
    [
        *("?.md", "a.*", "*e*d", "*й.md", "***", ".", "", "[a-c]*", "[!a]*.md", "[[:digit:]]*"),
        *("[]a].md", "[z-a]*", r"\[a].md", r"\!a", "#a", r"\#a", r"1\ *", "*.md  ", "a\\ "),
    ]
)
PATTERN = st.builds(
    "{}{}{}{}".format,
    st.sampled_from(["", "!"]),
    st.sampled_from(["", "", "/"]),
    st.lists(STEPS, min_size=1, max_size=3).map("/".join),
    st.sampled_from(["", "", "/"]),
).filter(lambda pattern: pattern.strip() not in ("", "!"))
PATTERNS = st.lists(PATTERN, max_size=4)

against_git = settings(
    derandomize=True,
    deadline=None,
    max_examples=120,
    suppress_health_check=[HealthCheck.function_scoped_fixture],
)


def git(folder, *arguments):
    return subprocess.check_output(["git", *arguments], cwd=folder, encoding="utf-8")


def listed_by_git(folder, *options):
    return set(git(folder, "ls-files", "-z", "--others", *options).split("\0")) & set(FILES)


def walked(top, is_excluded=lambda path: False):
    files = Walker(is_excluded, fail=pytest.fail).files(top)
    return {file.relative_to(top).as_posix() for file in files if not is_excluded(file)}


def reported(paronym, *arguments):
    rows = json.loads(paronym("check", "--format", "json", *arguments).out)
    return [Path(row["path"]).as_posix() for row in rows]


@pytest.fixture
def repository(tmp_path):
    git(tmp_path, "init", "-q", "repository")
    return tmp_path / "repository"


@given(outer=PATTERNS, inner=PATTERNS)
@example(outer=["*", "!*/", "!*.md"], inner=[])
@example(outer=["docs/**/"], inner=["!ru"])
@against_git
def test_ignore_files_mean_what_they_mean_to_git(tmp_path, repository, outer, inner):
    files = {".gitignore": "\n".join(outer), "docs/.gitignore": "\n".join(inner)}
    for top in (repository, tmp_path / "unpacked"):
        write(top, files if (top / "a.md").exists() else files | dict.fromkeys(FILES, ""))
    expected = listed_by_git(repository, "--exclude-standard")
    assert walked(repository) & set(FILES) == expected
    assert walked(tmp_path / "unpacked") & set(FILES) == expected


@given(patterns=PATTERNS)
@example(patterns=["docs/**", "!docs/keep.md"])
@example(patterns=["docs/", "!docs/keep.md"])
@example(patterns=["*", "!*/", "!*.md"])
@example(patterns=["мой/*", "!*й.md"])
@against_git
def test_exclude_means_what_it_would_mean_to_git(paronym, tmp_path, repository, patterns):
    decomposed = tmp_path / "decomposed"
    if not decomposed.exists():
        write(repository, dict.fromkeys(FILES, ""))
        write(decomposed, {normalize("NFD", name): "" for name in FILES})
    patterns_file = write(tmp_path, {"patterns": "\n".join(patterns)})
    expected = listed_by_git(repository, f"--exclude-from={patterns_file}")
    workspace = Workspace({"exclude": patterns})
    assert not workspace.configuration(None).problems
    found = walked(decomposed, lambda path: workspace.configuration(path, decomposed).excluded)
    assert {normalize("NFC", name) for name in found} == expected


def test_tracked_files_are_checked_whatever_the_patterns_say(paronym, repository):
    write(repository, dict.fromkeys(["a.md", "b.md", "gone.md", "out/c.md", "out/d.md"], WRONG))
    write(repository, {".gitignore": "*.md\nout/"})
    git(repository, "add", "-f", "a.md", "gone.md", "out/c.md")
    (repository / "gone.md").unlink()
    assert reported(paronym) == ["repository/a.md", "repository/out/c.md"]
    assert paronym("check").status == 1
    (repository / ".gitignore").write_text("out/")
    assert reported(paronym, "repository/out") == ["repository/out/c.md", "repository/out/d.md"]


def test_a_named_folder_is_listed_as_git_lists_it(paronym, repository, monkeypatch):
    write(repository, dict.fromkeys(["docs/a.md", "docs/b.txt", "docs/c.md"], WRONG))
    personal = write(repository.parent, {"personal": "c.md"})
    git(repository, "config", "core.excludesFile", str(personal))
    write(repository, {".gitignore": "*\n!*/\n!a.md"})
    monkeypatch.chdir(repository / "docs")
    assert reported(paronym) == ["a.md"]
    write(repository, {".gitignore": "*.txt"})
    # As in a hook.
    monkeypatch.setenv("GIT_DIR", ".git")
    assert reported(paronym) == ["a.md"]


def test_a_repository_inside_has_its_own_rules_and_tools_keep_their_folders(paronym, repository):
    git(repository, "init", "-q", "inner")
    names = ["inner/a.txt", "inner/b.md", "c.txt", "node_modules/d.md", "env/lib/e.md"]
    write(repository, dict.fromkeys(names, WRONG))
    write(repository, {".gitignore": "*.txt", "inner/.gitignore": "*.md", "env/pyvenv.cfg": ""})
    (repository / "loop").symlink_to(repository)
    assert walked(repository) == {".gitignore", "inner/.gitignore", "inner/a.txt"}


def test_without_git_the_patterns_decide_and_a_note_says_so(paronym, repository, monkeypatch):
    write(repository, dict.fromkeys(["docs/a.md", "docs/b.txt", "docs/c.md"], WRONG))
    write(repository, {".gitignore": "*.txt", ".git/info/exclude": "c.md"})
    monkeypatch.setenv("PATH", "")
    assert reported(paronym, "repository/docs") == ["repository/docs/a.md"]
    assert "git cannot list" in paronym("check").err


@pytest.mark.skipif(os.name != "posix", reason="the monitor is a shell command")
def test_a_repository_cannot_make_git_run_a_program(repository):
    write(repository, {"a.md": ""})
    git(repository, "add", "a.md")
    git(repository, "config", "core.fsmonitor", "touch ran; false")
    assert walked(repository) == {"a.md"}
    assert not (repository / "ran").exists()


def test_wildcards_are_expanded_where_the_shell_leaves_them(paronym, tmp_path, monkeypatch):
    write(tmp_path, dict.fromkeys(["a.md", "b.txt", "[1]/c.md", "[1]/d/e.md"], WRONG))
    monkeypatch.setattr(path_arguments, "_SHELL_LEAVES_WILDCARDS", True)
    assert reported(paronym, "*.md", "[1]/**/?.md") == ["a.md", "[1]/c.md", "[1]/d/e.md"]
    status, _, err = paronym("check", "*.rst")
    assert (status, err.startswith("error: *.rst: ")) == (2, True)


def test_without_git_a_named_ignored_folder_is_checked_whole(repository, monkeypatch):
    write(repository, {".gitignore": "out/\n*.md", "out/a.md": ""})
    monkeypatch.setenv("PATH", "")
    assert walked(repository / "out") == {"a.md"}


def test_a_folder_that_git_cannot_open_is_an_error(paronym, repository, monkeypatch):
    # Root opens any folder, so git's words are played back.
    warning = b"warning: could not open directory 'closed/': Permission denied\n"
    done = subprocess.CompletedProcess([], 0, b"", warning)
    monkeypatch.setattr(subprocess, "run", lambda *_, **__: done)
    status, _, err = paronym("check", "repository")
    assert (status, err) == (2, f"error: {repository / 'closed'}: Permission denied\n")
