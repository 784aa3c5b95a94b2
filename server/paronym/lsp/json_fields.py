"""Reading JSON whose shape cannot be trusted."""

from collections.abc import Mapping
from typing import Any


def field(json: object, path: str) -> Any:
    """The value at a dotted path; None if there is none."""
    for name in path.split("."):
        json = json.get(name) if isinstance(json, Mapping) else None
    return json


def list_field(json: object, path: str) -> list[Any]:
    value = field(json, path)
    return value if isinstance(value, list) else []
