"""What the context rules of dictionaries/ru/endings.rules say of a word's form."""

from collections.abc import Iterator, Sequence
from functools import cache

from paronym.lexicon.homophone_rules import OUTCOMES, Verdict, verdict_of
from paronym.morphology.grammemes import CASES, NUMBERS
from paronym.morphology.inflection import choose_form
from paronym.morphology.paradigms import lexeme
from paronym.morphology.rules.book import Section
from paronym.morphology.rules.parser import load_rules
from paronym.morphology.standard import standard_readings
from paronym.storage import SOURCES
from paronym.text.normalising import fold
from paronym.text.tokens import Token

_INFLECTION = CASES | NUMBERS | {"1per", "2per", "3per", "pres", "futr", "past", "indc"}


def ending_verdicts(tokens: Sequence[Token], index: int) -> Iterator[tuple[str, Verdict]]:
    """Each with the folded form that it is about."""
    for grammeme, section in sections().items():
        if match := section.first_match(tokens, index):
            reading = standard_readings(tokens[index].key)[0]
            replaced = CASES if grammeme in CASES else NUMBERS
            wanted = reading.grammemes & _INFLECTION - replaced | {grammeme}
            own = (form for form in lexeme(reading.parse) if form.pos == reading.pos)
            if form := choose_form(own, wanted):
                yield fold(form.word), verdict_of(match)


@cache
def sections() -> dict[str, Section]:
    return load_rules(SOURCES / "endings.rules", outcomes=OUTCOMES)
