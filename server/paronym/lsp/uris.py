"""Which file a URI stands for."""

import re
from pathlib import Path
from urllib.parse import unquote, urlsplit

from pygls.uris import to_fs_path

_CELL_SCHEME = "vscode-notebook-cell"
# A cell's fragment ends with its notebook's scheme in Base64; this is "file".
_CELL_OF_A_FILE = "ZmlsZQ=="


def path_of(uri: str) -> Path | None:
    """The same path however an editor spells it (`c%3A`, `C:`); None if it is not a file."""
    try:
        path = to_fs_path(uri)
    except ValueError:
        return None
    return Path(path) if path else None


def name_in(uri: str) -> str:
    """What stands for a file's name in a URI of any scheme."""
    return unquote(re.split("[?#]", uri.partition(":")[2])[0])


def notebook_of(uri: str) -> str | None:
    """The notebook of a cell that VS Code, or a client like it, sends as a plain document."""
    if not uri.startswith(f"{_CELL_SCHEME}:"):
        return None
    parts = urlsplit(uri)
    if not parts.path.startswith("/"):
        return f"untitled:{parts.path}"
    # Otherwise the authority is the remote machine on which this server runs.
    share = parts.netloc if unquote(parts.fragment).endswith(_CELL_OF_A_FILE) else ""
    return f"file://{share}{parts.path}"


def identity_of(uri: str) -> tuple[Path | str, str]:
    """Equal for two spellings of one document, and different for two cells of one file."""
    address, _, fragment = uri.partition("#")
    return path_of(uri) or address, fragment
