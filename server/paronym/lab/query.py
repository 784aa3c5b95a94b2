"""The vectors and the neighbours that a list has for some words."""

from collections.abc import Iterable
from dataclasses import dataclass
from fractions import Fraction

from paronym.lab.word_list import WordList
from paronym.lexicon.wildcard_trie import WildcardTrie


@dataclass(frozen=True)
class Answer:
    word: str
    listed: bool
    substitutions: list[str]
    insertions: list[str]
    # At one slip.
    neighbours: list[str]
    # At a distance of 1 or 2 within q, with that distance.
    neighbourhood: dict[str, int]


@dataclass(frozen=True)
class Query:
    words: int
    answers: list[Answer]


def query(listed: WordList, words: Iterable[str], q: Fraction) -> Query:
    trie = WildcardTrie.build(listed.words)
    answers = [
        Answer(
            word,
            word in trie,
            trie.substitutions(word),
            trie.insertions(word),
            trie.neighbours(word),
            trie.neighbourhood(word, q),
        )
        for word in words
    ]
    return Query(len(listed.words), answers)
