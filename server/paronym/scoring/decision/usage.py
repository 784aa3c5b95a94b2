"""A project's own usage, counted from its reviewed text, as evidence against an alarm.

A count's key is a head, a tab and a neighbour. The head is a lemma, or `=` and an exact spelling;
the neighbour is the lemma of a content word nearby, on either side, or `*` for the head alone.
"""

from collections import Counter
from collections.abc import Iterable, Mapping, Sequence
from functools import lru_cache
from math import log1p

from paronym.morphology.readings import readings
from paronym.text.tokens import Token, tokenize

_WINDOW = 3
_ANY = "*"
_FUNCTION_WORDS = frozenset({"PREP", "CONJ", "PRCL", "INTJ", "NPRO", "Apro"})

# The count that a pair of words is given before it has been seen.
_PRIOR_COUNT = 0.05
# Reviewed text has errors too: about this many for each right use of the other word.
_ERROR_SHARE = 0.05
# A word's being common in the project says less than its neighbours do.
_ALONE_WEIGHT = 0.5


def count_usage(sentences: Iterable[Sequence[Token]]) -> Counter[str]:
    counts: Counter[str] = Counter()
    for tokens in sentences:
        for index, token in enumerate(tokens):
            if token.is_word:
                counts.update(usage_keys(tokens, index, 1))
    return counts


def usage_keys(tokens: Sequence[Token], index: int, length: int) -> list[str]:
    """All that one use of a word, or of a few words together, is counted under."""
    neighbours = [_ANY, *_neighbours(tokens, index, length)]
    heads = heads_of(tokens[index : index + length])
    return [f"{head}\t{neighbour}" for head in heads for neighbour in neighbours]


def heads_of(tokens: Sequence[Token]) -> tuple[str, str]:
    """The words as lemmas, and as they are spelled."""
    keys = [token.key for token in tokens]
    return " ".join(readings(key)[0].lemma for key in keys), "=" + " ".join(keys)


def deciding_heads(written: Sequence[Token], replacement: str) -> tuple[str, str]:
    """Lemmas tell most pairs apart; «учится» and «учиться» differ only as spellings."""
    own, other = heads_of(written), heads_of(tokenize(replacement))
    return (own[0], other[0]) if own[0] != other[0] else (own[1], other[1])


def usage_evidence(
    learned: Mapping[str, int], tokens: Sequence[Token], index: int, length: int, replacement: str
) -> float:
    """Log-odds to add for "the replacement was meant". Never above 0: learning adds no alarm."""
    if not learned:
        return 0.0
    written, meant = deciding_heads(tokens[index : index + length], replacement)

    def counts(neighbour: str) -> tuple[int, int]:
        return learned.get(f"{written}\t{neighbour}", 0), learned.get(f"{meant}\t{neighbour}", 0)

    own, other = counts(_ANY)
    if not own:
        return 0.0
    evidence = -_ALONE_WEIGHT * log1p(own / (1 + other))
    for own, other in map(counts, _neighbours(tokens, index, length)):
        evidence += -log1p(own / (_PRIOR_COUNT + _ERROR_SHARE * other)) if own else log1p(other)
    return min(evidence, 0.0)


def _neighbours(tokens: Sequence[Token], index: int, length: int) -> list[str]:
    end = index + length
    around = (*tokens[max(0, index - _WINDOW) : index], *tokens[end : end + _WINDOW])
    lemmas = (_content_lemma(token.key) for token in around if token.is_word)
    return sorted({lemma for lemma in lemmas if lemma})


@lru_cache(maxsize=1 << 14)
def _content_lemma(word: str) -> str | None:
    reading = readings(word)[0]
    return reading.lemma if _FUNCTION_WORDS.isdisjoint(reading.grammemes) else None
