"""Cyrillic that a file spells in escapes, made legible for people."""

import re

_ESCAPE = re.compile(r"\\u(04[0-9a-fA-F]{2})|&#x0?(4[0-9a-fA-F]{2});|&#(1[01]\d\d);")
# How many characters of the file one letter may take.
LONGEST_ESCAPE = len("&#x0430;")


def legible(text: str) -> str:
    return _ESCAPE.sub(lambda it: chr(int(it[3]) if it[3] else int(it[1] or it[2], 16)), text)
