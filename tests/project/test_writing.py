import errno
import os
from pathlib import Path

import pytest

from folders import write
from paronym.errors import ParonymError
from paronym.project import writing
from paronym.project.writing import replace_file

linux_only = pytest.mark.skipif(not hasattr(os, "setxattr"), reason="needs extended attributes")


def contents(folder):
    return sorted(path.read_bytes() for path in folder.iterdir())


@pytest.fixture
def linked(tmp_path):
    os.link(file := write(tmp_path, {"a.txt": "old text"}), tmp_path / "b.txt")
    return file


def test_a_symlink_and_the_permissions_are_kept(tmp_path):
    target = write(tmp_path, {"real.txt": "old"})
    target.chmod(0o640)
    (link := tmp_path / "link.txt").symlink_to(target)
    replace_file(link, b"new")
    assert link.is_symlink()
    assert (target.read_bytes(), target.stat().st_mode & 0o777) == (b"new", 0o640)


@pytest.mark.parametrize("new", [b"new", b"a longer new text"])
def test_hard_links_are_kept(tmp_path, linked, new):
    replace_file(linked, new)
    assert contents(tmp_path) == [new, new]


@linux_only
def test_extended_attributes_are_kept(tmp_path):
    file = write(tmp_path, {"a.txt": "old"})
    try:
        os.setxattr(file, "user.tag", b"draft")
    except OSError:
        pytest.skip("this file system has no extended attributes")
    replace_file(file, b"new")
    assert (file.read_bytes(), os.getxattr(file, "user.tag")) == (b"new", b"draft")


def test_where_attributes_cannot_be_seen_the_file_itself_is_kept(tmp_path, monkeypatch):
    monkeypatch.delattr(os, "listxattr", raising=False)
    inode = (file := write(tmp_path, {"a.txt": "old"})).stat().st_ino
    replace_file(file, b"new")
    assert (contents(tmp_path), file.stat().st_ino) == ([b"new"], inode)


@pytest.mark.skipif(os.name != "posix" or os.geteuid() != 0, reason="only root gives files away")
def test_the_owner_is_kept(tmp_path):
    os.chown(file := write(tmp_path, {"a.txt": "old"}), 1234, 5678)
    replace_file(file, b"new")
    assert (file.stat().st_uid, file.stat().st_gid) == (1234, 5678)


@linux_only
def test_an_interrupted_rename_leaves_the_old_file_and_nothing_else(tmp_path, monkeypatch):
    def interrupt(*_):
        raise KeyboardInterrupt

    file = write(tmp_path, {"a.txt": "old"})
    monkeypatch.setattr(Path, "replace", interrupt)
    with pytest.raises(KeyboardInterrupt):
        replace_file(file, b"new")
    assert contents(tmp_path) == [b"old"]


def fail_to_truncate(monkeypatch, *errors):
    pending, truncate = list(errors), os.ftruncate

    def failing(*arguments):
        if pending:
            raise pending.pop(0)
        truncate(*arguments)

    monkeypatch.setattr(os, "ftruncate", failing)


@pytest.mark.parametrize("error", [KeyboardInterrupt(), OSError(errno.ENOSPC, "No space")])
def test_an_interrupted_write_in_place_is_undone(tmp_path, linked, monkeypatch, error):
    fail_to_truncate(monkeypatch, error)
    with pytest.raises((KeyboardInterrupt, ParonymError)):
        replace_file(linked, b"a longer new text")
    assert contents(tmp_path) == [b"old text", b"old text"]


def test_a_write_that_cannot_be_undone_leaves_a_whole_copy(tmp_path, linked, monkeypatch):
    fail_to_truncate(monkeypatch, *[OSError(errno.EIO, "I/O error")] * 2)
    with pytest.raises(ParonymError, match="written in part") as raised:
        replace_file(linked, b"a longer new text")
    assert Path(str(raised.value).rpartition(" is in ")[2]).read_bytes() == b"a longer new text"


@pytest.mark.parametrize(("refusals", "content"), [(2, b"new"), (3, b"old text")])
def test_a_file_that_is_held_open_is_tried_again(tmp_path, linked, monkeypatch, refusals, content):
    pending, open_file = [PermissionError(errno.EACCES, "in use")] * refusals, Path.open

    def held(path, mode="r", **options):
        if mode == "r+b" and pending:
            raise pending.pop()
        return open_file(path, mode, **options)

    monkeypatch.setattr(Path, "open", held)
    monkeypatch.setattr(writing, "_SECONDS_BEFORE_RETRIES", (0, 0))
    if content == b"new":
        replace_file(linked, b"new")
    else:
        with pytest.raises(ParonymError, match="in use"):
            replace_file(linked, b"new")
    assert contents(tmp_path) == [content, content]
