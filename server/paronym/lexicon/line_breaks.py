"""The tokens of a sentence as the checker reads them."""

from paronym.text.tokens import Token, tokenize


def read_tokens(sentence: str) -> list[Token]:
    return tokenize(sentence)
