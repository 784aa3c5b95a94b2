"""Typst. Code and maths are read by the lexer of Pygments, whose markup rules are too coarse."""

from collections.abc import Iterator
from typing import ClassVar

from pygments.lexer import default, include, inherit
from pygments.lexers.typst import TypstLexer
from pygments.token import Comment, Name, Punctuation, String, Token

from paronym.findings import Edit
from paronym.markup.collector import Collector, Fragment
from paronym.markup.directives import IGNORE
from paronym.markup.lexing import Kind, lex
from paronym.markup.syntax import Place, Syntax, insertion
from paronym.text.limits import check_nesting

_NAME = r"[^\W\d][\w-]*+"
# Functions whose content is part of the sentence around them.
_STYLES = "emph|strong|text|underline|overline|highlight|smallcaps|upper|lower|link|box"
# Functions whose content is prose of its own.
_CONTAINERS = (
    "align|block|columns|enum|figure|grid|heading|list|pad|page|par|place|quote|rect|stack|table"
    "|terms"
)
_SHORTHANDS = {"~": " ", "\\": " ", "---": "—", "--": "–", "-?": ""}
# If this comes out as prose at the top level, the chunk before it left nothing open.
_PROBE = "\n\nx"


class _Lexer(TypstLexer):
    tokens: ClassVar = {
        "comment": [(r"//.*|/\*(?s:.*?)(?:\*/|\Z)", Comment)],
        "markup": [
            (r"^[ \t]*+(?:\n|(?:[-+/]|\d+\.)[ \t])", Token.Break),
            (r"^[ \t]*+=++[ \t]", Token.Heading),
            (r"\n", Token.LineEnd),
            include("comment"),
            (r"(`{3,}+)(?s:.*?)(?:\1|\Z)|`[^`]*+`?", Token.Opaque),
            (r"https?://[^\s<>\[\]]*[\w/]|@[\w:.-]*\w", Token.Opaque),
            (r"\$", Token.Opaque, "math"),
            (r"\\u\{[0-9a-fA-F]{1,5}\}|\\\S?|~|---?|-\?", Token.Escape),
            (r"<[\w:.-]{1,200}>|(?<![^\W_])[*_]|[*_](?![^\W_])", Punctuation),
            (
                r"#(?:let|set|show|import|include|if|for|while|context)\b",
                Token.Break,
                "inline_code",
            ),
            (rf"#(?:{_STYLES})(?=[\[(])", Token.Style, "call"),
            (r"#footnote(?=[\[(])", Name, "call"),
            (rf"#(?!(?:{_CONTAINERS})\b){_NAME}(?=\[)", Token.Unknown, "call"),
            (rf"#(?:{_NAME}|(?=[({{\[]))", Token.Opaque, "call"),
            (r"\[", Token.Bracket, "markup"),
            (r"\]", Token.Close, "#pop"),
            (r"(?:[^\W_h]|[ ,.])+|.", Token.Prose),
        ],
        "call": [
            (r"[({]", Punctuation, "code"),
            (r"\[", Token.Body, "markup"),
            (rf"\.{_NAME}", Name),
            (r";", Punctuation, "#pop"),
            default("#pop"),
        ],
        "code": [
            (r"\[", Token.Content, "markup"),
            (r'"(?:[^"\\]|\\.)*+"?|(`{3,}+)(?s:.*?)(?:\1|\Z)|`[^`]*+`?', String),
            (r"\$", Punctuation, "math"),
            (_NAME, Name),
            (r"\d+", Name),
            inherit,
        ],
        "inline_code": [(r"[ \t]*+(?:\n|;|(?=\]))", Token.Break, "#pop"), include("code")],
        "into_code": [(rf"#{_NAME}", Name, "call")],
        "math": [(r"\\.|[^\W_]+", Name), inherit],
    }


class _Reader:
    def __init__(self, chunk: str) -> None:
        self._collector = Collector(chunk)
        # The token that opened each bracket.
        self._brackets: list[Kind] = []
        # The depth and the start of each open call of an unknown function.
        self._unknown_calls: list[tuple[int, int]] = []
        self._is_style = False
        self._in_heading = False

    def read(self) -> Fragment:
        kind = Token.Prose
        for kind, start, end in lex(_LEXER, self._collector.text + _PROBE):
            self._token(kind, start, end)
        return self._collector.finish(is_cut_short=kind is not Token.Prose or bool(self._brackets))

    def _token(self, kind: Kind, start: int, end: int) -> None:
        collector = self._collector
        if kind in (Token.Break, Token.Heading) or (kind is Token.LineEnd and self._in_heading):
            self._in_heading = kind is Token.Heading
            collector.end_block()
        elif kind in (Token.Prose, Token.LineEnd):
            collector.keep(start, end)
        elif kind is Token.Opaque:
            collector.replace(start, end)
        elif kind is Token.Unknown:
            # Its text is probably part of the sentence, but may be a key, code, or struck out.
            self._unknown_calls.append((len(self._brackets), start))
        elif kind is Token.Escape:
            collector.replace(start, end, _read_escape(collector.text[start:end]))
        elif kind is Comment:
            collector.comment(start, end)
        elif kind in (Token.Bracket, Token.Body, Token.Content):
            self._open(Token.Style if kind is Token.Body and self._is_style else kind, start, end)
        elif kind is Token.Close and self._brackets:
            self._close(start, end)
        if kind in (Token.Style, Token.Unknown, Token.Prose, Token.Opaque, Token.Body):
            self._is_style = kind in (Token.Style, Token.Unknown)

    def _open(self, kind: Kind, start: int, end: int) -> None:
        self._brackets.append(kind)
        check_nesting(len(self._brackets))
        if kind is Token.Bracket:
            self._collector.keep(start, end)
        elif kind is not Token.Style:
            self._collector.begin_aside()

    def _close(self, start: int, end: int) -> None:
        kind = self._brackets.pop()
        if self._unknown_calls and self._unknown_calls[-1][0] == len(self._brackets):
            self._collector.protect_sentence(self._unknown_calls.pop()[1], end)
        if kind is Token.Bracket:
            self._collector.keep(start, end)
        elif kind is not Token.Style:
            self._collector.end_aside()


def _read_escape(source: str) -> str:
    if source.startswith("\\u{"):
        return chr(int(source[3:-1], 16))
    return _SHORTHANDS.get(source, source[1:])


def _ignore_edits(place: Place) -> Iterator[Edit]:
    yield insertion(place.line_end, f" // {IGNORE}")
    yield insertion(place.prose_end, f"/* {IGNORE} */")


_LEXER = _Lexer()  # type: ignore[no-untyped-call]

SYNTAX = Syntax(lambda chunk: _Reader(chunk).read(), _ignore_edits)
