"""Additions to a settings file that keep its comments, order, encoding and line ends."""

import json
import os
import re
import tomllib
from collections.abc import Iterator, Sequence
from contextlib import ExitStack, contextmanager
from pathlib import Path
from typing import Any

from paronym.errors import ParonymError
from paronym.project.locations import table_of
from paronym.project.settings_file import read_settings_file, with_line_feeds
from paronym.project.validation import validate
from paronym.project.writing import replace_file
from paronym.text.decoding import decode
from paronym.text.normalising import fold

_STARTER = Path(__file__).with_name("starter.toml")
_LOCK_SECONDS = 10
_LONGEST_INLINE_LIST = 72

Addition = str | list[str]


def accept(file: Path, phrase: str) -> None:
    _add(file, "accept", " ".join(phrase.split()))


def ignore_pair(file: Path, pair: Sequence[str]) -> None:
    _add(file, "ignore-pairs", [" ".join(word.split()) for word in pair])


def create(file: Path) -> bool:
    """Write the commented starter, unless the file exists. Returns whether it did."""
    if file.exists():
        return False
    with _locked(file):
        if is_missing := not file.exists():
            replace_file(file, _STARTER.read_bytes())
    return is_missing


def _add(file: Path, key: str, entry: Addition) -> None:
    if mistakes := validate({key: [entry]})[1]:
        raise ParonymError(mistakes[0].message)
    with _locked(file):
        try:
            new_file = b"" if table_of(file) else _STARTER.read_bytes()
            old = read_settings_file(file) if file.exists() else decode(new_file)
            text = _with_entry(with_line_feeds(old.text), table_of(file), key, entry)
            if text is None:
                return
            line_end = re.search("\r\n?|\n", old.text)
            data = old.encode(text.replace("\n", line_end[0]) if line_end else text)
        except (ParonymError, UnicodeError) as error:
            raise ParonymError(f"{file} is left unchanged: {error}") from error
        replace_file(file, data)


def _with_entry(text: str, table_name: tuple[str, ...], key: str, entry: Addition) -> str | None:
    """None if the entry is there already."""
    import tomlkit

    try:
        expected, document = tomllib.loads(text), tomlkit.parse(text)
    except (ValueError, RecursionError) as error:
        raise ParonymError(f"it is not valid TOML ({error})") from error
    present = _list_at(expected, table_name, key)
    if _identity(entry) in map(_identity, present):
        return None
    present.append(entry)
    entries = _list_at(document, table_name, key)
    entries.append(entry)
    if "\n" not in (written := entries.as_string()) and len(written) > _LONGEST_INLINE_LIST:
        entries.multiline(True)
    new_text = document.as_string()
    # A second parser confirms that the entry is all that changed. By text, since nan != nan.
    try:
        is_faithful = _canonical(tomllib.loads(new_text)) == _canonical(expected)
    except ValueError:
        is_faithful = False
    if not is_faithful:
        raise ParonymError(f"its layout is unusual; add {entry!r} to `{key}` by hand")
    return new_text


def _list_at(table: Any, table_name: tuple[str, ...], key: str) -> Any:
    for name in table_name:
        if name not in table:
            table[name] = {}
        table = table[name]
        if not isinstance(table, dict):
            raise ParonymError(f"`{name}` is not a table")
    if key not in table:
        table[key] = []
    if not isinstance(table[key], list):
        raise ParonymError(f"`{key}` is not a list")
    return table[key]


def _identity(entry: object) -> frozenset[str]:
    return frozenset(fold(str(word)) for word in (entry if isinstance(entry, list) else [entry]))


def _canonical(table: dict[str, Any]) -> str:
    return json.dumps(table, sort_keys=True, default=str)


@contextmanager
def _locked(file: Path) -> Iterator[None]:
    """Keeps out a second server between our reading of the file and our writing."""
    from filelock import SoftFileLock, Timeout

    target = Path(os.path.realpath(file))
    with ExitStack() as stack:
        try:
            target.parent.mkdir(parents=True, exist_ok=True)
            # A soft lock leaves no file in the project, and is broken if its owner has died.
            lock = SoftFileLock(target.with_name(f".{target.name}.lock"), _LOCK_SECONDS)
            stack.enter_context(lock)
        except Timeout as error:
            raise ParonymError(f"{file}: another program is writing it; try again") from error
        except OSError as error:
            raise ParonymError(f"{file}: cannot be written ({error.strerror})") from error
        yield
