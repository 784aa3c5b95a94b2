"""The hyphen that ends a line in the middle of a word."""

import re

# Text copied from a PDF has the soft hyphen there, and scanned text the not sign.
BREAKING_HYPHENS = "\u00ad¬"
HYPHENS = f"-\u2010\u2011{BREAKING_HYPHENS}"

_OPEN_WORD = re.compile(rf"[^\W_][\u0300-\u036f]?[{HYPHENS}]\Z")
_LONGEST_MATCH = 3


def ends_in_half_a_word(text: str, end: int) -> bool:
    """Whether `text[:end]` ends with a hyphen that is attached to a word."""
    return _OPEN_WORD.search(text, max(end - _LONGEST_MATCH, 0), end) is not None
