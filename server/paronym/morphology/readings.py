"""The ways to read one word form, by pymorphy3."""

from dataclasses import dataclass, field
from functools import cache, lru_cache
from typing import Any

from paronym.text.normalising import fold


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
    parse: Any = field(compare=False, repr=False)


@cache
def analyzer() -> Any:
    import pymorphy3
    import pymorphy3_dicts_ru

    # Given no path, it would scan every installed package for one.
    return pymorphy3.MorphAnalyzer(pymorphy3_dicts_ru.get_path(), lang="ru")


@lru_cache(maxsize=1 << 11)
def readings(word: str) -> tuple[Reading, ...]:
    """All readings of a lower-case word, the likeliest first."""
    return tuple(reading_of(parse) for parse in analyzer().parse(word))


def reading_of(parse: Any) -> Reading:
    tag = parse.tag
    known = all(type(step[0]).__name__ == "DictionaryAnalyzer" for step in parse.methods_stack)
    pos = str(tag.POS) if tag.POS else None
    return Reading(fold(parse.normal_form), pos, tag.grammemes, parse.score, known, parse)
