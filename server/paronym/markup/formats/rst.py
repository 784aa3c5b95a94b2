"""reStructuredText. Docutils finds the blocks; it keeps no positions for the markup in them."""

import re
from collections.abc import Iterator
from functools import cache
from typing import Any

from docutils import frontend, nodes, utils
from docutils.parsers.rst import Parser, states

from paronym.findings import Edit
from paronym.markup.collector import CYRILLIC, Collector, Fragment
from paronym.markup.directives import DIRECTIVE, IGNORE, IGNORE_NEXT_LINE
from paronym.markup.formats.plain import lines_of
from paronym.markup.syntax import Place, Syntax, insertion
from paronym.text.limits import DEEPEST_NESTING, MOST_CHARACTERS, check_nesting

# Directives whose first line and content are prose, and those of which only the content is.
_ADMONITION = re.compile(
    "admonition|attention|caution|danger|error|hint|important|note|rubric|seealso|sidebar|tip"
    "|todo|topic|warning|card|dropdown|tab|tab-item|list-table|table|epigraph|pull-quote"
)
_CONTAINER = re.compile(
    r"(?:\w+:)?(?:attribute|class|data|exception|function|method|module|option)|compound|container"
    "|deprecated|describe|figure|glossary|grid|grid-item-card|hlist|only|tab-set|tabs|version.*"
)
_DIRECTIVE = re.compile(
    r"(?<![\w.])(?P<marker>\.\. ++(?:\|[^|\n]{1,80}\| ++)?(?P<name>[\w:+.-]{1,60}?) ?::)(?!\S)"
    r"(?P<arguments>[^|\n]*)"
)
_COMMENT = re.compile(rf"\.\. +({DIRECTIVE.pattern})")
# Docutils takes the first group for line ends, and widens tabs.
_ODD_SPACE = re.compile(r"[\0\v\f\x1c-\x1e\x85\u2028\u2029]|(?<=[^\t\n])\t")
_INLINE = re.compile(
    r"""
      \\ (?: \s | (?P<escaped>.) ) | (?P<colons> ::\Z )
    | (?<![\w*`]) (?:
          (?P<opaque> ``(?s:.{1,500}?)`` | :[\w:.+-]{1,40}:`[^`]{1,500}+`
            | \|\S[^|]{0,80}+\|_{0,2} )
        | \*\* (?=\S) (?P<strong> [^*]{1,2000}+ ) (?<=\S) \*\*
        | \* (?=\S) (?P<emphasis> [^*]{1,2000}+ ) (?<=\S) \*
        | _?` (?=[^\s<]) (?P<link> [^`<]{1,500}? ) (?: \s<[^`]{1,500}+ )? ` (?P<linked>_{1,2})?
        | \[ [\w#*-]{1,40} \]_
        | (?P<reference> [^\W_]++ ) __?
      ) (?!\w)
    """,
    re.VERBOSE,
)
_TEXT_ROLE = re.compile(r":(?:emphasis|strong|dfn|term|ref|doc|any):`([^`<]+?)(?:\s<[^`]*)?`")
_ADORNMENT = re.compile(r"([=~^*#\"'`+-])\1{2,} *")
_MARGIN = re.compile(r"[ \t]*(?:(?:[-*+•]|\(?(?:\d+|#|[a-z])[.)]) +)*")
_NO_PARAGRAPH = re.compile(r"\.\. |\| ?|:[^:`\n]+: ")


class _Recorder(states.Inliner):
    """Stands in for the inline parser, which is given the text and the line of each block."""

    def __init__(self) -> None:
        self.blocks: list[tuple[str, int]] = []

    def init_customizations(self, settings: Any) -> None:
        pass

    def parse(self, text: str, lineno: int, memo: Any, parent: Any) -> Any:
        self.blocks.append((text, lineno - 1))
        return [nodes.Text(text)], []


def _scan(chunk: str) -> Fragment:
    collector = Collector(chunk)
    source = _DIRECTIVE.sub(_disarm, _ODD_SPACE.sub(" ", chunk))
    recorder = _Recorder()
    document = utils.new_document("", _settings())
    problems: list[nodes.system_message] = []
    document.reporter.attach_observer(problems.append)
    try:
        Parser(inliner=recorder).parse(source, document)
        comments = {comment.astext().split("\n")[0] for comment in document.findall(nodes.comment)}
    except RecursionError:
        check_nesting(DEEPEST_NESTING + 1)
    for comment in _COMMENT.finditer(chunk):
        # The same line in a code block is an example.
        if any(text.startswith(comment[1]) for text in comments):
            collector.comment(*comment.span())
    unread = list(lines_of(source, 0, len(source)))
    for text, line in recorder.blocks:
        if CYRILLIC.search(text):
            _keep_lines(collector, source, unread, text, line)
            collector.add(_scan_inline(Collector(collector.excerpt())))
    return collector.finish(any("bottom table border" in problem.astext() for problem in problems))


@cache
def _settings() -> Any:
    settings = frontend.get_default_settings(Parser)
    settings.report_level = settings.halt_level = utils.Reporter.SEVERE_LEVEL + 1
    settings.file_insertion_enabled = settings.raw_enabled = False
    settings.line_length_limit = MOST_CHARACTERS
    return settings


def _disarm(directive: re.Match[str]) -> str:
    """No directive is run. One with prose becomes a field, of the same shape; others, comments."""
    marker, name, arguments = directive.group("marker", "name", "arguments")
    field = f":{'x' * (len(marker) - 2)}:"
    if _ADMONITION.fullmatch(name):
        return field + arguments
    if _CONTAINER.fullmatch(name):
        return field + " " * len(arguments)
    return ".. ".ljust(len(directive[0]), "x")


def _keep_lines(
    collector: Collector, source: str, unread: list[tuple[int, int]], text: str, line: int
) -> None:
    """Find a block in the source. Cells share lines, so `unread` has what is left of each."""
    previous_end = None
    for part in map(str.strip, text.split("\n")):
        # Docutils may be a line out in a table.
        for number in (line, line - 1, line + 1):
            if 0 <= number < len(unread) and (start := source.find(part, *unread[number])) >= 0:
                break
        else:
            return
        if previous_end is not None:
            if start < previous_end:
                return
            collector.wrap(previous_end, start)
        previous_end = start + len(part)
        collector.keep(start, previous_end)
        unread[number] = previous_end, unread[number][1]
        line = number + 1


def _scan_inline(collector: Collector) -> Fragment:
    position = 0
    for markup in _INLINE.finditer(collector.text):
        collector.keep(position, markup.start())
        position = markup.end()
        role = markup["opaque"] and _TEXT_ROLE.fullmatch(collector.text, *markup.span())
        if role and CYRILLIC.search(role[1]):
            collector.keep(*role.span(1))
        elif markup["opaque"] or (markup["link"] and not markup["linked"]):
            collector.replace(*markup.span())
        elif markup["colons"]:
            collector.replace(*markup.span(), ":")
        elif markup.lastgroup:
            collector.keep(*markup.span("link" if markup["link"] else markup.lastgroup))
    collector.keep(position, len(collector.text))
    return collector.finish()


def _ignore_edits(place: Place) -> Iterator[Edit]:
    """A comment cannot stand in a paragraph, so it goes before it, inside any list item."""
    text = place.text
    start = text.rfind("\n", 0, place.block_start) + 1
    above = text.rfind("\n", 0, max(start - 1, 0)) + 1
    directive = IGNORE_NEXT_LINE if start == place.line_start else IGNORE
    if start and _ADORNMENT.fullmatch(text, above, start - 1):
        yield insertion(above, f".. {IGNORE}\n\n")
    elif (margin := _MARGIN.match(text, start)) and not _NO_PARAGRAPH.match(text, margin.end()):
        indent = re.sub(r"\S", " ", margin[0])
        # An indented line right below makes this one a term, and a comment would split its list.
        if not re.compile(rf".*\n{indent}[ \t]+\S").match(text, start):
            yield insertion(margin.end(), f".. {directive}\n\n{indent}")
    else:
        # A directive, field list or table: the comment goes before the whole of it.
        while start and text[(above := text.rfind("\n", 0, start - 1) + 1) : start].strip():
            start = above
        indent = text[start : place.line_end].removesuffix(text[start : place.line_end].lstrip())
        yield insertion(start, f"{indent}.. {IGNORE}\n\n")


# Starting Docutils costs more than a paragraph does, so only some paragraphs begin a chunk.
SYNTAX = Syntax(_scan, _ignore_edits, re.compile(r"\n[ \t]*\n(?=[ВДКНОС])"))
