"""A sentence with a span in brackets, as the arguments that the scoring functions take."""

from paronym.text.tokens import tokenize


def marked(sentence):
    """Tokens, the index of the first marked one, and how many are marked."""
    before, _, rest = sentence.partition("[")
    inside, _, after = rest.partition("]")
    return tokenize(before + inside + after), len(tokenize(before)), len(tokenize(inside))
