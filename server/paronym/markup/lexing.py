"""Runs a lexer of Pygments within a time that is proportional to the text."""

import time
from collections.abc import Iterator

from pygments.lexer import Lexer
from pygments.token import _TokenType

from paronym.errors import DocumentError

Kind = _TokenType

# Some lexers search to the end of the text from each unclosed comment or string. Sound code
# takes a small part of this allowance.
_SECONDS_AT_LEAST = 2.0
_SECONDS_A_CHARACTER = 100e-6
_TOKENS_BETWEEN_CHECKS = 32


def is_kind_of(kind: Kind, general: Kind) -> bool:
    return kind[: len(general)] == general


def lex(lexer: Lexer, text: str) -> Iterator[tuple[Kind, int, int]]:
    """The kind and the span of each token that is not empty."""
    deadline = time.thread_time() + _SECONDS_AT_LEAST
    # Lexers that hand a part of the text to another do not all report true offsets.
    start = 0
    for count, (_, kind, value) in enumerate(lexer.get_tokens_unprocessed(text)):
        if value:
            start = (
                found if (found := text.find(value, start, start + len(value) + 80)) >= 0 else start
            )
            yield kind, start, start + len(value)
            start += len(value)
        allowed = deadline + start * _SECONDS_A_CHARACTER
        if count % _TOKENS_BETWEEN_CHECKS == 0 and time.thread_time() > allowed:
            raise DocumentError(
                "the document takes too long to read; look for unclosed comments, strings or "
                "brackets"
            )
