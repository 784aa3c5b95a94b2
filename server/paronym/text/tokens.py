"""Words and punctuation marks, as spans over the untouched text."""

import re
import sys
from functools import lru_cache
from typing import NamedTuple

from paronym.text.normalising import SILENT, fold, is_russian_spelling, normalise

# Stands in the prose for what a format skips inside a sentence: code, a formula, a URL.
PLACEHOLDER = "\ufffc"

EDGE = "<edge>"
NUMBER = "<number>"
FOREIGN = "<foreign>"
SYMBOL = "<symbol>"

_RUN = rf"\w[\w{SILENT}]*"
TOKEN = re.compile(
    rf"{_RUN}(?:(?:[-\u2010\u2011'’]|(?<=\d)[.,:](?=\d)){_RUN})*|\.{{2,}}|-{{2,3}}|[^\s{SILENT}]"
)
_ALREADY_A_KEY = re.compile("[а-я]+")

_MARKS = {
    **{mark: mark for mark in ".,:;!?()%"},
    **dict.fromkeys([*"-‐‑‒–—―−", "--", "---"], "—"),
    **dict.fromkeys('"«»„“”', '"'),
    "…": "…",
    "[": "(",
    "]": ")",
    PLACEHOLDER: FOREIGN,
}


class Token(NamedTuple):
    start: int
    end: int
    # Normalised, with its capitals and its ё.
    text: str
    # A folded Russian word, a punctuation mark, or NUMBER, FOREIGN or SYMBOL.
    key: str

    @property
    def is_word(self) -> bool:
        return is_word_key(self.key)


def tokenize(text: str, start: int = 0, end: int = sys.maxsize) -> list[Token]:
    # Three times as fast as Token(...), which is written in Python.
    new = tuple.__new__
    return [new(Token, it.span() + spell(it[0])) for it in TOKEN.finditer(text, start, end)]


def is_word_key(key: str) -> bool:
    return "а" <= key[0] <= "я"


@lru_cache(maxsize=1 << 11)
def spell(written: str) -> tuple[str, str]:
    """The `text` and the `key` of a token."""
    if _ALREADY_A_KEY.fullmatch(written):
        return written, written
    text = normalise(written)
    if text in _MARKS:
        return text, _MARKS[text]
    if is_russian_spelling(text):
        return text, fold(text)
    if text[0].isdigit():
        return text, NUMBER
    if text[0] == ".":
        return text, "…"
    return text, FOREIGN if text[0].isalpha() or len(text) > 1 else SYMBOL
