"""The ways to read one word form, by pymorphy3."""

from dataclasses import dataclass, field
from functools import cache, lru_cache
from operator import itemgetter
from typing import Any, NamedTuple

from paronym.morphology.dictionary import Parse, dictionary, parse_tag
from paronym.morphology.word_graph import dictionary_folder
from paronym.text.normalising import fold

_SCORE = itemgetter(0)


class Guess(NamedTuple):
    """A parse of a word outside the dictionary. pymorphy3's own cannot leave its process."""

    word: str
    normal_form: str
    # What pymorphy3 was asked, and which of its answers this is.
    asked: str
    rank: int


@dataclass(frozen=True, slots=True)
class Reading:
    # Folded. A participle or a gerund has its verb's infinitive.
    lemma: str
    # OpenCorpora's names.
    pos: str | None
    grammemes: frozenset[str]
    # The probability of this reading out of context.
    score: float
    # False where pymorphy3 guessed from the word's ending.
    known: bool
    # Its `word` and `normal_form` keep their ё.
    parse: Parse | Guess = field(compare=False, repr=False)


@lru_cache(maxsize=1 << 9)
def readings(word: str) -> tuple[Reading, ...]:
    """All readings of a lower-case word, the likeliest first."""
    entries = dictionary().entries(word)
    if not entries:
        return tuple(_guessed(it, word, rank) for rank, it in enumerate(analyzer().parse(word)))
    scores = dictionary().probabilities(word, [entry.tag for entry in entries])
    if not any(scores):
        scores = [1 / len(entries)] * len(entries)
    return tuple(
        Reading(fold(entry.normal_form), entry.tag.pos, entry.tag.grammemes, score, True, entry)
        for score, entry in sorted(zip(scores, entries, strict=True), key=_SCORE, reverse=True)
    )


@cache
def analyzer() -> Any:
    """pymorphy3 itself, which is slow to load. A check needs it only to guess at unknown words."""
    import pymorphy3

    # Given no path, it would scan every installed package for one.
    loaded = pymorphy3.MorphAnalyzer(str(dictionary_folder()), lang="ru")
    dictionary().share_with(loaded)
    return loaded


def _guessed(parse: Any, asked: str, rank: int) -> Reading:
    tag = parse_tag(str(parse.tag))
    known = all(type(step[0]).__name__ == "DictionaryAnalyzer" for step in parse.methods_stack)
    guess = Guess(parse.word, parse.normal_form, asked, rank)
    return Reading(fold(parse.normal_form), tag.pos, tag.grammemes, parse.score, known, guess)
