"""Commit messages whose comments do not begin with `#`, as `core.commentChar` allows."""

import re
from itertools import takewhile

USUAL_PREFIX = "#"

_SCISSORS = re.compile(r"^(\S+) -+ >8 -+", re.M)
_SIGNS = re.compile(r"[^\w\s]+")


def comment_prefix_in(message: str) -> str:
    """Git ends a message with scissors, or with comments of which one is the bare prefix."""
    if scissors := _SCISSORS.search(message):
        return scissors[1]
    lines = message.rstrip().splitlines()[::-1]
    if not (lines and (signs := _SIGNS.match(lines[0]))):
        return USUAL_PREFIX
    comments = [line.rstrip() for line in takewhile(lambda it: it.startswith(signs[0]), lines)]
    return signs[0] if signs[0] in comments and len(set(comments)) > 1 else USUAL_PREFIX


def with_usual_comments(message: str, prefix: str) -> str:
    """With the same offsets. A line that only looks like a comment loses its `#`."""
    if prefix == USUAL_PREFIX:
        return message

    def exchanged(start: re.Match[str]) -> str:
        return USUAL_PREFIX.ljust(len(prefix)) if start[0] == prefix else " "

    scissors = _SCISSORS.search(message)
    above = message[: scissors.start()] if scissors else message
    return re.sub(f"(?m)^(?:{re.escape(prefix)}|{USUAL_PREFIX})", exchanged, above)
