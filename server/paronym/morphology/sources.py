"""Reads a TOML source of the dictionaries, or says which one is at fault."""

import tomllib
from pathlib import Path
from typing import Any

from paronym.errors import DictionaryError


def read_toml(path: Path) -> dict[str, Any]:
    try:
        return tomllib.loads(path.read_text(encoding="utf-8-sig"))
    except OSError as error:
        raise DictionaryError(f"{path} cannot be read ({error.strerror}).") from error
    except (tomllib.TOMLDecodeError, UnicodeDecodeError) as error:
        raise DictionaryError(f"{path} is not valid TOML: {error}") from error
