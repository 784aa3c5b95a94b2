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
from paronym.markup.formats.rst_inline import scan_inline
from paronym.markup.formats.sphinx import ADMONITION, CONTAINER, GLOSSARY
from paronym.markup.syntax import Place, Syntax, insertion
from paronym.text.limits import DEEPEST_NESTING, MOST_CHARACTERS, check_nesting

_DIRECTIVE = re.compile(
    r"(?<![\w.])(?P<marker>\.\. ++(?:\|[^|\n]{1,80}\| ++)?(?P<name>[\w:+.-]{1,60}?) ?::)(?!\S)"
    r"(?P<arguments>(?:[^|\n]|(?<! )\||\|(?=\S))*+)(?P<options>(?:\n +:[\w-]++:(?!\S).*)*+)"
)
# The first letter of the field that stands for a glossary.
_GLOSSARY_MARK = "g"
# A reference may be written with the words of these; in the last, each column has its width.
_FRAGILE = (nodes.title, nodes.term, nodes.field_name, nodes.table)
_COMMENT = re.compile(rf"\.\. +({DIRECTIVE.pattern})")
# Docutils takes the first group for line ends, and widens tabs.
_ODD_SPACE = re.compile(r"[\0\v\f\x1c-\x1e\x85\u2028\u2029]|(?<=[^\t\n])\t")
_ERROR = utils.Reporter.ERROR_LEVEL
_CELL = re.compile(r"[^\s|]++(?: [^\s|]++)*+")
_ADORNMENT = re.compile(r"([=~^*#\"'`+-])\1{2,} *")
_MARGIN = re.compile(r"[ \t]*(?:(?:[-*+•]|\(?(?:\d+|#|[a-z])[.)]) +)*")
_NO_PARAGRAPH = re.compile(r"\.\. |\| ?|:[^:`\n]+: ")


class _Recorder(states.Inliner):
    """Stands in for the inline parser, which is given the text and the line of each block."""

    def __init__(self) -> None:
        self.blocks: list[tuple[nodes.inline, int]] = []
        self.patterns = _inliner().patterns  # The block parser reads link targets with them.

    def init_customizations(self, settings: Any) -> None:
        pass

    def parse(self, text: str, lineno: int, memo: Any, parent: Any) -> Any:
        self.blocks.append((nodes.inline(text, text), lineno - 1))
        return [self.blocks[-1][0]], []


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
    for node, line in recorder.blocks:
        if CYRILLIC.search(node.rawsource):
            _keep_lines(collector, source, unread, node.rawsource, line)
            _collect_block(collector, _is_fragile(node))
    for problem in problems:
        _collect_rejected(collector, source, unread, problem)
    return collector.finish(any("bottom table border" in problem.astext() for problem in problems))


def _collect_block(collector: Collector, is_protected: bool) -> None:
    block = collector.excerpt()
    collector.add(scan_inline(block))
    if is_protected and block.text:
        collector.protect(*block.span(0, len(block.text)))


def _is_fragile(node: nodes.Element) -> bool:
    while node.parent is not None:
        node = node.parent
        is_glossary = isinstance(node, nodes.field) and node[0].astext()[:1] == _GLOSSARY_MARK
        if is_glossary or isinstance(node, _FRAGILE):
            return True
    return False


def _collect_rejected(
    collector: Collector, source: str, unread: list[tuple[int, int]], problem: nodes.system_message
) -> None:
    """A title out of order, as any may be in a chunk, or a crooked table still holds prose."""
    for quoted in problem.findall(nodes.literal_block) if problem["level"] >= _ERROR else ():
        lines = quoted.astext().split("\n")
        reported = problem.get("line", 1)
        nearby = range(max(reported - len(lines) - 1, 0), min(reported + len(lines), len(unread)))
        wanted = {line.strip() for line in lines if CYRILLIC.search(line)}
        for number in nearby:
            start, end = unread[number]
            if source[start:end].strip() in wanted:
                for cell in _CELL.finditer(source, start, end):
                    collector.keep(*cell.span())
                    _collect_block(collector, is_protected=True)
                unread[number] = end, end


@cache
def _inliner() -> Any:
    inliner = states.Inliner()
    inliner.init_customizations(_settings())
    return inliner


@cache
def _settings() -> Any:
    settings = frontend.get_default_settings(Parser)
    settings.report_level = settings.halt_level = utils.Reporter.SEVERE_LEVEL + 1
    settings.file_insertion_enabled = settings.raw_enabled = False
    settings.line_length_limit = MOST_CHARACTERS
    return settings


def _disarm(directive: re.Match[str]) -> str:
    """No directive is run. One with prose becomes a field, of the same shape; others, comments."""
    marker, name, arguments, options = directive.group("marker", "name", "arguments", "options")
    field = f":{(_GLOSSARY_MARK if name == GLOSSARY else 'x') * (len(marker) - 2)}:"
    if ADMONITION.fullmatch(name):
        return field + arguments + re.sub(".", " ", options)
    if CONTAINER.fullmatch(name):
        return field + re.sub(".", " ", arguments + options)
    return ".. ".ljust(len(marker + arguments), "x") + options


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
