"""The comments and docstrings of programs, found by Pygments and read as Markdown."""

import re
from collections.abc import Iterator
from functools import partial

from pygments.lexer import Lexer
from pygments.lexers import get_lexer_by_name
from pygments.token import Comment, String

from paronym.findings import Edit
from paronym.markup.collector import CYRILLIC, Collector, Fragment
from paronym.markup.directives import DIRECTIVE, IGNORE
from paronym.markup.formats.markdown import scan_markdown
from paronym.markup.formats.plain import is_wrap, lines_of
from paronym.markup.lexing import is_kind_of, lex
from paronym.markup.syntax import Place, Syntax, insertion
from paronym.text.tokens import PLACEHOLDER

_NOT_PROSE = (Comment.Preproc, Comment.PreprocFile, Comment.Hashbang)
_OPENING = re.compile(
    r"""\s*(?:(?P<block>/\*+!?|<\#|\{-\|?|--\[=*\[|=begin|[rRuU]?(?:\"\"\"|'''))"""
    r"""|//+!?<?|\#+[':]?|--+(?:\ [|^])?|)"""
)
_CLOSING = re.compile(r"""(?:\*{1,80}/|\#>|-\}|\]=*\]|=end|\"\"\"|''')\s*\Z""")
_LONGEST_CLOSING = 100
_MARGIN = re.compile(r"[ \t]*(?:\*+(?=\s|$))?")
# @param name, :param name:, and the line of an interactive example.
_FIELD = re.compile(r"[@\\][a-z]+\b(?: \{[^{}]{0,80}\})?|:[a-z][\w *]{0,60}:(?= |$)")
_EXAMPLE = re.compile(r">>>|\.\.\. ")
_INLINE_TAG = re.compile(r"\{@\w+[^{}]{0,200}\}|:[a-z:]{1,20}:(?=`)")
_WORD_OR_FENCE = re.compile(r"[^\W_]|```")
_INLINE_DIRECTIVE = re.compile(rf"(?<!`)(?:(?:#|//|<!--|--) ?)?{DIRECTIVE.pattern}")
_IGNORE_DOCSTRING = re.compile(rf"[ \t]*# ?{IGNORE}(?![\w-])")
_DOCSTRING_END = re.compile(r"(?:\"\"\"|''')(?=[ \t]*$)", re.M)


def syntax_of(language: str, string_literals: bool) -> Syntax:
    # A lexer's state at a blank line is not known, so the file is a single chunk.
    return Syntax(partial(_scan, get_lexer_by_name(language)), _ignore_edits, cut=None)


def _scan(lexer: Lexer, text: str) -> Fragment:
    collector = Collector(text)
    if CYRILLIC.search(text):
        for lines in _passages(lexer, collector):
            _collect_passage(collector, lines)
    return collector.finish()


def _comments(lexer: Lexer, text: str) -> Iterator[tuple[int, int]]:
    """Whole comments: lexers cut some into several tokens."""
    start = end = 0
    # Many lexers end a comment only at a line end.
    for kind, token_start, token_end in lex(lexer, text + "\n"):
        if (is_kind_of(kind, Comment) and kind not in _NOT_PROSE) or kind is String.Doc:
            is_new = text.endswith("\n", start, end) and not _opening(text, start, end)["block"]
            if token_start > end or is_new:
                yield start, end
                start = token_start
            end = min(token_end, len(text))
    yield start, end


def _opening(text: str, start: int, end: int) -> re.Match[str]:
    opening = _OPENING.match(text, start, end)
    assert opening is not None  # Its last alternative is empty.
    return opening


def _passages(lexer: Lexer, collector: Collector) -> Iterator[list[tuple[int, int]]]:
    """The lines, less their leaders, of each block comment and each run of line comments."""
    text = collector.text
    run: list[tuple[int, int]] = []
    used_to = 0
    for start, end in _comments(lexer, text):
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
    for start, end in lines:
        start = end - len(text[start:end].lstrip())
        if directive := _INLINE_DIRECTIVE.search(text, start, end):
            collector.comment(*directive.span())
            if directive.start() == start:
                continue
            end = directive.start()
        is_prose = _WORD_OR_FENCE.search(text, start, end) and not _EXAMPLE.match(text, start, end)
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


def _ignore_edits(place: Place) -> Iterator[Edit]:
    # After a docstring and not in it, where it would become part of the program's help.
    if "#" not in place.line and (end := _DOCSTRING_END.search(place.text, place.block_end)):
        yield insertion(end.end(), f"  # {IGNORE}")
    # The tools that print doc comments hide HTML comments.
    is_doc = place.line.lstrip().startswith(("*", "/**", "///", "//!"))
    for offset in (place.line_end, place.prose_end):
        yield insertion(offset, f" <!-- {IGNORE} -->" if is_doc else f" {IGNORE}")
