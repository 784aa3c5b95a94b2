"""The elements of Org, line by line. No library for it reports positions."""

import re
from collections.abc import Iterator
from functools import lru_cache, partial

from paronym.findings import Edit
from paronym.markup.collector import Collector, Fragment
from paronym.markup.directives import IGNORE, IGNORE_NEXT_LINE
from paronym.markup.formats.org_objects import collect_objects
from paronym.markup.formats.plain import lines_of
from paronym.markup.syntax import Place, Syntax, insertion, line_above

# The first line of what is not prose, and its last. The text of other blocks and drawers is.
_VERBATIM = re.compile(
    r"""[ \t]* (?:
        \#\+begin_ (?P<block> comment | example | export | src ) (?!\S)
      | (?P<dynamic> \#\+begin: ) | (?P<drawer> :(?:logbook|properties|results): [ \t]*$ )
      | \\begin\{ (?P<environment> [A-Za-z0-9*]+ ) \}
    )""",
    re.VERBOSE | re.I,
)
_HEADLINE = re.compile(
    r"""\*++ [ ] [ \t]*+ (?: (?:[A-Z]{2,}|\[\#\w{1,2}\]) [ \t]++ )*+
        (?P<title> .*? ) (?: (?<=[ \t]) :[\w@\#%:]+: [ \t]* )? $""",
    re.VERBOSE,
)
_TITLE = re.compile(r"[ \t]*#\+(?:caption(?:\[.*?\])?|description|subtitle|title):", re.I)
_RESULTS = re.compile(r"[ \t]*#\+results\b", re.I)
_COMMENT = re.compile(r"[ \t]*#(?: |$)")
_NOT_PROSE = re.compile(
    r"""[ \t]*+ (?:
        $ | \#\+ | :(?:[ ]|$) | :[\w-]+:[ \t]*$                # keyword, fixed width, drawer
      | (?:CLOCK|CLOSED|DEADLINE|SCHEDULED): | %%\( | -{5,}[ \t]*$ | [|+]-[-+|]*[ \t]*$
    )""",
    re.VERBOSE,
)
_ITEM = re.compile(
    r"""[ \t]*+ (?: [-+*] | (?:\d+|[a-z])[.)] ) (?: [ \t]++ | $ )
        (?: \[@\w+\] [ \t]* )? (?: \[[ X-]\] )? (?: (?P<term> .*? ) [ \t] :: (?=[ \t]|$) )?
      | \[fn:[\w-]+\]""",
    re.VERBOSE,
)
_TABLE_ROW = re.compile(r"[ \t]*\|")
_CELL = re.compile(r"[^|]+")
_RADIO_TARGET = re.compile(r"<<<([^<>\s][^<>\n]*+)>>>")
_CUT = re.compile(r"\n(?:[ \t]*\n(?=\S)|(?=\*+ ))")


def _scan(chunk: str, radio_link: re.Pattern[str] | None = None) -> Fragment:
    collector = Collector(chunk)
    for link in radio_link.finditer(chunk) if radio_link else ():
        collector.protect(*link.span())
    paragraph: tuple[int, int] | None = None
    skipped_to = 0
    in_results = False
    for start, end in lines_of(chunk, 0, len(chunk)):
        if start < skipped_to:
            continue
        if paragraph and not _starts_element(chunk, start, end):
            paragraph = paragraph[0], end
            continue
        if paragraph:
            _collect_text(collector, *paragraph)
        paragraph = None
        if opening := _VERBATIM.match(chunk, start, end):
            closing = _closing_of(opening).search(chunk, opening.end())
            if closing is None:
                return collector.finish(is_cut_short=True)
            skipped_to, in_results = closing.end(), False
        elif _RESULTS.match(chunk, start, end):
            in_results = True
        elif not in_results or _HEADLINE.match(chunk, start, end) or not chunk[start:end].strip():
            in_results = False
            paragraph = _collect_line(collector, start, end)
    if paragraph:
        _collect_text(collector, *paragraph)
    return collector.finish()


def _starts_element(text: str, start: int, end: int) -> bool:
    openings = (_NOT_PROSE, _HEADLINE, _ITEM, _TABLE_ROW, _COMMENT, _VERBATIM)
    return any(opening.match(text, start, end) for opening in openings)


def _closing_of(opening: re.Match[str]) -> re.Pattern[str]:
    if environment := opening["environment"]:
        return re.compile(re.escape(f"\\end{{{environment}}}"))
    last = rf"#\+end_{opening['block']}" if opening["block"] else r"#\+end:?"
    return re.compile(rf"^[ \t]*{':end:' if opening['drawer'] else last}[ \t]*$", re.I | re.M)


def _collect_line(collector: Collector, start: int, end: int) -> tuple[int, int] | None:
    """Returns the span of the paragraph that begins on this line, if one does."""
    text = collector.text
    if headline := _HEADLINE.match(text, start, end):
        _collect_text(collector, *headline.span("title"))
        # A link names a headline by its words.
        collector.protect(start, end)
    elif title := _TITLE.match(text, start, end):
        _collect_text(collector, title.end(), end)
        collector.protect(start, end)
    elif _COMMENT.match(text, start, end):
        collector.comment(start, end)
    elif _NOT_PROSE.match(text, start, end):
        pass
    elif _TABLE_ROW.match(text, start, end):
        for cell in _CELL.finditer(text, start, end):
            _collect_text(collector, *cell.span())
    elif item := _ITEM.match(text, start, end):
        if item["term"]:
            _collect_text(collector, *item.span("term"))
        return item.end(), end
    else:
        return start, end
    return None


def _collect_text(collector: Collector, start: int, end: int) -> None:
    collect_objects(collector, start, end)
    collector.end_block()


def _ignore_edits(place: Place) -> Iterator[Edit]:
    if _HEADLINE.match(place.line) or _TITLE.match(place.line):
        yield line_above(place, f"# {IGNORE_NEXT_LINE}")
        return
    # A comment line would split a paragraph. No exporter shows a snippet for the "comment" one.
    snippet = f" @@comment:{IGNORE}@@"
    if not place.line.endswith(("|", "\\")):
        yield insertion(place.line_end, snippet)
    yield insertion(place.prose_end, snippet)


def _for_document(text: str) -> Syntax:
    targets = frozenset(_RADIO_TARGET.findall(text))
    return _with_radio_targets(targets) if targets else SYNTAX


@lru_cache(maxsize=8)
def _with_radio_targets(targets: frozenset[str]) -> Syntax:
    """The words of a radio target are a link to it, wherever they stand."""
    phrases = (r"\s+".join(map(re.escape, it.split())) for it in sorted(targets, reverse=True))
    radio_link = re.compile(rf"(?<!\w)(?:{'|'.join(phrases)})(?!\w)", re.I)
    return Syntax(partial(_scan, radio_link=radio_link), _ignore_edits, _CUT)


SYNTAX = Syntax(_scan, _ignore_edits, _CUT, for_document=_for_document)
