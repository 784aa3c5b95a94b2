"""pymorphy3 also lists misspellings and slang: «тока» for «только», «ихний», «пальта»."""

from paronym.morphology.readings import Reading, readings

_MISSPELT = frozenset({"Dist", "Erro"})
SUBSTANDARD = _MISSPELT | {"Infr", "Slng"}


def standard_readings(word: str) -> tuple[Reading, ...]:
    """The readings of a word, less its readings as a misspelling of another if it has any other."""
    options = readings(word)
    return tuple(it for it in options if it.grammemes.isdisjoint(_MISSPELT)) or options
