"""The names and places of settings files."""

import os
from pathlib import Path

PROJECT_FILE = "paronym.toml"
PYPROJECT_FILE = "pyproject.toml"
USAGE_FILE = "paronym-usage.tsv"
SCHEMA = Path(__file__).with_name("paronym.schema.json")


def user_file() -> Path:
    """The settings that one person has in every project. The file need not exist."""
    from platformdirs import user_config_path

    return user_config_path("paronym", appauthor=False, roaming=True) / PROJECT_FILE


def is_settings_file(path: Path) -> bool:
    """By its name alone; `Workspace.is_settings_file` also knows the included dictionaries."""
    return path.name in (PROJECT_FILE, PYPROJECT_FILE, USAGE_FILE)


def table_of(path: Path) -> tuple[str, ...]:
    """The TOML table that holds the settings in this file."""
    return ("tool", "paronym") if path.name == PYPROJECT_FILE else ()


def repository_of(folder: Path) -> Path | None:
    """The top of the git work tree that holds a folder."""
    above = (folder, *folder.parents)
    # Path.exists would raise on a forbidden folder.
    return next((top for top in above if os.path.exists(top / ".git")), None)  # noqa: PTH110


def absolute(path: Path) -> Path:
    """With no `..` left, but with its symlinks: a linked file belongs to where it is linked."""
    return Path(os.path.abspath(path))  # noqa: PTH100
