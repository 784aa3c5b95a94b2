"""The grammemes that a rule may name, and when two readings agree."""

from paronym.morphology.grammemes import (
    ANIMACIES,
    CASES,
    GENDERS,
    MAIN_CASE,
    NUMBERS,
    PARTS_OF_SPEECH,
    PERSONS,
)
from paronym.morphology.readings import Reading

_CATEGORIES = {"number": NUMBERS, "gender": GENDERS, "person": PERSONS, "animacy": ANIMACIES}
CATEGORY_NAMES = ("case", *_CATEGORIES)

# Listed here so that reading a rule file does not load pymorphy3.
_OTHERS = """
    perf impf tran intr pres past futr indc impr incl excl actv pssv ms-f Sgtm Pltm Fixd
    Abbr Name Surn Patr Geox Orgn Trad Init Subx Supr Qual Apro Anum Poss Cmp2 Impe Impx Mult
    Infr Slng Arch Litr Erro Dist Ques Dmns Prnt Prdx Coun Coll Af-p Inmx Vpre Anph Adjx
"""
GRAMMEMES = CASES.union(PARTS_OF_SPEECH, *_CATEGORIES.values(), _OTHERS.split())


def case_of(reading: Reading) -> str | None:
    shown = reading.grammemes & CASES
    return MAIN_CASE[min(shown)] if shown else None


def same(category: str, one: Reading, other: Reading) -> bool:
    """Both show the category, and with one value."""
    if category == "case":
        case = case_of(one)
        return case is not None and case == case_of(other)
    return bool(one.grammemes & other.grammemes & _CATEGORIES[category])


def agree(one: Reading, other: Reading) -> bool:
    """In case and number, and in gender and animacy wherever both words show them."""
    if not (same("number", one, other) and same("case", one, other)):
        return False
    free_gender = "plur" in one.grammemes or "ms-f" in one.grammemes | other.grammemes
    return (free_gender or not _clash("gender", one, other)) and not _clash("animacy", one, other)


def _clash(category: str, one: Reading, other: Reading) -> bool:
    values = _CATEGORIES[category]
    shown = one.grammemes & values and other.grammemes & values
    return bool(shown) and not same(category, one, other)
