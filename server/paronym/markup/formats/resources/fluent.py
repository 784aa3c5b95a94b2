"""The messages, terms and attributes of Fluent, and each variant in them."""

import re
from collections.abc import Iterator

from paronym.findings import Edit
from paronym.markup.collector import Collector, Fragment
from paronym.markup.directives import IGNORE_NEXT_LINE
from paronym.markup.formats.resources.message import collect_message
from paronym.markup.syntax import Place, Syntax, line_above
from paronym.text.limits import check_nesting

_ENTRY = re.compile(r"^(?:(?P<comment>#.*)|(?:-?| *\.)[a-zA-Z][a-zA-Z0-9_-]*+ *=)", re.M)
# A text goes on over the indented lines that start with none of the special characters.
_TEXT = re.compile(r"(?:[^{}\n]++|(?:\n *+)++(?:(?<= )(?=[^\[*.}])|(?=\{)))*+")
# Inside braces: a string, a brace, the key of a variant, or the start of another entry.
_EXPRESSION = re.compile(
    r'"(?:[^"\\\n]|\\.)*+"|[{}]|(?P<variant>\[[^\[\]\n]*+\])|(?P<entry>\n(?=#|-?[\w-]++ *=))'
)


def _scan(chunk: str) -> Fragment:
    collector = Collector(chunk)
    at = 0
    while entry := _ENTRY.search(chunk, at):
        at = entry.end()
        if entry["comment"]:
            collector.comment(*entry.span())
        else:
            at = _keep_pattern(collector, at, depth=0)
            collect_message(collector)
    return collector.finish()


def _keep_pattern(collector: Collector, at: int, depth: int) -> int:
    """Keep text, and a placeholder for each pair of braces. Says where the pattern ends."""
    check_nesting(depth)
    while text := _TEXT.match(collector.text, at):
        collector.keep(*text.span())
        at = text.end()
        if not collector.text.startswith("{", at):
            break
        collector.replace(at, at + 1)
        at = _collect_variants(collector, at + 1, depth)
    return at


def _collect_variants(collector: Collector, at: int, depth: int) -> int:
    """Says where the braces that `at` is in are closed."""
    open_braces = 1
    while open_braces:
        token = _EXPRESSION.search(collector.text, at)
        if token is None or token["entry"]:
            return token.start() if token else len(collector.text)
        at = token.end()
        open_braces += (token[0] == "{") - (token[0] == "}")
        if token["variant"]:
            collector.begin_aside()
            at = _keep_pattern(collector, at, depth + 1)
            collect_message(collector, is_variant=True)
            collector.end_aside()
    return at


def _ignore_edits(place: Place) -> Iterator[Edit]:
    # A comment may stand only between entries.
    if not place.indent:
        yield line_above(place, f"# {IGNORE_NEXT_LINE}")


SYNTAX = Syntax(_scan, _ignore_edits, re.compile(r"\n(?=#|-?[a-zA-Z][\w-]*+ *=)"))
