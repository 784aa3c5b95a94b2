"""The comments and docstrings of a program, less their leaders, read as Markdown."""

import re
from collections.abc import Iterable, Iterator

from paronym.markup.collector import CYRILLIC, Collector
from paronym.markup.directives import DIRECTIVE, IGNORE
from paronym.markup.formats.markdown import scan_markdown
from paronym.markup.formats.plain import is_wrap, lines_of
from paronym.text.tokens import PLACEHOLDER

_OPENING = re.compile(
    r"""\s*(?:(?P<block>/\*+!?|<\#|\{-\|?|--\[=*\[|=begin|[rRuU]?(?:\"\"\"|'''))"""
    r"""|//+!?<?|\#+[':]?|--+(?:\ [|^])?|)"""
)
_CLOSING = re.compile(r"""(?:\*{1,80}/|\#>|-\}|\]=*\]|=end|\"\"\"|''')\s*\Z""")
_LONGEST_CLOSING = 100
_MARGIN = re.compile(r"[ \t]*(?:\*+(?=\s|$))?")
# @param name and :param name:.
_FIELD = re.compile(r"[@\\][a-z]+\b(?: \{[^{}]{0,80}\})?|:[a-z][\w *]{0,60}:(?= |$)")
# Code that is commented out, or shown with no fence.
_STRING_IN_CODE = re.compile(
    r"""(?:[=\[{]\s*|[A-Za-z_\d](?:\(|: )|\b(?:echo|print|return) )[a-z]?["']"""
)
_INLINE_TAG = re.compile(r"\{@\w+[^{}]{0,200}\}|:[a-z:]{1,20}:(?=`)")
_WORD_OR_FENCE = re.compile(r"[^\W_]|```")
_INLINE_DIRECTIVE = re.compile(rf"(?<!`)(?:(?:#|//|<!--|--) ?)?{DIRECTIVE.pattern}")
_IGNORE_DOCSTRING = re.compile(rf"[ \t]*# ?{IGNORE}(?![\w-])")


def collect_comments(collector: Collector, comments: Iterable[tuple[int, int]]) -> None:
    for lines in _passages(collector, comments):
        _collect_passage(collector, lines)


def is_block_comment(text: str, start: int, end: int) -> bool:
    return bool(_opening(text, start, end)["block"])


def _opening(text: str, start: int, end: int) -> re.Match[str]:
    opening = _OPENING.match(text, start, end)
    assert opening is not None  # Its last alternative is empty.
    return opening


def _passages(
    collector: Collector, comments: Iterable[tuple[int, int]]
) -> Iterator[list[tuple[int, int]]]:
    """The lines, less their leaders, of each block comment and each run of line comments."""
    text = collector.text
    run: list[tuple[int, int]] = []
    used_to = 0
    for start, end in comments:
        if start < used_to:
            continue
        opening = _opening(text, start, end)
        if opening["block"]:
            if after := _IGNORE_DOCSTRING.match(text, end):
                collector.silence(start, end)
                used_to = after.end()
            closing = _CLOSING.search(text, max(opening.end(), end - _LONGEST_CLOSING), end)
            first, *rest = lines_of(text, opening.end(), closing.start() if closing else end)
            yield [first, *(_past(_MARGIN, text, *line) for line in rest)]
            continue
        for line in lines_of(text, start, start + len(text[start:end].rstrip())):
            gap = text[run[-1][1] : line[0]] if run else ""
            if gap.strip() or gap.count("\n") > 1:
                yield run
                run = []
            run.append(_past(_OPENING, text, *line))
    yield run


def _past(prefix: re.Pattern[str], text: str, start: int, end: int) -> tuple[int, int]:
    match = prefix.match(text, start, end)
    return match.end() if match else start, end


def _collect_passage(collector: Collector, lines: list[tuple[int, int]]) -> None:
    text = collector.text
    previous, previous_end = "", 0
    in_example = False
    for start, end in lines:
        start = end - len(text[start:end].lstrip())
        if directive := _INLINE_DIRECTIVE.search(text, start, end):
            collector.comment(*directive.span())
            if directive.start() == start:
                continue
            end = directive.start()
        # The output of an example goes on to a blank line, and a test may compare it.
        in_example = start < end and (in_example or text.startswith(">>>", start, end))
        is_prose = _WORD_OR_FENCE.search(text, start, end) and not in_example
        if _STRING_IN_CODE.search(text, start, end):
            collector.protect(start, end)
        field = _FIELD.match(text, start, end)
        start = _past(_FIELD, text, start, end)[0]
        line = text[start:end].strip() if is_prose else ""
        if previous and line and not field and is_wrap(previous, line):
            collector.wrap(previous_end, text.index(line, start))
        elif previous:
            collector.replace(previous_end, previous_end + 1, "\n\n")
        if line:
            start = text.index(line, start)
            previous_end = start + len(line)
            collector.keep_decoded(start, previous_end, _INLINE_TAG, _read_inline_tag)
        previous = line
    passage = collector.excerpt()
    if CYRILLIC.search(passage.text):
        collector.add(scan_markdown(passage))


def _read_inline_tag(tag: re.Match[str]) -> str:
    return PLACEHOLDER if tag[0].startswith("{") else ""
