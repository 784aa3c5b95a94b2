"""Sentence boundaries inside a block of prose."""

import re
from collections.abc import Iterator

# Text with no punctuation is cut at this length, which keeps all later work linear.
LONGEST_SENTENCE = 600

_BOUNDARY = re.compile(r"""([.!?…][»"”)]?)[\s\u200b\ufeff]+(?=[-–—«"„“(\s]{0,4}[A-ZА-ЯЁ\ufffc])""")
_ABBREVIATION = re.compile(r"(?<!\w)(?:[^\W\dя]|гг|им|ул|см|ст|св|проф|тов|напр|рис)\.$", re.I)
# A line feed in prose is inside a hyphenated word.
_LAST_SPACE = re.compile(r".*[^\S\n]", re.S)


def split_sentences(text: str) -> Iterator[tuple[int, int]]:
    start = 0
    for boundary in _BOUNDARY.finditer(text):
        end = boundary.end(1)
        if not _ABBREVIATION.search(text, max(start, end - 5), end):
            yield from _cut(text, start, end)
            start = boundary.end()
    yield from _cut(text, start, len(text))


def _cut(text: str, start: int, end: int) -> Iterator[tuple[int, int]]:
    while end - start > LONGEST_SENTENCE:
        space = _LAST_SPACE.match(text, start, start + LONGEST_SENTENCE)
        cut = space.end() if space else start + LONGEST_SENTENCE
        yield start, cut
        start = cut
    if start < end:
        yield start, end
