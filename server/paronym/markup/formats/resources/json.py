"""The string values of JSON, with or without comments, and of Flutter's ARB."""

from functools import partial

from paronym.markup.collector import Collector, Fragment
from paronym.markup.cyrillic import has_cyrillic
from paronym.markup.formats.resources.escapes import ESCAPE, read_escape
from paronym.markup.formats.resources.json_strings import Comment, Value, values_and_comments
from paronym.markup.formats.resources.message import collect_message
from paronym.markup.syntax import Syntax


def _scan(text: str, *, is_data: bool) -> Fragment:
    collector = Collector(text)
    for found in values_and_comments(text):
        if isinstance(found, Comment):
            collector.comment(*found)
        elif has_cyrillic(text[found.start : found.end]) and (is_data or not _is_metadata(found)):
            collector.keep_decoded(found.start, found.end, ESCAPE, read_escape)
            collect_message(collector)
    if is_data:
        collector.protect(0, len(text))
    return collector.finish()


def _is_metadata(value: Value) -> bool:
    """ARB and MediaWiki keep their notes for translators under keys that start with "@"."""
    return any(isinstance(key, str) and key.startswith("@") for key in value.path)


# A comment would make strict JSON invalid, so none is inserted to silence a line.
DATA = Syntax(partial(_scan, is_data=True), lambda _: (), cut=None)
TRANSLATIONS = Syntax(partial(_scan, is_data=False), lambda _: (), cut=None)
