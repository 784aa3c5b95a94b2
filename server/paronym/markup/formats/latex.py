"""LaTeX, read by the TeX lexer of Pygments."""

from collections.abc import Iterator
from typing import ClassVar

from pygments.lexer import default, inherit
from pygments.lexers.markup import TexLexer
from pygments.token import Comment, Keyword, Name, String, Text, Token

from paronym.findings import Edit
from paronym.markup.collector import Collector, Fragment
from paronym.markup.directives import IGNORE
from paronym.markup.formats.latex_commands import (
    HIDDEN_ENVIRONMENTS,
    LIGATURE,
    MATH_ENVIRONMENTS,
    Argument,
    command,
    read_ligature,
)
from paronym.markup.lexing import Kind, is_kind_of, lex
from paronym.markup.syntax import Place, Syntax, insertion
from paronym.text.limits import check_nesting

_BLANK_LINE = r"^[ \t]*\n"


class _Lexer(TexLexer):
    """Adds verbatim text, more kinds of maths, paragraphs, and commands with Russian names."""

    tokens: ClassVar = {
        "root": [
            (
                rf"\\begin\{{({HIDDEN_ENVIRONMENTS})(\*?)\}}(?s:.*?)(\\end\{{\1\2\}}|\Z)",
                Token.Hidden,
            ),
            (rf"\\begin\{{({MATH_ENVIRONMENTS})(\*?)\}}(?s:.*?)(\\end\{{\1\2\}}|\Z)", Token.Opaque),
            (r"\\iffalse\b(?s:.*?)(\\fi\b|\Z)", Token.Hidden),
            (r"\\(?:verb\*?|lstinline)([^\w\s{\[]).{0,500}?\1", Token.Opaque),
            (r"\\(?:url|path)\{[^{}\n]*+\}", Token.Opaque),
            (r"\\href\{[^{}\n]*+\}", Token.Dropped),
            (r"\\(?:[^\W\d_]|@)+|\\\\", Keyword, "command"),
            (r"\\[^\[(\n]", Keyword),
            (_BLANK_LINE, Token.Paragraph),
            (r"[^\\$%&_^{}\n]+\n?|\n", Text),
            inherit,
        ],
        # No formula has a blank line in it, so a stray dollar sign hides one paragraph at most.
        "math": [
            (_BLANK_LINE, Token.Paragraph, "#pop"),
            (r"\n", String),
            (r"[^\n\\$%]+", String),
            inherit,
        ],
        "command": [(r"\[[^\[\]]{0,500}+\]|\*", Name.Attribute), default("#pop")],
    }


class _Reader:
    def __init__(self, chunk: str) -> None:
        self._collector = Collector(chunk)
        self._groups: list[Argument] = []
        # What the next groups in a row are to the last command; the last one repeats.
        self._expected: tuple[Argument, ...] = ()
        self._saved: list[tuple[Argument, ...]] = []
        self._hidden_depth = 0
        self._in_formula = False
        self._in_row = False

    def read(self) -> Fragment:
        text = self._collector.text
        is_open = False
        for kind, start, end in lex(_LEXER, text + "\n"):
            self._token(kind, text[start:end], start, end)
            is_open = kind is not Token.Paragraph and kind is not Text and kind is not Comment
        return self._collector.finish(is_cut_short=is_open or bool(self._groups))

    def _token(self, kind: Kind, source: str, start: int, end: int) -> None:
        is_formula = is_kind_of(kind, String) or kind is Name.Variable
        if kind is Comment:
            self._collector.comment(start, end)
        elif kind is Name.Builtin and source == "{":
            self._open_group()
        elif kind is Name.Builtin and source == "}":
            self._close_group()
        elif not self._hidden_depth and not self._is_option(kind, source):
            self._content(kind, source, start, end, is_formula)
        self._in_formula = is_formula or (self._in_formula and kind is Comment)

    def _is_option(self, kind: Kind, source: str) -> bool:
        """Options may also follow an argument, as in \\begin{figure}[h]."""
        follows_argument = kind is Text and bool(self._expected) and source.startswith("[")
        return kind is Name.Attribute or (follows_argument and source.rstrip().endswith("]"))

    def _content(self, kind: Kind, source: str, start: int, end: int, is_formula: bool) -> None:
        collector = self._collector
        self._expected = ()
        if kind is Text:
            collector.keep_decoded(start, end, LIGATURE, read_ligature)
        elif kind is Token.Opaque or (is_formula and not self._in_formula):
            collector.replace(start, end)
        elif source == "&" or (source == "\\\\" and self._in_row):
            self._in_row = source == "&"
            collector.end_block()
        elif kind in (Token.Paragraph, Token.Hidden):
            collector.end_block()
        elif kind is Keyword:
            reading, self._expected = command(source[1:])
            if reading is None:
                collector.end_block()
            else:
                collector.replace(start, end, reading)

    def _open_group(self) -> None:
        argument: Argument = self._expected[0] if self._expected else "text"
        self._groups.append("hidden" if self._hidden_depth else argument)
        self._saved.append(self._expected[1:] or self._expected)
        self._expected = ()
        check_nesting(len(self._groups))
        if self._groups[-1] == "hidden":
            self._hidden_depth += 1
        elif argument == "aside":
            self._collector.begin_aside()

    def _close_group(self) -> None:
        if self._groups:
            argument, self._expected = self._groups.pop(), self._saved.pop()
            if argument == "hidden":
                self._hidden_depth -= 1
            elif argument == "aside":
                self._collector.end_aside()


def _ignore_edits(place: Place) -> Iterator[Edit]:
    # The space stands for the line end, which a comment swallows.
    yield insertion(place.line_end, f" % {IGNORE}")


_LEXER = _Lexer()

SYNTAX = Syntax(lambda chunk: _Reader(chunk).read(), _ignore_edits)
