"""Plain text, and the paragraphs of other formats that have no markup, such as comments."""

import re
from collections.abc import Iterable, Iterator

from paronym.findings import Edit
from paronym.markup.collector import Collector, Fragment
from paronym.markup.directives import DIRECTIVE, IGNORE
from paronym.markup.syntax import Place, Syntax, insertion
from paronym.text.hyphenation import ends_in_half_a_word

# Nobody wraps text at more columns than this.
_WIDEST_WRAP = 160

_BULLET = re.compile(r"[ \t]*(?:[-*+•]|\d{1,3}[.)]|[а-яa-z]\))[ \t]+")
_RULE = re.compile(r"[-=~*_#^+ \t]*")
# A shorter word before a full stop may be an abbreviation.
_SENTENCE_END = re.compile(r"""(?:[^\W\d]{5}\.|[!?…])[»"”)]?$""")
_OPENING = re.compile(r"""[-–—«"„“( ]{0,4}[A-ZЀ-Я]""")
_COMMENT = re.compile(
    rf"\[{DIRECTIVE.pattern}\]|<!-- ?{DIRECTIVE.pattern} ?-->"
    rf"|(?:^|#|//) ?{DIRECTIVE.pattern}(?=[ \t]*$)",
    re.M,
)
# The rest of a word, after a page break or in a text with double spacing.
_REST = re.compile(r"\s{1,80}+[а-яё]")
# A blank line, or a line end that `is_wrap` is sure to refuse.
_CUT = re.compile(r"\n(?:[ \t]*\n|(?:(?<=[а-я]{5}\.\n)|(?<=[а-я]{5}\. \n))(?=[А-Я]))")
_FENCED_CODE = re.compile(
    r"^[ \t]*+```[\w+-]*+ *$(?s:.*?)(?:\n[ \t]*+``` *$|(?P<unclosed>\Z))", re.M
)


def lines_of(text: str, start: int, end: int) -> Iterator[tuple[int, int]]:
    while (line_end := text.find("\n", start, end)) >= 0:
        yield start, line_end
        start = line_end + 1
    yield start, end


def collect_lines(collector: Collector, lines: Iterable[tuple[int, int]]) -> None:
    """Join the lines that were wrapped, and make a block of each paragraph and list item."""
    text = collector.text
    previous, previous_end = "", 0
    for start, end in lines:
        line = text[start:end]
        line = (_COMMENT.sub("", line) if "paronym:" in line else line).strip()
        if not line and ends_in_half_a_word(previous, len(previous)) and _REST.match(text, end):
            continue
        bullet = _BULLET.match(text, start, end)
        if _RULE.fullmatch(line):
            line = ""
        if previous and line and is_wrap(previous, line):
            collector.wrap(previous_end, start)
        else:
            collector.end_block()
            start = bullet.end() if bullet else start
        _collect_line(collector, start, end)
        if not line:
            collector.end_block()
        previous, previous_end = line, end
    collector.end_block()


def is_wrap(line: str, following: str) -> bool:
    """Whether two stripped lines are parts of one paragraph."""
    if ends_in_half_a_word(line, len(line)) and following[0].isalpha():
        return not _BULLET.match(following)
    if _BULLET.match(following):
        # A wrap may bring a hyphen that was typed for a dash to the start of a line.
        return following[0] == "-" and line[-1].isalpha() and len(line) > 50 and line[0] != "-"
    if not _OPENING.match(following):
        return True
    if _SENTENCE_END.search(line[-7:]) or max(len(line), len(following)) > _WIDEST_WRAP:
        return False
    # A line is a heading if there was plenty of room on it for the next word.
    needed = len(line) + len(following.partition(" ")[0])
    return line[-1] == "," or needed > 0.6 * len(following)


def _collect_line(collector: Collector, start: int, end: int) -> None:
    if collector.text.find("paronym:", start, end) >= 0:
        for comment in _COMMENT.finditer(collector.text, start, end):
            if collector.text[comment.start() - 1 : comment.start()] != "`":
                collector.keep(start, comment.start())
                collector.comment(*comment.span())
                start = comment.end()
    collector.keep(start, end)


def _scan(chunk: str) -> Fragment:
    collector = Collector(chunk)
    position, is_cut_short = 0, False
    for code in _FENCED_CODE.finditer(chunk) if "```" in chunk else ():
        if is_cut_short := code["unclosed"] is not None:
            collector.protect(*code.span())
        else:
            collect_lines(collector, lines_of(chunk, position, code.start()))
            position = code.end()
    collect_lines(collector, lines_of(chunk, position, len(chunk)))
    return collector.finish(is_cut_short or ends_in_half_a_word(chunk, len(chunk.rstrip())))


def _ignore_edits(place: Place) -> Iterator[Edit]:
    yield insertion(place.line_end, f" [{IGNORE}]")


SYNTAX = Syntax(_scan, _ignore_edits, _CUT)
