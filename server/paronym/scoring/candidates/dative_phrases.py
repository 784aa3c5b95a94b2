"""«Согласно настоящего договора»: the words agree with each other, so no one change mends them."""

from collections.abc import Iterator
from functools import cache
from math import log
from typing import Any

from paronym.morphology.inflection import choose_form
from paronym.morphology.paradigms import PARTICIPLE_KINDS, lexeme
from paronym.morphology.readings import Reading
from paronym.morphology.standard import standard_readings
from paronym.scoring.candidate import Candidate, Origin, Search
from paronym.scoring.passage import Passage
from paronym.storage import SOURCES, read_toml
from paronym.text.normalising import fold
from paronym.text.tokens import is_word_key

DATIVE = Origin("dative phrase", rule="ending", combiner=None, authority=1, may_be_a_term=False)

_MOST_ATTRIBUTES = 3
_KEPT = PARTICIPLE_KINDS | {"sing", "plur", "masc", "femn", "neut", "Supr"}


def find(passage: Passage, search: Search) -> Iterator[Candidate]:
    if not search.wants(DATIVE):
        return
    prepositions, odds = _settings()["prepositions"], log(_settings()["odds"])
    for place in passage.places_of(prepositions):
        following = passage.keys[place + 1 : place + 2 + _MOST_ATTRIBUTES]
        if forms := _in_dative(following):
            pair = " ".join(following[: len(forms)]), " ".join(forms)
            yield Candidate(DATIVE, place + 1, len(forms), pair[1], pair, -odds, odds)


def _in_dative(keys: list[str]) -> list[str]:
    """Attributes and their noun, if they begin these words and can only be in the genitive."""
    forms: list[str] = []
    for key in keys:
        reading = _genitive(key) if is_word_key(key) else None
        if reading is None:
            break
        own = (it for it in lexeme(reading.parse) if it.pos == reading.pos)
        if (form := choose_form(own, reading.grammemes & _KEPT | {"datv"})) is None:
            break
        forms.append(fold(form.word))
        if reading.pos == "NOUN":
            # «Благодаря старого друга» may be a gerund with its object.
            return forms if len(forms) > 1 and "inan" in reading.grammemes else []
    return []


def _genitive(key: str) -> Reading | None:
    options = [it for it in standard_readings(key) if it.known]
    if any("datv" in it.grammemes for it in options):
        return None
    declined = (it for it in options if it.pos in ("ADJF", "PRTF", "NOUN"))
    return next((it for it in declined if "gent" in it.grammemes), None)


@cache
def _settings() -> Any:
    return read_toml(SOURCES / "prepositions.toml")["dative"]
