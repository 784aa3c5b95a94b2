"""MDX: its JavaScript and JSX are taken out, and what is left is read as Markdown."""

import re
from collections.abc import Iterator

from paronym.findings import Edit
from paronym.markup.collector import Collector, Fragment
from paronym.markup.directives import IGNORE
from paronym.markup.formats.html_elements import HEADINGS, INLINE_ELEMENT
from paronym.markup.formats.markdown import comment_offsets, markdown_syntax, scan_markdown
from paronym.markup.syntax import Place, insertion
from paronym.text.limits import check_nesting
from paronym.text.tokens import PLACEHOLDER

_BREAK = "\n\n"
_LONGEST_HEADING = 1000
_CONSTRUCT = re.compile(
    r"""
      (?P<fence> ^[ \t]*+ (?P<marks>`{3,}+(?=[^`\n]*+$)|~{3,}+)
          (?s:.*?) (?: \n[ \t]*+(?P=marks)[`~]*+[ \t]*+$ | (?P<unclosed>\Z) ) )
    | (?P<markdown> \\. | (?P<ticks>`{1,3}+) [^`]{1,1000}+ (?P=ticks)
          | \$\$ [^$]{1,2000}+ \$\$ | \$ (?=\S) [^$\n]{1,300}+ (?<=\S) \$
          | </?(?:code|del|kbd|s|samp|sub|sup|var)> | <!-- (?s:.{0,500}?) --> )
    | (?P<code> < (?P<element> pre | code | CodeBlock | Code | SyntaxHighlighter | Terminal )
          (?=[\s>]) (?! [^<>]{0,500}? /> ) (?s:.*?) (?: </(?P=element)> | (?P<open>\Z) ) )
    | (?P<module> (?:\A|(?<=\A\n)|(?<=\n\n)|(?<=\n[ ]\n)) (?:import|export) [ ] )
    | (?P<indent> ^[ \t]++ )
    | (?P<expression> \{ )
    | (?P<tag> </? (?: (?P<name>[A-Za-z][\w.]*+) (?=[\s/>]) | (?=>) ) )
    """,
    re.VERBOSE | re.MULTILINE,
)
_SCRIPT = re.compile(
    r"""/\*(?s:.*?)(?:\*/|\Z)|"[^"\n]{0,500}"|'[^'\n]{0,500}'|`[^`]*+`|[{}()>]|\n[ \t]*\n"""
)


def _scan(chunk: str, labels: frozenset[str] = frozenset()) -> Fragment:
    collector = Collector(chunk)
    position, is_cut_short = 0, False
    while construct := _CONSTRUCT.search(chunk, position):
        start, end = construct.span()
        collector.keep(position, start)
        if construct["markdown"]:
            collector.keep(start, end)
        elif construct["fence"]:
            is_cut_short = construct["unclosed"] is not None
            collector.replace(start, end, _BREAK)
        elif construct["code"]:
            is_cut_short = construct["open"] is not None
            collector.replace(start, end)
        # MDX has no indented code, so indentation is dropped.
        elif not construct["indent"]:
            closed_at = _script_end(chunk, start, str(construct.lastgroup))
            end, is_cut_short = closed_at or len(chunk), closed_at is None
            _collect_script(collector, construct, end)
        position = end
    collector.keep(position, len(chunk))
    markdown = scan_markdown(collector.excerpt(), labels)
    collector.add(markdown)
    return collector.finish(is_cut_short or markdown.is_cut_short)


def _script_end(text: str, start: int, kind: str) -> int | None:
    last = {"expression": "}", "tag": ">", "module": "\n"}[kind]
    depth = 0
    for token in _SCRIPT.finditer(text, start):
        depth += (token[0] in ("{", "(")) - (token[0] in ("}", ")"))
        check_nesting(depth)
        if depth <= 0 and token[0][0] == last:
            return token.end()
    return None


def _collect_script(collector: Collector, construct: re.Match[str], end: int) -> None:
    text, start, name = collector.text, construct.start(), construct["name"] or ""
    if text.startswith("{/*", start):
        collector.comment(start, end)
    elif name == "br":
        collector.replace(start, end, "<br>")
    elif construct["expression"] or text.endswith("/>", start, end):
        is_whole_line = text[start - 1 : start] in "\n" and not text[end : end + 2].strip()
        collector.replace(start, end, _BREAK if is_whole_line else PLACEHOLDER)
    elif name in HEADINGS and text[start + 1] != "/":
        closing = text.find("</h", end, end + _LONGEST_HEADING)
        collector.protect(start, closing if closing >= 0 else end + _LONGEST_HEADING)
        collector.replace(start, end, _BREAK)
    elif construct["module"] or (name.islower() and not INLINE_ELEMENT.fullmatch(name)):
        collector.replace(start, end, _BREAK)


def _ignore_edits(place: Place) -> Iterator[Edit]:
    return (insertion(offset, f"{{/* {IGNORE} */}}") for offset in comment_offsets(place))


SYNTAX = markdown_syntax(_scan, _ignore_edits)
