"""Tells, with no parser, the files that cannot hold Russian."""

import re

_LETTER = re.compile("[\u0400-\u04ff]")
# Apart, because a search for a pattern with one first character is many times faster.
_ESCAPE = re.compile(r"\\[uUx]\{?0{0,5}4[0-9a-fA-F]{2}")
_ENTITY = re.compile(r"&(?:#0{0,5}1[0-2]\d\d|#[xX]0{0,5}4[0-9a-fA-F]{2}|[A-Za-z]{1,6}cy;)")


def has_cyrillic(text: str) -> bool:
    """Whether a Cyrillic letter is there: as itself, as an escape or as an entity."""
    has_letter = not text.isascii() and _LETTER.search(text)
    return bool(has_letter or _ESCAPE.search(text) or _ENTITY.search(text))
