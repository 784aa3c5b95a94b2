"""Puts a replacement into the form, and the spelling, of the word that it replaces."""

import re
from collections.abc import Iterable, Iterator

from paronym.morphology.grammemes import ANIMACIES, CASES, GENDERS, MAIN_CASE, NUMBERS, PERSONS
from paronym.morphology.inflection_lists import inflection_lists
from paronym.morphology.paradigms import (
    PARTICIPLE_KINDS,
    PROPER,
    Form,
    Paradigm,
    guessed_paradigms,
    is_own_superlative,
    paradigms,
)
from paronym.morphology.readings import Reading
from paronym.text.normalising import fold

_FINITE = NUMBERS | GENDERS | PERSONS | {"past", "indc", "impr", "incl", "excl"}
_DEGREES = frozenset({"Supr", "Cmp2"})
_ADJECTIVES = ("ADJF", "PRTF")
_SHORT = ("ADJS", "PRTS")
_ADVERBS = ("ADVB", "PRED")
_UNINFLECTED = (*_ADVERBS, "PREP", "CONJ", "PRCL", "INTJ")
_LETTERS = re.compile(r"[^\W\d_]+")

# The parts of speech that will do, and the grammemes that the form must have.
_Place = tuple[tuple[str, ...], frozenset[str]]


def inflect_like(reading: Reading, lemma: str) -> str | None:
    """The lower-case form of a folded lemma that can stand where `reading` stands."""
    form = form_like(reading, lemma)
    return form.word if form else None


def form_like(reading: Reading, lemma: str) -> Form | None:
    """As `inflect_like`, with the grammemes of the form."""
    for source in (paradigms, guessed_paradigms):
        found = source(lemma)
        # A surname is no reason to give a common noun the forms that it lacks.
        common = [paradigm for paradigm in found if not paradigm.head.grammemes & PROPER]
        for paradigm in sorted(common or found, key=lambda it: _distance(reading, it.head, lemma)):
            for parts_of_speech, wanted in _places(reading, paradigm):
                fitting = [form for form in paradigm.forms if form.pos in parts_of_speech]
                if form := choose_form(fitting, wanted):
                    return form
    return None


def choose_form(forms: Iterable[Form], wanted: frozenset[str]) -> Form | None:
    """The most standard form with these grammemes. Animacy binds only forms that show it."""
    lists, needed = inflection_lists(), wanted - ANIMACIES
    barred = lists.faulty_marks | (ANIMACIES - wanted if wanted & ANIMACIES else frozenset())
    fitting = [it for it in forms if needed <= it.grammemes and barred.isdisjoint(it.grammemes)]
    if len(fitting) == 1:
        return fitting[0]
    unwanted = lists.variant_marks | (_DEGREES - wanted)
    return min(fitting, key=lambda form: len(form.grammemes & unwanted), default=None)


def match_spelling(written: str, replacement: str, uses_yo: bool) -> str:
    """A lower-case replacement with the capitals of `written`, and ё if the writer uses it."""
    if "ё" in written.lower():
        replacement = _carry_yo(written, replacement)
    elif not uses_yo:
        replacement = replacement.replace("ё", "е")
    parts = _LETTERS.findall(written)
    if written.isupper() and len("".join(parts)) > 1:
        return replacement.upper()
    if len(parts) != len(_LETTERS.findall(replacement)):
        parts = parts[:1]
    models = iter(parts)
    return _LETTERS.sub(lambda part: _match_capitals(next(models, ""), part[0]), replacement)


def _match_capitals(model: str, part: str) -> str:
    if len(model) > 1 and model.isupper():
        return part.upper()
    return part.capitalize() if model[:1].isupper() else part


def _carry_yo(written: str, replacement: str) -> str:
    """Where only spaces and hyphens change (всё таки → всё-таки), the writer's letters stay."""
    letters = "".join(_LETTERS.findall(written.lower()))
    if fold(letters) != fold("".join(_LETTERS.findall(replacement))):
        return replacement
    own = iter(letters)
    return _LETTERS.sub(lambda part: "".join(next(own) for _ in part[0]), replacement)


def _distance(reading: Reading, head: Form, lemma: str) -> tuple[bool, bool, bool, int]:
    """Orders homonyms: the one that is most like the written word comes first."""
    # Where both exist, a participle's short form (обижена) is commoner than an adjective's.
    own_kind = {"ADJS": "PRTF", "COMP": "ADJF", "PRTS": "PRTF"}.get(reading.pos or "", reading.pos)
    shared = head.grammemes & reading.grammemes & (GENDERS | ANIMACIES | {"perf", "impf"})
    return head.pos != own_kind, head.word != lemma, "plur" in head.grammemes, -len(shared)


def _places(reading: Reading, paradigm: Paradigm) -> Iterator[_Place]:
    """The places in a paradigm that match the reading, the closest first."""
    has, pos, head = reading.grammemes, reading.pos, paradigm.head
    if head.pos == "INFN":
        yield from _verb_places(reading, head)
    elif head.pos in _UNINFLECTED:
        if pos in _UNINFLECTED or (head.pos in _ADVERBS and pos == "ADJS" and "neut" in has):
            yield _UNINFLECTED, frozenset()
    elif head.pos in _ADJECTIVES:
        yield from _adjective_places(reading)
    elif pos in ("NOUN", "NPRO", "NUMR") or (
        pos in _ADJECTIVES and _declines_as_adjective(head.word)
    ):
        shown = has & (GENDERS | ANIMACIES) if head.pos == "NUMR" else frozenset()
        for case in _cases(has):
            yield ("NOUN", "NPRO", "NUMR"), case | shown | (has & NUMBERS)
            if head.pos == "NUMR":
                yield ("NUMR",), case


def _verb_places(reading: Reading, head: Form) -> Iterator[_Place]:
    has, perfective = reading.grammemes, "perf" in head.grammemes
    if reading.pos == "INFN":
        yield ("INFN",), frozenset()
    elif reading.pos == "VERB":
        # One set of endings is the present of one aspect and the future of the other.
        tense = {"futr" if perfective else "pres"} if has & {"pres", "futr"} else set()
        yield ("VERB",), (has & _FINITE) | tense
    elif reading.pos == "GRND":
        yield ("GRND",), frozenset({"past" if perfective else "pres"})
    elif reading.pos in ("PRTF", "PRTS"):
        yield (reading.pos,), has & (PARTICIPLE_KINDS | CASES | NUMBERS | GENDERS | ANIMACIES)


def _adjective_places(reading: Reading) -> Iterator[_Place]:
    has, pos = reading.grammemes, reading.pos
    agreeing = has & (NUMBERS | GENDERS) if "sing" in has else has & NUMBERS
    if pos in _ADJECTIVES:
        degree = frozenset() if is_own_superlative(reading) else has & {"Supr"}
        yield _ADJECTIVES, agreeing | degree | (has & (CASES | ANIMACIES))
    elif pos == "NOUN" and _declines_as_adjective(reading.lemma):
        yield _ADJECTIVES, agreeing | (has & (CASES | ANIMACIES))
    elif pos in _SHORT:
        yield _SHORT, agreeing
    elif pos == "COMP":
        yield ("COMP",), has & _DEGREES
    elif pos in _ADVERBS:
        yield ("ADJS",), frozenset({"neut"})


def _declines_as_adjective(lemma: str) -> bool:
    return lemma.endswith(inflection_lists().adjective_endings)


def _cases(grammemes: frozenset[str]) -> Iterator[frozenset[str]]:
    """The case, and then what stands in for it in a noun that lacks it."""
    for case in grammemes & CASES:
        yield frozenset({case})
        if case != MAIN_CASE[case]:
            yield frozenset({MAIN_CASE[case]})
