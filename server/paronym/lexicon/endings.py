"""The other forms of a word, which a wrong ending may stand for."""

from functools import lru_cache
from typing import NamedTuple

from paronym.morphology.grammemes import CASES
from paronym.morphology.inflection_lists import inflection_lists
from paronym.morphology.paradigms import PARTICIPLE_KINDS, PROPER, VOWELS, Form, lexeme
from paronym.morphology.readings import Reading
from paronym.morphology.standard import SUBSTANDARD, standard_readings
from paronym.text.normalising import fold, shared_letters

# A reading less likely than this lends the word no forms.
_LEAST_SCORE = 0.02
_VERBAL = ("VERB", "INFN", "GRND", "PRTS")
_INFLECTED = (*_VERBAL, "NOUN", "NPRO", "NUMR", "ADJF", "ADJS", "PRTF")
_LONGEST_ENDING = 3


class Change(NamedTuple):
    """How a written word differs from another form of it."""

    # As "NOUN ом ов": the key of the counted edits.
    exact: str
    # For changes that no edit has shown.
    coarse: str


class OtherForm(NamedTuple):
    # Folded.
    word: str
    form: Form
    written: str
    reading: Reading

    @property
    def change(self) -> Change:
        return _change(*self)


def other_forms(written: str) -> list[OtherForm]:
    """Those of every lemma that a folded word may belong to."""
    options = standard_readings(written)
    found: dict[str, OtherForm] = {}
    lexemes = set()
    for reading in filter(_is_inflected, options):
        series = _series(reading.pos, reading.grammemes)
        name = reading.lemma, reading.pos, series
        if reading.score < _LEAST_SCORE * options[0].score or name in lexemes:
            continue
        lexemes.add(name)
        plain = reading.grammemes - inflection_lists().optional_marks
        for word, form, other_series in _offered_forms(reading):
            if word == written or word in found or form.grammemes == plain:
                continue
            is_near = other_series == series or (form.pos in _VERBAL and reading.pos in _VERBAL)
            if is_near or _differs_last(word, written):
                found[word] = OtherForm(word, form, written, reading)
    return list(found.values())


def _is_inflected(reading: Reading) -> bool:
    return reading.pos in _INFLECTED and reading.grammemes.isdisjoint(PROPER)


def _offered_forms(reading: Reading) -> list[tuple[str, Form, frozenset[str]]]:
    return [
        (fold(form.word), form, series)
        for form in lexeme(reading.parse)
        if (series := _offered_series(form.pos, form.grammemes)) is not None
    ]


@lru_cache(maxsize=1 << 11)
def _offered_series(pos: str | None, grammemes: frozenset[str]) -> frozenset[str] | None:
    lists = inflection_lists()
    unoffered = SUBSTANDARD | lists.optional_marks | lists.unmeant_marks
    return _series(pos, grammemes) if grammemes.isdisjoint(unoffered) else None


def _series(pos: str | None, grammemes: frozenset[str]) -> frozenset[str]:
    """Each participle and each degree declines as a word of its own."""
    return grammemes & (PARTICIPLE_KINDS if pos in ("PRTF", "PRTS") else {"Supr"})


def _differs_last(one: str, other: str) -> bool:
    return one[:-1] == other or other[:-1] == one or one[:-1] == other[:-1]


def _change(meant: str, form: Form, written: str, reading: Reading) -> Change:
    pos, changed = form.pos, form.grammemes ^ reading.grammemes
    stem = shared_letters(meant, written)
    own, other = meant[stem:], written[stem:]
    shared = shared_letters(own[::-1], other[::-1])
    letters = max(len(own), len(other)) - shared
    distance = "letter" if letters == 1 else "ending" if letters <= _LONGEST_ENDING else "stem"
    # «-ии» for «-ие» is another error than «-и» for «-е».
    vowel = meant[stem - 1] if stem and meant[stem - 1] in VOWELS and pos == "NOUN" else ""
    if pos == "NOUN" and distance != "letter" and "plur" in changed and changed & CASES:
        distance += ", case and number"
    group = "ADJF" if pos == "PRTF" else pos
    return Change(f"{group} {vowel}{own} {vowel}{other}", f"{pos} {reading.pos} {distance}")
