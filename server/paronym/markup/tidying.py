"""The last step for a block of any format: plain spaces, and placeholders for addresses."""

import re

from paronym.markup.excerpt import Excerpt, Piece
from paronym.text.tokens import PLACEHOLDER

# Each alternative starts only where a run of its characters does, or looks a bounded way ahead.
# That keeps the search linear.
_UNTIDY = re.compile(
    r"""
      (?P<space> [ \t\n]{2,} | [\t\n] )
    | (?<![\w`]) (?P<ticks>`{1,3}+)
        (?! [^`'&]{1,300}+ (?:''|&\#39;&\#39;) )                            # not ``a quotation''
        [^`]{1,300}+ (?P=ticks)
    | \{\{ [^{}]{0,300}+ \}\} | \{% [^{}]{0,300} %\}                       # template tags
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
_HINT = re.compile(r"[\t\n`{@/\\]")
_DOT_HINT = re.compile(r"\.[a-zр]")


def tidy(block: Excerpt) -> Excerpt | None:
    text = block.text
    start, end = len(text) - len(text.lstrip()), len(text.rstrip())
    pieces: list[Piece] = []
    if "  " in text or _HINT.search(text) or _DOT_HINT.search(text):
        for match in _UNTIDY.finditer(text, start, end):
            pieces += block.cut(start, match.start())
            if match["space"]:
                pieces.append(
                    Piece(" ", *block.span(*match.span()), block.is_verbatim(*match.span()))
                )
            else:
                pieces.append(Piece(PLACEHOLDER, *block.span(*match.span()), False))
            start = match.end()
    pieces += block.cut(start, end)
    return Excerpt(pieces) if pieces else None
