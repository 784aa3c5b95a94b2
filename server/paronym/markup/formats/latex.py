"""LaTeX, read by the TeX lexer of Pygments."""

import re
from collections.abc import Iterator
from functools import lru_cache

from pygments.lexer import Lexer
from pygments.token import Comment, Keyword, Name, String, Text, Token

from paronym.findings import Edit
from paronym.markup.collector import CYRILLIC, Collector, Fragment
from paronym.markup.directives import IGNORE
from paronym.markup.formats.latex_commands import (
    COMMANDS,
    DOUBTFUL_COMMANDS,
    LIGATURE,
    PROSE_ENVIRONMENT,
    Argument,
    read_ligature,
)
from paronym.markup.formats.latex_definitions import Definitions, definitions_in
from paronym.markup.formats.latex_lexer import lexer_for
from paronym.markup.lexing import Kind, is_kind_of, lex
from paronym.markup.syntax import Place, Syntax, insertion
from paronym.text.limits import check_nesting

_BRACE = re.compile(r"\\.|[{}]")
# The arguments of an unknown command are looked at this far ahead.
_LONGEST_ARGUMENTS = 2000
_OPTIONS = re.compile(r"(?:\*|\[[^\[\]]{0,500}+\])*+")


class _Reader:
    def __init__(self, chunk: str, lexer: Lexer, definitions: Definitions) -> None:
        self._collector = Collector(chunk)
        self._lexer = lexer
        self._definitions = definitions
        # The outermost open environment that may be a listing, and where it begins.
        self._unknown_environment: tuple[str, int] | None = None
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
        for kind, start, end in lex(self._lexer, text + "\n"):
            self._token(kind, text[start:end], start, end)
            is_open = kind is not Token.Paragraph and kind is not Text and kind is not Comment
        if self._unknown_environment:
            self._collector.protect(self._unknown_environment[1], len(text))
            is_open = True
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
        elif kind is Token.Definition:
            self._expected = ("hidden",)
        elif kind is Token.Environment:
            self._environment(source, start, end)
        elif kind is Keyword and source[1:] in COMMANDS:
            self._command(source[1:], start, end)
        elif kind is Keyword:
            self._unknown_command(start, end)

    def _environment(self, source: str, start: int, end: int) -> None:
        name, unknown = source[source.index("{") + 1 : -1], self._unknown_environment
        self._collector.end_block()
        if source.startswith("\\begin"):
            self._expected = ("aside",)
            if not (
                unknown or PROSE_ENVIRONMENT.fullmatch(name) or name in self._definitions.prose
            ):
                self._unknown_environment = name, start
        elif unknown and unknown[0] == name:
            self._collector.protect(unknown[1], end)
            self._unknown_environment = None

    def _command(self, name: str, start: int, end: int) -> None:
        reading, self._expected = COMMANDS[name]
        if reading is None:
            self._collector.end_block()
        else:
            self._collector.replace(start, end, reading)
        if name in DOUBTFUL_COMMANDS:
            self._collector.protect_sentence(start, end + 2)

    def _unknown_command(self, start: int, end: int) -> None:
        """Its first Russian argument is probably part of the sentence, but may be a key or code."""
        collector, text = self._collector, self._collector.text
        groups = list(_groups_after(text, end))
        first = next((at for at, it in enumerate(groups) if CYRILLIC.search(text, *it)), None)
        self._expected = ("aside",)
        if first is None:
            collector.replace(start, end)
            if groups:
                collector.protect(start, groups[-1][1])
            return
        argument = text[slice(*groups[first])].strip("{}")
        is_remark = text[start - 1 : start].isalpha() and (" " in argument or argument.istitle())
        if not is_remark:
            hidden: tuple[Argument, ...] = ("hidden",)
            self._expected = (*hidden * first, "text", "aside")
        collector.protect_sentence(start, groups[-1][1])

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


def _groups_after(text: str, start: int) -> Iterator[tuple[int, int]]:
    """The spans of a command's arguments. One that is not seen to close takes the rest."""
    limit = start + _LONGEST_ARGUMENTS
    while (options := _OPTIONS.match(text, start)) and text.startswith("{", options.end()):
        depth, start = 0, options.end()
        for brace in _BRACE.finditer(text, start, limit):
            depth += (brace[0] == "{") - (brace[0] == "}")
            if not depth:
                yield start, brace.end()
                start = brace.end()
                break
        else:
            yield start, len(text)
            return


def _ignore_edits(place: Place) -> Iterator[Edit]:
    # The space stands for the line end, which a comment swallows.
    yield insertion(place.line_end, f" % {IGNORE}")


@lru_cache(maxsize=16)
def _syntax_with(definitions: Definitions) -> Syntax:
    lexer = lexer_for(definitions)
    return Syntax(
        lambda chunk: _Reader(chunk, lexer, definitions).read(),
        _ignore_edits,
        for_document=lambda text: _syntax_with(definitions_in(text)),
    )


SYNTAX = _syntax_with(Definitions())
