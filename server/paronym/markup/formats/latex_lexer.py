"""The TeX lexer of Pygments, taught what is verbatim in one document."""

import re
from typing import ClassVar

from pygments.lexer import Lexer, default, inherit
from pygments.lexers.markup import TexLexer
from pygments.token import Keyword, Name, String, Text, Token

from paronym.markup.formats.latex_commands import (
    CODE_COMMANDS,
    HIDDEN_ENVIRONMENTS,
    MATH_ENVIRONMENTS,
)
from paronym.markup.formats.latex_definitions import Definitions

_BLANK_LINE = r"^[ \t]*\n"
_OPTIONS = r"(?:\[[^\[\]]{0,500}+\])?"
_GROUP = r"\{(?:[^{}\n]|\{[^{}\n]*+\})*+\}"


def lexer_for(definitions: Definitions) -> Lexer:
    """It adds verbatim text, more kinds of maths, paragraphs, and commands with Russian names."""
    hidden = "|".join([HIDDEN_ENVIRONMENTS, *map(re.escape, sorted(definitions.listings))])
    code = "|".join([CODE_COMMANDS, *map(re.escape, sorted(definitions.code_commands))])
    delimiters = re.escape("".join(sorted(definitions.delimiters)))
    short_verbatim = [(rf"([{delimiters}]).{{0,2000}}?\1|[{delimiters}]", Token.Opaque)]

    class DocumentLexer(TexLexer):
        tokens: ClassVar = {
            "root": [
                (_environment(hidden), Token.Hidden),
                (_environment(MATH_ENVIRONMENTS), Token.Opaque),
                (r"\\iffalse\b(?s:.*?)(\\fi\b|\Z)", Token.Hidden),
                (r"\\(?:begin|end) ?\{[^{}\s]{1,80}+\}", Token.Environment, "command"),
                (
                    rf"\\(?:mint(?:inline)?{_OPTIONS}\{{[^{{}}]*+\}}|(?:{code})\*?{_OPTIONS})"
                    rf"(?:{_GROUP}|([|!+#=@/]).{{0,2000}}?\1)",
                    Token.Opaque,
                ),
                (r"\\(?:[Vv]erb\*?|lstinline)([^\w\s{\[]).{0,2000}?\1", Token.Opaque),
                (r"\\href\{[^{}\n]*+\}", Token.Dropped),
                (r"\\[gex]?def\s*+\\(?:[^\W\d_]|@)++[^{}\n]{0,80}+", Token.Definition),
                (r"\\(?:[^\W\d_]|@)+|\\\\", Keyword, "command"),
                (r"\\[^\[(\n]", Keyword),
                (_BLANK_LINE, Token.Paragraph),
                *(short_verbatim if delimiters else ()),
                (rf"[^\\$%&_^{{}}\n{delimiters}]+\n?|\n", Text),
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

    return DocumentLexer()


def _environment(names: str) -> str:
    return rf"\\begin ?\{{({names})(\*?)\}}(?s:.*?)(\\end ?\{{\1\2\}}|\Z)"
