"""The inline markup of reStructuredText, for which Docutils keeps no positions."""

import re

from paronym.markup.collector import CYRILLIC, Collector, Fragment
from paronym.markup.excerpt import Excerpt

_INLINE = re.compile(
    r"""
      \\ (?: \s | (?P<escaped>.) ) | (?P<colons> ::\Z )
    | (?<![\w*`]) (?:
          (?P<opaque> ``(?s:.{1,2000}?)`` | \|\S[^|]{0,200}+\|_{0,2} | _`[^`]{1,500}+`
            | [^\W_]++ (?: [-._+:] [^\W_]++ ){0,20}+ __? )
        | \*\* (?=\S) (?P<strong> [^*]{1,2000}+ ) (?<=\S) \*\*
        | \* (?=\S) (?P<emphasis> [^*]{1,2000}+ ) (?<=\S) \*
        | (?P<interpreted> (?P<role> :[\w:.+-]{1,40}: )? ` (?=\S) (?P<text> [^`]{1,2000}? )
            (?P<target> \s<[^`<]{1,500}+ )? ` (?P<suffix> __? | :[\w:.+-]{1,40}: )? )
        | \[ [\w#*.-]{1,40} \]_
      ) (?!\w)
    """,
    re.VERBOSE,
)
_STYLE_ROLES = (":emphasis:", ":strong:", ":dfn:")
# Their text is the key, unless a target follows it.
_REFERENCE_ROLES = (":any:", ":doc:", ":download:", ":numref:", ":ref:", ":term:")


def scan_inline(source: Excerpt) -> Fragment:
    collector = Collector(source)
    position = 0
    for markup in _INLINE.finditer(collector.text):
        collector.keep(position, markup.start())
        position = markup.end()
        if markup["interpreted"] and _shows_prose(markup):
            collector.keep(*markup.span("text"))
            if markup["suffix"] == "_":
                collector.protect(*markup.span())  # It also defines a target of this name.
        elif markup["opaque"] or markup["interpreted"]:
            collector.replace(*markup.span())
        elif markup["colons"]:
            collector.replace(*markup.span(), ":")
        elif markup.lastgroup:
            collector.keep(*markup.span(markup.lastgroup))
    collector.keep(position, len(collector.text))
    return collector.finish()


def _shows_prose(markup: re.Match[str]) -> bool:
    role = markup["role"] or markup["suffix"]
    is_named = role == "_" or role in _REFERENCE_ROLES
    is_prose = role == "__" or role in _STYLE_ROLES or (is_named and bool(markup["target"]))
    return is_prose and CYRILLIC.search(markup["text"]) is not None
