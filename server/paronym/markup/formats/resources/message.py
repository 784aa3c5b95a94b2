"""One message of a program, with its escapes decoded: placeholders, tags and plural forms.

A file does not say which library will format its messages, so the common notations are all read.
"""

import re
from html import unescape

from paronym.markup.collector import CYRILLIC, Collector
from paronym.markup.formats.plain import is_wrap
from paronym.text.limits import check_nesting

_MARKUP = re.compile(
    r"""(?=[\n{}%$@:\[\]<&|\#]) (?:
      (?P<newline> \n \s* )
    | (?P<choice> \{ \s*+ [\w.]++ \s*+ , \s*+ (?:plural|selectordinal|select) \s*+ , )   # ICU
    | (?P<value>
          \{\{\{? [^{}]{0,300}+ \}\}\}? | [$%\#]? \{ (?: [^{}] | \{[^{}]{0,80}+\} ){0,300}+ \}
        | % \w++ % (?!\w) | % L? \d{1,2}+ (?![$.a-z])                   # Symfony, Qt
        | % (?: \(\w++\) | <\w++> | \d++\$ )? [-+\#0-9.,]{0,8}+ [hlzL]{0,2} [a-zA-Z@] | %\d
        | \$t\( [^()]{0,200}+ \) | \$ \w++ \$?                          # i18next, WebExtensions
        | @ (?:\.\w++)? : (?: \( [^()]{0,200}+ \) | [\w.-]*\w )         # Vue I18n
        | (?<![\w:]) : [^\W\d]\w*+                                      # Laravel
        | \[\[ [^\[\]]{0,300}+ \]\]
      )
    | (?P<hidden> <!-- (?s:.{0,2000}?) --> | \] \( [^()\n]{0,300}+ \)
        | \[ (?= [^\[\]]{0,300}+ \]\( ) | & (?=[А-яЁё]) )               # the last: a shortcut key
    | (?P<tag> < (?P<slash>/)? (?P<name> \w[\w:.-]*+ ) [^<>]{0,2000}+ > )
    | (?P<entity> & (?: \#\d{1,7} | \#[xX][0-9a-fA-F]{1,6} | [A-Za-z][A-Za-z0-9]{1,31} ) ; )
    | (?P<bar> \| ) | (?P<count> \# ) | (?P<brace> \} )
    )""",
    re.VERBOSE,
)
_VARIANT = re.compile(r"\s*+(?:offset:\s*\d+\s*+)?=?[\w.-]++\s*+\{")
_CHOICE_END = re.compile(r"\s*\}")
_CLOSING_TAG = re.compile(r"</([\w:.-]+)\s*>")
_LETTERS = re.compile(r"[^\W\d_]*")
_BLOCK_ELEMENT = re.compile("blockquote|body|d[dlt]|div|h[1-6r]|head|html|li|[ou]l|p|t[dhr]|table")
CODE_ELEMENT = re.compile("code|kbd|pre|samp|script|style|tt|var")
# As much of a line as tells whether it was wrapped.
_LONGEST_LINE = 200


def collect_message(collector: Collector, *, is_variant: bool = False) -> None:
    """Read as a message all that the collector has kept since its last block."""
    message = collector.excerpt()
    if CYRILLIC.search(message.text):
        inner = Collector(message)
        _Reader(inner).read(0, depth=0)
        if is_variant:
            _protect_if_fragment(inner, 0, len(inner.text))
        collector.add(inner.finish())


def _protect_if_fragment(collector: Collector, start: int, end: int) -> None:
    """A plural form may be a piece of a sentence, and is then judged without the rest of it."""
    if not collector.text[start:end].lstrip()[:1].isupper():
        collector.protect(start, end)


class _Reader:
    def __init__(self, collector: Collector) -> None:
        self._collector = collector
        self._text = collector.text
        self._last_closing = {
            tag[1].lower(): tag.start() for tag in _CLOSING_TAG.finditer(self._text)
        }

    def read(self, at: int, depth: int) -> int:
        """Read to the end of the message, or of the variant that `at` is in, and say where."""
        check_nesting(depth)
        collector = self._collector
        while markup := _MARKUP.search(self._text, at):
            kind, (start, end) = markup.lastgroup, markup.span()
            if kind == "value" or (kind == "count" and depth):
                at = self._value(at, start, end)
                continue
            collector.keep(at, start)
            if kind == "brace" and depth:
                return end
            if kind == "choice":
                end = self._choice(start, end, depth)
            elif kind == "tag":
                end = self._tag(markup)
            elif kind == "newline":
                self._line_break(start, end)
            elif kind == "entity":
                collector.replace(start, end, unescape(markup[0]))
            elif kind == "bar":
                collector.end_block()
            elif kind != "hidden":
                collector.keep(start, end)
            at = end
        collector.keep(at, len(self._text))
        return len(self._text)

    def _value(self, at: int, start: int, end: int) -> int:
        """The letters that touch a placeholder, as in «файл{ending}», are not a whole word."""
        while start > at and self._text[start - 1].isalpha():
            start -= 1
        end = _end_of(_LETTERS, self._text, end)
        self._collector.keep(at, start)
        self._collector.replace(start, end)
        return end

    def _choice(self, start: int, end: int, depth: int) -> int:
        self._collector.replace(start, end)
        while variant := _VARIANT.match(self._text, end):
            self._collector.begin_aside()
            end = self.read(variant.end(), depth + 1)
            _protect_if_fragment(self._collector, variant.end(), end)
            self._collector.end_aside()
        return _end_of(_CHOICE_END, self._text, end)

    def _tag(self, tag: re.Match[str]) -> int:
        name, (start, end) = tag["name"].lower(), tag.span()
        is_closed = self._last_closing.get(name, -1) >= start
        if name == "br":
            self._line_break(start, end)
        elif _BLOCK_ELEMENT.fullmatch(name):
            self._collector.end_block()
        elif CODE_ELEMENT.fullmatch(name) and not tag["slash"]:
            closings = _CLOSING_TAG.finditer(self._text, end)
            end = next((it.end() for it in closings if it[1].lower() == name), len(self._text))
            self._collector.replace(start, end)
        elif not is_closed:
            self._collector.replace(start, end)
        return end

    def _line_break(self, start: int, end: int) -> None:
        text = self._text
        line = text[max(start - _LONGEST_LINE, 0) : start].rpartition("\n")[2].strip()
        following = text[end : end + _LONGEST_LINE].partition("\n")[0].strip()
        if line and following and text.count("\n", start, end) < 2 and is_wrap(line, following):
            self._collector.replace(start, end, "\n")
        else:
            self._collector.end_block()


def _end_of(pattern: re.Pattern[str], text: str, start: int) -> int:
    match = pattern.match(text, start)
    return match.end() if match else start
