"""The tags of Liquid, Jinja, Hugo and their kin, which may stand anywhere in Markdown and HTML."""

import re

from paronym.markup.rewriting import Rewriter
from paronym.text.tokens import PLACEHOLDER

# To be one alternative of a verbose pattern. The look-ahead keeps a search linear.
TEMPLATE_TAG = r"""
    (?P<template>
          \{\{ (?s: (?!\{\{) . ){0,2000}? \}\}+
        | \{%  (?s: (?!\{%)  . ){0,2000}? %\}
        | \{\#[ -] (?s: (?!\{\#) . ){0,2000}? [ -]\#\}
        | <%[ =\#-] (?s: (?!<%) . ){0,2000}? %>
    )
"""
FRONT_MATTER = re.compile(
    r"(---|\+\+\+) *\n(?=[\w#\"'-]+ *[:=]|#)(?:.*\n){0,500}?(?:\1|\.\.\.) *$", re.M
)

# Tags that enclose code. One that closes itself, or names a file to include, encloses nothing.
_CODE_OPENING = re.compile(
    r"""(?:\{%-?|\{\{[<%])\s*+
    (?P<name> (?:code|source|syntax|highlight|prism|listing|terminal|console|shell)[\w-]*+
        | comment | javascript | stylesheet | style | schema
        | math | katex | latex | mermaid | plantuml | graphviz | chart )
    (?! [\w-] | \s*+["'][^"'\n]*\.\w+["'] | (?s:.*)/\s*[>%]\}\} )""",
    re.VERBOSE,
)
_LINE_START = re.compile(r"^[ \t]*\Z", re.M)
_LONGEST_INDENT = 80
_BEFORE_NEW_SENTENCE = re.compile(r"[ \t]*+(?:\Z|\n[ \t]*+(?![а-яё,]))")


def rewrite_template_tag(rewriter: Rewriter, start: int, end: int, block_break: str) -> None:
    """A tag reads as an unknown word, or, on a line of its own, as `block_break`."""
    text = rewriter.text
    if opening := _CODE_OPENING.match(text, start, end):
        end = _code_end(rewriter, opening["name"], end)
    starts_line = _LINE_START.search(text, max(start - _LONGEST_INDENT, 0), start)
    is_apart = starts_line and _BEFORE_NEW_SENTENCE.match(text, end)
    # What prints a value may be the last word of the sentence above.
    is_value = text.startswith("{{", start) and text[start + 2] not in "<%"
    rewriter.replace(start, end, block_break if is_apart and not is_value else PLACEHOLDER)


def _code_end(rewriter: Rewriter, name: str, start: int) -> int:
    """Where the closing tag ends. With none, what follows may be code or prose."""
    if not rewriter.is_cut_short:
        closing = rf"\{{%-?\s*end{name}\s*-?%\}}|\{{\{{[<%]\s*/\s*{name}\s*[>%]\}}\}}"
        if found := re.compile(closing).search(rewriter.text, start):
            return found.end()
        rewriter.collector.protect(start, len(rewriter.text))
        rewriter.is_cut_short = True
    return start
