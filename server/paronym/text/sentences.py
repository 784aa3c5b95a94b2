"""Sentence boundaries inside a block of prose."""

import re
from collections.abc import Iterator

# Text with no punctuation is cut at this length, which keeps all later work linear.
LONGEST_SENTENCE = 600

_BOUNDARY = re.compile(
    r"""
    (?P<ending> [.!?…] [»"”)]{0,2} | [:;] -? \){1,9} | \){3,9} )
    [\s\u200b\ufeff]++
    (?= [-–—«"„“(\[`*•/+\s]{0,4} (?: [A-ZА-ЯЁ\ufffc@\#] | (?P<number>\d) ) )
    """,
    re.VERBOSE,
)
# Initials, and what usually stands before a name.
_ABBREVIATION = re.compile(
    r"(?<!\w)(?:[^\W\dя]|гг|им|ул|см|ср|ст|св|проф|акад|тов|напр|рис|табл|пер|ред|изд|пос|оз"
    r"|англ|нем|фр|лат|греч)\.$",
    re.I,
)
# Before a number any short word in a consonant may be an abbreviation: «стр. 5», «корп. 2».
_SHORT_WORD = re.compile(r"(?<!\w)(?:\w|\w{1,3}[^\Wаеёиоуыэюяйь])\.$")
# These close a phrase: «и т. д.», «до н. э.».
_FINAL_ABBREVIATION = re.compile(r"(?:т\. ?[дп]|н\. ?э)\.$")
_LONGEST_ABBREVIATION = 5
_ITEM_NUMBER = re.compile(r"\d{1,2}\.")
# A line feed in prose is inside a hyphenated word.
_LAST_SPACE = re.compile(r".*[^\S\n]", re.S)


def split_sentences(text: str) -> Iterator[tuple[int, int]]:
    start = 0
    for boundary in _BOUNDARY.finditer(text):
        end = boundary.end("ending")
        if _ends_sentence(text, start, end, before_number=bool(boundary["number"])):
            yield from _cut(text, start, end)
            start = boundary.end()
    yield from _cut(text, start, len(text))


def _ends_sentence(text: str, start: int, end: int, *, before_number: bool) -> bool:
    last_word = max(start, end - _LONGEST_ABBREVIATION)
    if (_SHORT_WORD if before_number else _ABBREVIATION).search(text, last_word, end):
        return _FINAL_ABBREVIATION.search(text, last_word, end) is not None
    return not _ITEM_NUMBER.fullmatch(text, start, end)


def _cut(text: str, start: int, end: int) -> Iterator[tuple[int, int]]:
    while end - start > LONGEST_SENTENCE:
        space = _LAST_SPACE.match(text, start, start + LONGEST_SENTENCE)
        cut = space.end() if space else start + LONGEST_SENTENCE
        yield start, cut
        start = cut
    if start < end:
        yield start, end
