"""Slow and obvious counterparts of the fast paths over word lists."""

from hypothesis import settings
from hypothesis import strategies as st

# Few letters make many neighbours. They take 1, 2 and 4 bytes, and one looks like a wildcard.
LETTERS = "аб*𐌰"
words = st.text(LETTERS, min_size=1, max_size=5)
word_lists = st.lists(words, min_size=1, max_size=25, unique=True)
seeded = settings(max_examples=40, derandomize=True, deadline=None, database=None)


def slips(word, alphabet):
    """Every slip by class, with a string as many times as there are ways to get it."""
    cuts = [(word[:place], word[place:]) for place in range(len(word) + 1)]
    return {
        "substitution": [a + c + b[1:] for a, b in cuts if b for c in alphabet if c != b[0]],
        "insertion": [a + c + b for a, b in cuts for c in alphabet],
        "omission": [a + b[1:] for a, b in cuts if b],
        "swap": [a + b[1] + b[0] + b[2:] for a, b in cuts if len(b) > 1],
    }


def one_slip_away(word, alphabet):
    return {other for found in slips(word, alphabet).values() for other in found} - {word}


def levenshtein(a, b):
    row = list(range(len(b) + 1))
    for i, x in enumerate(a, 1):
        above, row = row, [i]
        for j, y in enumerate(b):
            row.append(min(above[j] + (x != y), above[j + 1] + 1, row[j] + 1))
    return row[-1]
