"""The inline markup of AsciiDoc."""

import re

from paronym.markup.collector import Collector

_INLINE = re.compile(
    r"""
      \\ (?P<escaped> [^\w\s] )
    | (?P<space> \{(?:nbsp|sp)\} | (?<=[ ])\+(?=[ ]*$) )
    | footnote:[\w-]{0,40} \[ (?P<footnote> [^\[\]]{0,2000}+ ) \]
    | (?<!\w) (?:link:|xref:|mailto:|https?://) [^\s\[]{1,500}+ \[ (?P<link>[^\[\]^]{1,500}+) \^?\]
    | << [^\s,<>] [^,<>]{0,500}+ , [ ]* (?P<label> [^<>]{1,500}+ ) >>
    | (?<!\w) xref: [^\s:\[] [^\[\n]{0,500}+ \[ (?P<reference> [^\[\]]{1,500}+ ) \]
    | (?<!\() \(\( (?P<term> [^()]{1,200}+ ) \)\)
    | (?P<quote> "` | `" )
    | (?P<opaque>
          ``[^`]{1,2000}+`` | `[^`]{1,2000}+` | \{[\w-]{1,80}\} | <<[^\s<>][^<>]{0,500}+>>
        | \$\$ [^$]{1,2000}+ \$\$ | \+\+\+ (?s:.{1,2000}?) \+\+\+
        | (?<!\w) (?:image|menu|xref) : [^\s:\[] [^\[\n]{0,500}+ \[ [^\[\]]{0,500}+ \]
        | (?<!\w) (?:pass|stem|latexmath|asciimath) : [a-z,]{0,40}+ \[ (?:\\.|[^\]\\]){0,2000}+ \]
        | (?<![\w+]) (?P<plus>\+{1,3}) (?=\S) [^+]{1,2000}+ (?P=plus) (?!\w)
        | (?<!\w) [a-z]{2,12}+ : [^\s\[]{0,500}+ \[ [^\[\]]{0,500}+ \]
      )
    | (?P<address> https?://\S+ )
    | \[\[ [^\[\]]{1,200}+ \]\] | \(\(\( [^()]{1,200}+ \)\)\)
    | \[[.#]?[a-z][\w.# -]{0,80}\] (?=[#*_])
    | \*\* | __ | \#\# | (?<![^\W_]) [*_#] (?=\S) | (?<=\S) [*_#] (?![^\W_])
    """,
    re.VERBOSE | re.MULTILINE,
)


def collect_inline(collector: Collector, start: int, end: int) -> None:
    for markup in _INLINE.finditer(collector.text, start, end):
        collector.keep(start, markup.start())
        start = markup.end()
        kind = markup.lastgroup
        if kind in ("escaped", "address"):
            collector.keep(*markup.span(kind))
        elif kind == "term":
            collector.protect(*markup.span())  # The index is sorted and merged by it.
            collector.keep(*markup.span(kind))
        elif kind in ("link", "label", "reference"):
            collect_inline(collector, *markup.span(kind))
        elif kind == "footnote":
            collector.begin_aside()
            collect_inline(collector, *markup.span(kind))
            collector.end_aside()
        elif kind in ("space", "quote"):
            collector.replace(*markup.span(), " " if kind == "space" else '"')
        elif kind == "opaque":
            collector.replace(*markup.span())
    collector.keep(start, end)
