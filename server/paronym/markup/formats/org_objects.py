"""The markup inside a paragraph of Org, which its specification calls objects."""

import re

from paronym.markup.collector import Collector
from paronym.text.limits import check_nesting

_BEFORE = r"""(?<![^\s\-–—({\['"«„*/_+|:])"""
_AFTER = r"""(?![^\s\-–—.,;:!?…')}\[\]"»“\\*/_+|])"""
_BRACKETED = r"(?: [^\[\]] | \[ (?: [^\[\]] | \[ [^\[\]]*+ \] )*+ \] ){0,5000}+"
_OBJECT = re.compile(
    rf"""
      \[\[ (?: [^\[\]\\] | \\. ){{1,2000}}+ \]\[ (?P<description> .{{1,2000}}? ) \]\]
    | \[fn: [\w-]*+ : (?P<footnote> {_BRACKETED} ) \]
    | (?P<snippet> @@ [\w-]++ : .{{0,2000}}? @@ )
    | (?P<hidden> \[fn:[\w-]++\] | \[ \d*+ (?: % | /\d*+ ) \] | \\- )
    | (?P<space> \\\\ (?=[ \t]*+(?:\n|\Z)) | \\nbsp (?:\{{\}})? | \\_[ ]++ )
    | (?P<opaque>
          {_BEFORE} (?P<code> [=~] ) (?=\S) .{{1,2000}}? (?<=\S) (?P=code) {_AFTER}
        | \[\[ (?: [^\[\]\\] | \\. ){{1,2000}}+ \]\] | <<<? [^<>\n]++ >>>?      # link, target
        | < [a-z+-]++ : [^<>]++ >
        | \b (?: attachment | doi | elisp | file | help | id | info | shell ) : [^\s\[\]()<>]*[\w/]
        | [<\[] \d{{4}}-\d\d-\d\d [^\[\]<>\n]*+ [>\]] | \[cite [/:] [^\[\]]*+ \]
        | \{{\{{\{{ .{{1,2000}}? \}}\}}\}}                                      # macro
        | \b src_ [\w+-]++ (?: \[ [^\[\]\n]*+ \] )? \{{ (?: [^{{}}\n] | \{{ [^{{}}\n]*+ \}} )*+ \}}
        | \b call_ [\w-]++ (?: \[ [^\[\]\n]*+ \] )? \( [^()\n]*+ \) (?: \[ [^\[\]\n]*+ \] )?
        | \\\( .{{0,2000}}? \\\) | \\\[ .{{0,2000}}? \\\] | \$\$ .{{1,2000}}? \$\$
        | (?<![\w$]) \$ (?![\s.,;]) [^$]{{1,500}}+ (?<![\s.,]) \$ (?![\w$])
        | \\ [A-Za-z]++ \*? (?: \[ [^\[\]{{}}\n]*+ \] | \{{ [^{{}}\n]*+ \}} )*+  # entity, LaTeX
        | (?<=\S) [_^] \{{ [^{{}}\n]*+ \}}
      )
    | {_BEFORE} (?P<mark> [*/_+] ) (?=\S) (?P<emphasis> .{{1,500}}? ) (?<=\S) (?P=mark) {_AFTER}
    """,
    re.VERBOSE | re.S,
)


def collect_objects(collector: Collector, at: int, end: int, depth: int = 0) -> None:
    check_nesting(depth)
    for found in _OBJECT.finditer(collector.text, at, end):
        collector.keep(at, found.start())
        at = found.end()
        kind = found.lastgroup
        if kind == "description" or kind == "emphasis":
            collect_objects(collector, *found.span(kind), depth + 1)
        elif kind == "footnote":
            collector.begin_aside()
            collect_objects(collector, *found.span(kind), depth + 1)
            collector.end_aside()
        elif kind == "snippet":
            collector.comment(*found.span())
        elif kind == "space":
            collector.replace(*found.span(), " ")
        elif kind == "opaque":
            collector.replace(*found.span())
    collector.keep(at, end)
