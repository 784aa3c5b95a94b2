"""SubRip and WebVTT. A sentence runs on from one cue to the next."""

import re
from collections.abc import Iterator
from functools import partial
from html import unescape
from itertools import pairwise, zip_longest
from typing import NamedTuple

from paronym.findings import Edit
from paronym.markup.collector import Collector, Fragment
from paronym.markup.directives import IGNORE
from paronym.markup.formats.plain import lines_of
from paronym.markup.syntax import Place, Syntax, insertion

# In seconds. After a longer silence, a phrase with no full stop is taken to be over.
_LONGEST_PAUSE = 5

_TIME = r"(\d{1,4}(?::\d\d?){1,2})(?:[.,:]\d+)?"
_TIMING = re.compile(rf"[ \t]*{_TIME}[ \t]*-->[ \t]*{_TIME}")
_MARKUP = re.compile(
    r"""<rt\b[^<>]*+>[^<\n]*+ | </?[A-Za-z\d][^<>\n]*+> | \{(?:\\|[A-Za-z]:)[^{}\n]*+\}
      | (?P<space> \\[Nnh] ) | (?P<entity> &(?:\#\d{1,7}|\#x[0-9a-fA-F]{1,6}|[A-Za-z]{2,31}); )""",
    re.VERBOSE,
)
_DIRECTION_MARKS = "\u200e\u200f"
_SPEAKER = re.compile(r"[-–—]|>>")
_VOICE = re.compile(r"<v[ .][^<>]*>")
_PHRASE_END = re.compile(r"""(?:[.!?…][»"”]?|[\])♪])$""")
_ELLIPSIS = ("...", "…")
_TRAILING_ELLIPSIS = re.compile(r"(?:\.\.\.|…)(?=(?:</\w+>|\s)*$)")
_LEADING_ELLIPSIS = re.compile(r"(?:<[^<>]*>|\s)*+(?:\.\.\.|…)")
# Between a cue that ends a sentence and one that starts another.
_CUT = re.compile(r"\n(?:(?<=[.!?]\n)|(?<=[.!?] \n)) ?\n(?=(?:.*\n)?.*-->.*\n(?:<i>)?[-А-ЯЁ])")


class _Line(NamedTuple):
    start: int
    end: int
    # Without markup.
    words: str
    voice: str
    follows_pause: bool


def _spoken_lines(collector: Collector, is_vtt: bool) -> Iterator[_Line]:
    text = collector.text
    in_cue = follows_pause = False
    voice, silent_since = "", 0
    for (start, end), (next_start, _) in pairwise([*lines_of(text, 0, len(text)), (len(text), 0)]):
        line = text[start:end].strip()
        if timing := _TIMING.match(text, start, end):
            follows_pause |= _seconds(timing[1]) - silent_since > _LONGEST_PAUSE
            in_cue, silent_since = True, _seconds(timing[2])
        elif not line:
            in_cue = False
        elif is_vtt and not in_cue:
            # The header, a note, a style, a region or the identifier of a cue.
            collector.comment(start, end)
        elif "-->" not in line and not (line.isdigit() and _TIMING.match(text, next_start)):
            voice = named[0] if (named := _VOICE.search(line)) else voice
            if words := _MARKUP.sub(_read_markup, line).strip():
                yield _Line(start, end, words, voice, follows_pause)
                follows_pause = False


def _seconds(time: str) -> int:
    return sum(int(part) * 60**place for place, part in enumerate(reversed(time.split(":"))))


def _read_markup(markup: re.Match[str]) -> str:
    if markup["entity"]:
        return unescape(markup[0]).strip(_DIRECTION_MARKS)
    return " " if markup["space"] else ""


def _runs_on(line: _Line, following: _Line) -> bool:
    if following.follows_pause or following.voice != line.voice or _SPEAKER.match(following.words):
        return False
    # Captions that roll up show each line twice.
    if following.words == line.words:
        return False
    return (
        following.words[0].islower() or _is_linked(line, following) or not _ends_phrase(line.words)
    )


def _ends_phrase(words: str) -> bool:
    return bool(_PHRASE_END.search(words[-2:]))


def _is_linked(line: _Line, following: _Line) -> bool:
    """Dots on both sides of a break only say that the sentence goes on."""
    return line.words.endswith(_ELLIPSIS) and following.words.startswith(_ELLIPSIS)


def _scan(chunk: str, *, is_vtt: bool) -> Fragment:
    collector = Collector(chunk)
    lines = list(_spoken_lines(collector, is_vtt))
    is_linked = False
    for line, following in zip_longest(lines, lines[1:]):
        start, end = line.start, line.end
        if is_linked and (dots := _LEADING_ELLIPSIS.match(chunk, start, end)):
            start = dots.end()
        runs_on = following is not None and _runs_on(line, following)
        is_linked = following is not None and runs_on and _is_linked(line, following)
        if is_linked and (dots := _TRAILING_ELLIPSIS.search(chunk, start, end)):
            end = dots.start()
        collector.keep_decoded(start, end, _MARKUP, _read_markup)
        if runs_on:
            # Never verbatim: a fix must not move a word to another line or cue.
            collector.replace(line.end, line.end + 1, "\n")
        else:
            collector.end_block()
    return collector.finish()


def _note_before_cue(place: Place) -> Iterator[Edit]:
    blank_lines = list(re.finditer(r"\n[ \t]*\n", place.text[: place.line_start]))
    if blank_lines:
        yield insertion(blank_lines[-1].end(), f"NOTE {IGNORE}\n\n")


# SubRip has no comments.
SRT = Syntax(partial(_scan, is_vtt=False), lambda _: (), _CUT)
VTT = Syntax(partial(_scan, is_vtt=True), _note_before_cue, _CUT)
