"""The types of functional homonyms: forms that belong to several parts of speech."""

from collections.abc import Iterable

from paronym.morphology.paradigms import PROPER
from paronym.morphology.readings import Reading

# Zinkina, Pyatkin and Nevzorova's word classes, by OpenCorpora's part of speech.
CLASSES = {
    "NOUN": "N",
    "NPRO": "N",
    "ADJF": "A",
    "PRTF": "A",
    "VERB": "Vf",
    "ADVB": "D",
    "ADJS": "Abr",
    "PRTS": "Abr",
    "PRED": "Vsp",
    "PREP": "P",
    "GRND": "G",
}

# A form is of the first type whose classes it has.
_TYPES = {
    "Vf/P": {"Vf", "P"},
    "P/*": {"P"},
    "D/Abr": {"D", "Abr"},
    "Abr/Vsp": {"Abr", "Vsp"},
    "N/A": {"N", "A"},
    "N/Vf": {"N", "Vf"},
    "N/D": {"N", "D"},
    "N/G": {"N", "G"},
    "other": set(),
}
HOMONYM_TYPES = tuple(_TYPES)


def class_of(reading: Reading) -> str:
    """A part of speech that the paper leaves out is a class of its own."""
    pos = reading.pos or ""
    return CLASSES.get(pos, pos)


def homonym_type(options: Iterable[Reading]) -> str | None:
    """Guesses, names and abbreviations do not make a word a homonym."""
    classes = {
        CLASSES[reading.pos]
        for reading in options
        if reading.pos in CLASSES and reading.known and not reading.grammemes & PROPER
    }
    if len(classes) < 2:
        return None
    return next(name for name, needed in _TYPES.items() if needed <= classes)
