"""The last step for any block: plain spaces, and placeholders for what is no word."""

import re

from paronym.markup.excerpt import Excerpt, Piece
from paronym.text.hyphenation import ends_in_half_a_word
from paronym.text.tokens import PLACEHOLDER

# Each alternative starts only where a run of its characters does, or looks a bounded way ahead.
# That keeps the search linear.
_UNTIDY = re.compile(
    r"""
      (?P<space> [ \t\n]{2,} | [\t\n] | (?<=\w[-\u2010\u2011\u00ad¬])[ ] )
    | (?<![\w`]) (?P<ticks>`{1,3}+)
        (?! [^`'&]{1,300}+ (?:''|&\#39;&\#39;) )                            # not ``a quotation''
        [^`]{1,2000}+ (?P=ticks)
    | \{\{ [^{}]{0,2000}+ \}\} | \{% [^{}]{0,2000} %\} | <% [^<>]{0,2000} %>  # template tags
    | \$\{ [^{}]{1,300}+ \} | \{ [\w.:!]{0,80}+ \}                          # fields to fill in
    | (?<![\w%]) % (?: \(\w{1,80}+\) | \d\$ )? [sd] (?!\w) | %[A-Za-z_]{2,80}+%
    | !? \[\[ [^\[\]]{1,500}+ \]\]                                         # wiki-link
    | (?<![\w&]) [\#@] [^\W\d] [\w/-]*+                                    # tag, mention
    | (?<![\w.+-]) (?:
          (?: [A-Za-z][A-Za-z+]{1,15}+:// | www\. | mailto: ) [^\s<>«»"]* [\w/=\#]
        | [\w.+-]++ @ [\w-]++ (?: \.[\w-]++ )+                             # e-mail
      )
    | (?<![\w./\\~:)\]%$€£₽°-]) (?:
          (?: [A-Za-z]:[/\\] | (?:~|\.\.?)?/ | \\\\ ) \.?\w (?: [\w./\\~-]*[\w/\\] )?
        | \w [\w./\\-]* \. (?: [a-z][a-z0-9]{0,4} | рф ) (?!\w) (?: /[\w./-]*\w )?  # file, site
      )
    """,
    re.VERBOSE,
)
# Most blocks have nothing to tidy, and these searches are much faster than the one above.
_HINT = re.compile(r"[\t\n`{@/\\\[<%#\u2010\u2011\u00ad¬]")
_DOT_HINT = re.compile(r"\.[a-zр]")


def tidy(block: Excerpt) -> Excerpt | None:
    text = block.text
    start, end = len(text) - len(text.lstrip()), len(text.rstrip())
    pieces: list[Piece] = []
    if "  " in text or "- " in text or _HINT.search(text) or _DOT_HINT.search(text):
        for match in _UNTIDY.finditer(text, start, end):
            pieces += block.cut(start, match.start())
            if match["space"]:
                pieces.append(_space(block, *match.span()))
            else:
                pieces.append(Piece(PLACEHOLDER, *block.span(*match.span()), False))
            start = match.end()
    pieces += block.cut(start, end)
    return Excerpt(pieces) if pieces else None


def _space(block: Excerpt, start: int, end: int) -> Piece:
    if not ends_in_half_a_word(block.text, start):
        return Piece(" ", *block.span(start, end), block.is_verbatim(start, end))
    # The word may go on after this, and then no fix may overwrite the break in it.
    return Piece("\n" if "\n" in block.text[start:end] else " ", *block.span(start, end), False)
