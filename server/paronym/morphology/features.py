"""The grammar of a word form as a set of plain features: all that it may be, out of context."""

from collections.abc import Iterable

from paronym.morphology.grammemes import CASES, GENDERS, MAIN_CASE, PERSONS
from paronym.morphology.readings import Reading

# A reading less likely than this says nothing about the form.
_LEAST_SCORE = 0.02

_KEPT_APART = frozenset(
    {"anim", "inan", "perf", "impf", "tran", "intr", "past", "pres", "futr", "impr", "actv", "pssv"}
    | {"Apro", "Anum", "Qual", "Supr", "Prnt", "Impe", "Fixd"}
    | {"Name", "Surn", "Patr", "Geox", "Orgn", "Abbr"}
)
_NOMINAL = {"NOUN": "N", "NPRO": "N", "ADJF": "A", "PRTF": "A", "NUMR": "Q"}


def form_features(word: str, options: Iterable[Reading]) -> frozenset[str]:
    ranked = sorted(options, key=lambda reading: -reading.score)
    features: set[str] = set()
    for reading in ranked:
        if reading.score >= _LEAST_SCORE * ranked[0].score:
            features |= _reading_features(reading)
    if features & {"VERB", "INFN", "GRND", "PRTF"} and word.endswith(("ся", "сь")):
        features.add("reflexive")
    if not ranked[0].known:
        features.add("guessed")
    return frozenset(features)


def _reading_features(reading: Reading) -> set[str]:
    grammemes, pos = reading.grammemes, reading.pos or "other"
    number = "plur" if "plur" in grammemes else min(grammemes & GENDERS, default="sing")
    features = {pos, *(grammemes & _KEPT_APART)}
    if pos in _NOMINAL:
        for case in {MAIN_CASE[name] for name in grammemes & CASES}:
            features |= {case, f"{_NOMINAL[pos]} {case} {number}"}
    elif pos in ("VERB", "ADJS", "PRTS"):
        features.add(f"predicate {min(grammemes & PERSONS, default='any')} {number}")
    return features
