"""Git commit messages: plain text without Git's comments, trailers, quoted code and diff."""

import re
from collections.abc import Iterator

from paronym.findings import Edit
from paronym.markup.collector import Collector, Fragment
from paronym.markup.directives import IGNORE_NEXT_LINE
from paronym.markup.formats.plain import collect_lines, lines_of
from paronym.markup.syntax import Place, Syntax, line_above

_END = re.compile(r"^(?:. -+ >8 -+|diff --git )", re.M)
# A trailer, or the subject by which Git finds the commit to amend.
_NOT_PROSE = re.compile(
    r"(?:[A-Z][a-z]*(?:-[A-Za-z]+)+|Cc|Fixes|Closes|Refs): |(?:fixup|squash|amend)! "
)


def _scan(text: str) -> Fragment:
    collector = Collector(text)
    collect_lines(collector, _lines(collector))
    return collector.finish()


def _lines(collector: Collector) -> Iterator[tuple[int, int]]:
    text = collector.text
    diff = _END.search(text)
    in_fence = in_paragraph = False
    for start, end in lines_of(text, 0, diff.start() if diff else len(text)):
        line = text[start:end]
        if line.startswith("#"):
            collector.comment(start, end)
            continue
        is_fence = line.startswith("```")
        in_fence ^= is_fence
        is_code = is_fence or in_fence or (line.startswith(("    ", "\t")) and not in_paragraph)
        in_paragraph = bool(line.strip()) and not is_code and not _NOT_PROSE.match(line)
        yield start, end if in_paragraph else start


def _ignore_edits(place: Place) -> Iterator[Edit]:
    yield line_above(place, f"# {IGNORE_NEXT_LINE}")


SYNTAX = Syntax(_scan, _ignore_edits, cut=None)
