"""The line on which a value stands in a TOML text.

No TOML parser reports positions, but tomlkit writes a document back as it was read. So a mark is
put on the value, and looked for in the text.
"""

from typing import Any

import tomlkit
from tomlkit.exceptions import TOMLKitError
from tomlkit.items import AoT, Array, Table

from paronym.project.validation import KeyPath

_MARK = "\ue000here\ue000"


def line_of(text: str, place: KeyPath) -> int:
    """Counted from 1. For a value that is absent, the line of what should hold it."""
    try:
        document = tomlkit.parse(text)
        _mark(document, place)
    except TOMLKitError:
        return 1
    before, found, _ = document.as_string().partition(_MARK)
    return before.count("\n") + 1 if found else 1


def _mark(holder: Any, place: KeyPath) -> bool:
    if not place or (isinstance(holder, dict) and place[0] not in holder):
        return False
    key, item = place[0], holder[place[0]]
    if _mark(item, place[1:]):
        return True
    if isinstance(item, Table) and not item.is_super_table():
        item.trivia.indent += _MARK
    elif isinstance(item, AoT):
        _mark(item, (0,))
    elif isinstance(item, dict) and item and not isinstance(holder, Array):
        # A table with no header of its own begins where its first entry does.
        _mark(item, (next(iter(item)),))
    else:
        holder[key] = _MARK
    return True
