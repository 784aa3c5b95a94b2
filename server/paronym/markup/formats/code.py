"""Programs: Pygments finds their comments, docstrings and string literals."""

import re
from collections.abc import Iterable, Iterator
from functools import cache, partial

from pygments.lexers import get_lexer_by_name
from pygments.token import Comment, Punctuation, String

from paronym.findings import Edit
from paronym.markup.collector import Collector, Fragment
from paronym.markup.directives import IGNORE
from paronym.markup.excerpt import Excerpt
from paronym.markup.formats.comments import collect_comments, is_block_comment
from paronym.markup.formats.literals import Token, collect_literals
from paronym.markup.lexing import is_kind_of, lex
from paronym.markup.syntax import Place, Syntax, insertion

_NOT_PROSE = (Comment.Preproc, Comment.PreprocFile, Comment.Hashbang)
_DOCSTRING_END = re.compile(r"(?:\"\"\"|''')(?=[ \t]*$)", re.M)

_lexer = cache(get_lexer_by_name)


def syntax_of(language: str, string_literals: bool) -> Syntax:
    # A lexer's state at a blank line is not known, so the file is a single chunk.
    scan = partial(scan_program, language, string_literals=string_literals)
    return Syntax(scan, _ignore_edits, cut=None)


def scan_program(language: str, source: str | Excerpt, *, string_literals: bool) -> Fragment:
    collector = Collector(source)
    text = collector.text
    # Many lexers end a comment only at a line end.
    tokens: Iterable[Token] = lex(_lexer(language), text + "\n")
    if language == "python":
        tokens = _without_false_docstrings(tokens, text)
    if string_literals:
        tokens = list(tokens)
        collect_literals(collector, tokens)
    collect_comments(collector, _comments(tokens, text))
    return collector.finish()


def _without_false_docstrings(tokens: Iterable[Token], text: str) -> Iterator[Token]:
    """The lexer takes for a docstring any long string that starts a line, even an argument."""
    depth = 0
    is_continued = False
    for kind, start, end in tokens:
        if kind is Punctuation:
            depth = max(depth + (text[start] in "([{") - (text[start] in ")]}"), 0)
        yield String if kind is String.Doc and (depth or is_continued) else kind, start, end
        if kind is not String.Affix and (written := text[start:end].strip()):
            is_continued = written == "\\"


def _comments(tokens: Iterable[Token], text: str) -> Iterator[tuple[int, int]]:
    """Whole comments: lexers cut some into several tokens."""
    start = end = 0
    for kind, token_start, token_end in tokens:
        if (is_kind_of(kind, Comment) and kind not in _NOT_PROSE) or kind is String.Doc:
            is_new = text.endswith("\n", start, end) and not is_block_comment(text, start, end)
            if token_start > end or is_new:
                yield start, end
                start = token_start
            end = min(token_end, len(text))
    yield start, end


def _ignore_edits(place: Place) -> Iterator[Edit]:
    # After a docstring and not in it, where it would become part of the program's help.
    if "#" not in place.line and (end := _DOCSTRING_END.search(place.text, place.block_end)):
        yield insertion(end.end(), f"  # {IGNORE}")
    # The tools that print doc comments hide HTML comments.
    is_doc = place.line.lstrip().startswith(("*", "/**", "///", "//!"))
    for offset in (place.line_end, place.prose_end):
        yield insertion(offset, f" <!-- {IGNORE} -->" if is_doc else f" {IGNORE}")
    # The line of a string literal has no comment yet. One of these is the language's own.
    if not place.line.endswith("\\"):
        for comment in (f"# {IGNORE}", f"// {IGNORE}", f"-- {IGNORE}", f"/* {IGNORE} */"):
            yield insertion(place.line_end, f"  {comment}")
