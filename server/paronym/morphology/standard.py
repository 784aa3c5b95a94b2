"""pymorphy3 also lists misspellings and slang: «тока» for «только», «ихний», «пальта»."""

from paronym.morphology.readings import Reading, readings

SUBSTANDARD = frozenset({"Dist", "Erro", "Infr", "Slng"})


def standard_readings(word: str) -> tuple[Reading, ...]:
    """The readings of a word, less its readings as a misspelling of another if it has any other."""
    options = readings(word)
    return tuple(it for it in options if it.grammemes.isdisjoint({"Dist", "Erro"})) or options
