"""Backslash escapes, as JSON, YAML, Java and the languages after C have them."""

import re
import sys
import unicodedata

from paronym.text.tokens import PLACEHOLDER

ESCAPE = re.compile(
    r"""\\ (?:
        (?P<continuation> [ ]? \n [ \t]* )                     # The space is that of a CRLF.
      | u (?P<high> [dD][89abAB][0-9a-fA-F]{2} ) \\u (?P<low> [dD][c-fC-F][0-9a-fA-F]{2} )
      | (?P<code> u[0-9a-fA-F]{4} | U[0-9a-fA-F]{8} | [ux]\{[0-9a-fA-F]{1,6}\} | x[0-9a-fA-F]{2} )
      | (?P<character> . )
    )""",
    re.VERBOSE,
)
_WHITE_SPACE = {"n": "\n", "r": "", "t": "\t"}


def read_escape(escape: re.Match[str]) -> str:
    """What a match of `ESCAPE` stands for."""
    if escape["high"]:
        return bytes.fromhex(escape["high"] + escape["low"]).decode("utf-16-be")
    if escape["code"]:
        return character_of(int(escape["code"][1:].strip("{}"), 16))
    character = escape["character"] or ""
    if character.isascii() and character.isalnum():
        return _WHITE_SPACE.get(character, PLACEHOLDER)
    return character


def character_of(code: int) -> str:
    """A placeholder for a number that is no character of a text."""
    if code > sys.maxunicode:
        return PLACEHOLDER
    character = chr(code)
    is_text = character in "\t\n" or unicodedata.category(character) not in ("Cc", "Cs")
    return character if is_text else "" if character == "\r" else PLACEHOLDER
