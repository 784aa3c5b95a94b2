"""The inline comments, `paronym: ignore` and its kin, and what each of them silences."""

import re
from collections.abc import Iterator, Sequence
from typing import NamedTuple

IGNORE = "paronym: ignore"
IGNORE_NEXT_LINE = "paronym: ignore-next-line"

# Not written by people: a format found out by itself what a comment covers.
SPAN = "span"

DIRECTIVE = re.compile(r"\bparonym:[ \t]*(ignore-next-line|ignore-file|ignore|off|on)(?![\w-])")

_VISIBLE = re.compile(r"\S")
_WORD = re.compile(r"\w")
_BLANK_LINE = re.compile(r"\n[ \t]*\n")


class Directive(NamedTuple):
    kind: str
    # The span of the comment that holds it.
    start: int
    end: int

    def moved(self, distance: int) -> "Directive":
        return Directive(self.kind, self.start + distance, self.end + distance)


def ignored_spans(text: str, directives: Sequence[Directive]) -> Iterator[tuple[int, int]]:
    def whole_lines(start: int, end: int) -> tuple[int, int]:
        line_end = text.find("\n", end)
        return text.rfind("\n", 0, start) + 1, line_end if line_end >= 0 else len(text)

    off_since: int | None = None
    silenced_to = 0
    for kind, start, end in directives:
        line_start, line_end = whole_lines(start, end - 1)
        if kind == "ignore-file":
            yield 0, len(text)
        elif kind == SPAN:
            yield start, end
        elif kind == "off" and off_since is None:
            off_since = start
        elif kind == "on" and off_since is not None:
            yield off_since, end
            off_since = None
        elif kind == "ignore-next-line":
            following = _next_visible(text, line_end)
            yield whole_lines(following, following)
        elif kind == "ignore" and start >= silenced_to:
            silenced_to = line_end
            if not (_WORD.search(text, line_start, start) or _WORD.search(text, end, line_end)):
                # Alone on its line, it speaks of the next paragraph.
                blank = _BLANK_LINE.search(text, _next_visible(text, line_end))
                silenced_to = blank.start() if blank else len(text)
            yield line_start, silenced_to
    if off_since is not None:
        yield off_since, len(text)


def _next_visible(text: str, start: int) -> int:
    visible = _VISIBLE.search(text, start)
    return visible.start() if visible else len(text)
