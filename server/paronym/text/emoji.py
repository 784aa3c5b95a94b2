"""Stand-ins for emoji, which make a long text slow to copy and to compare.

With one character above U+FFFF in it, Python keeps a whole string in four bytes a character, and
converts it wherever it meets a narrower one.
"""

import re
from unicodedata import category, east_asian_width

_EMOJI = re.compile("[\U0001f000-\U0001faff]")
# By all that a parser can tell of them: the category, and the width in a table.
_STAND_INS = {(category(it), east_asian_width(it)): it for it in "⭐☺゛"}


def with_narrow_emoji(text: str) -> str:
    """The same offsets, markup and words."""
    return _EMOJI.sub(_stand_in, text)


def _stand_in(emoji: re.Match[str]) -> str:
    return _STAND_INS.get((category(emoji[0]), east_asian_width(emoji[0])), emoji[0])
