"""Markdown: CommonMark, its dialects, and the directives of MyST."""

import re
from collections.abc import Callable, Iterator
from dataclasses import replace
from functools import lru_cache, partial

from paronym.findings import Edit
from paronym.markup.collector import CYRILLIC, Collector, Fragment
from paronym.markup.directives import IGNORE
from paronym.markup.excerpt import Excerpt
from paronym.markup.formats.commonmark import Reader, normal_label
from paronym.markup.formats.markdown_dialects import rewrite_dialects
from paronym.markup.formats.plain import lines_of
from paronym.markup.formats.sphinx import ADMONITION, GLOSSARY, holds_prose
from paronym.markup.formats.templates import FRONT_MATTER
from paronym.markup.rewriting import Rewriter
from paronym.markup.syntax import Place, Syntax, insertion
from paronym.text.limits import check_nesting

# {note} in MyST, ad-note in Obsidian, admonish in mdBook.
_DIRECTIVE = re.compile(r"\{(?P<name>[\w:-]+)\}|ad-[a-z]+|admonish\b.*")
_OPTIONS = re.compile(
    r"(?:\n[ \t>]*+(?::[\w-]++|title|collapse|icon|color):.*)++"
    r"|\n[ \t>]*+--- *$(?s:.*?)\n[ \t>]*+--- *$",
    re.M,
)
_MARGIN = re.compile(r"[ \t>]*")
_CLOSING_FENCE = re.compile(r"\n[ \t>]*+(?:`{3,}+|~{3,}+)\s*\Z")
_LABEL_END = re.compile(r"\]:")
_LONGEST_LABEL = 1000


def scan_markdown(
    source: str | Excerpt, labels: frozenset[str] = frozenset(), depth: int = 0
) -> Fragment:
    """`labels` are those of the links that are defined outside `source`."""
    check_nesting(depth)
    rewriter = Rewriter(source)
    rewrite_dialects(rewriter)
    return rewriter.finish(partial(_scan_commonmark, labels, depth))


def _scan_commonmark(labels: frozenset[str], depth: int, source: str | Excerpt) -> Fragment:
    collector = Collector(source)
    scan_body = partial(scan_markdown, labels=labels, depth=depth + 1)
    reader = Reader(collector, labels, partial(_collect_directive, collector, scan_body))
    return collector.finish(is_cut_short=not reader.read())


def _collect_directive(
    collector: Collector, scan: Callable[[Excerpt], Fragment], info: str, start: int, end: int
) -> None:
    """Some fenced blocks hold Markdown and not code."""
    directive, text = _DIRECTIVE.match(info), collector.text
    if directive is None or not holds_prose(name := directive["name"] or "note"):
        return
    if name == GLOSSARY:
        collector.protect(start, end)
    _, line_end = next(lines_of(text, start, len(text)))
    if ADMONITION.fullmatch(name) and directive["name"]:
        collector.keep(max(text.find("}", start, line_end), start) + 1, line_end)
        collector.add(scan(collector.excerpt()))
    options = _OPTIONS.match(text, line_end, end)
    closing = _CLOSING_FENCE.search(text, line_end, end)
    body = (options.end() if options else line_end) + 1, closing.start() if closing else end
    indent = start - text.rfind("\n", 0, start) - 1
    for line_start, line_end in lines_of(text, *body) if body[0] < body[1] else ():
        margin = _MARGIN.match(text, line_start, min(line_start + indent, line_end))
        collector.keep(margin.end() if margin else line_start, min(line_end + 1, body[1]))
    collector.add(scan(collector.excerpt()))


def markdown_syntax(
    scan: Callable[..., Fragment], ignore_edits: Callable[[Place], Iterator[Edit]]
) -> Syntax:
    """`scan` is given the `labels` of the links that its document defines."""
    syntax = Syntax(scan, ignore_edits, front_matter=FRONT_MATTER)

    @lru_cache(maxsize=16)
    def knowing(labels: frozenset[str]) -> Syntax:
        return replace(syntax, scan=partial(scan, labels=labels))

    return replace(syntax, for_document=lambda text: knowing(frozenset(_russian_labels(text))))


def _russian_labels(text: str) -> Iterator[str]:
    """No other label could be rewritten, and a new label has the whole document read again."""
    for end in (match.start() for match in _LABEL_END.finditer(text)):
        start = text.rfind("[", max(end - _LONGEST_LABEL, 0), end)
        if start >= 0 and CYRILLIC.search(text, start, end) and text[start + 1] != "^":
            yield normal_label(text[start + 1 : end])


def comment_offsets(place: Place) -> Iterator[int]:
    """Where a comment may go. The end of a line has a meaning after these characters."""
    if place.line[-1] not in "\\|#}":
        yield place.line_end
    yield place.prose_end


def _ignore_edits(place: Place) -> Iterator[Edit]:
    return (insertion(offset, f"<!-- {IGNORE} -->") for offset in comment_offsets(place))


SYNTAX = markdown_syntax(scan_markdown, _ignore_edits)
