"""All the forms of a headword, whether or not pymorphy3's dictionary has it."""

from functools import lru_cache
from typing import Any, NamedTuple

from paronym.morphology.inflection_lists import inflection_lists
from paronym.morphology.readings import Reading, readings
from paronym.text.normalising import fold, is_russian_spelling

PROPER = frozenset({"Name", "Surn", "Patr", "Geox", "Orgn", "Trad", "Abbr", "Init"})
PARTICIPLE_KINDS = frozenset({"past", "pres", "actv", "pssv"})

_VOWELS = "аеиоуыэюя"


class Form(NamedTuple):
    # Lower case, with its ё.
    word: str
    pos: str | None
    grammemes: frozenset[str]


class Paradigm(NamedTuple):
    head: Form
    forms: tuple[Form, ...]


@lru_cache(maxsize=1 << 8)
def paradigms(headword: str) -> tuple[Paradigm, ...]:
    """One paradigm for each word that a dictionary would list under this folded spelling.

    Besides a lemma, a headword may be a participle (униженный), a superlative (высший) or a
    plural (выборы), whose paradigm is only that part of the lexeme,
    or a second infinitive (достичь).
    """
    if not is_russian_spelling(headword):
        return ()
    found = [
        _paradigm(reading.parse) for reading in readings(headword) if _is_headword(reading.parse)
    ]
    return tuple(dict.fromkeys(found))


@lru_cache(maxsize=1 << 8)
def guessed_paradigms(headword: str) -> tuple[Paradigm, ...]:
    """An unknown word declined like a model noun, for when pymorphy3's guess is no noun."""
    if not is_russian_spelling(headword) or any(reading.known for reading in readings(headword)):
        return ()
    for model_stem, ending in inflection_lists().noun_models:
        if headword.endswith(ending) and (ending or headword[-1] not in _VOWELS):
            stem = headword.removesuffix(ending)
            forms = tuple(
                form._replace(word=stem + form.word.removeprefix(model_stem))
                for form in paradigms(model_stem + ending)[0].forms
            )
            return (Paradigm(forms[0], forms),)
    return ()


def lexeme(parse: Any) -> list[Form]:
    """Every form of the word that a pymorphy3 parse belongs to."""
    return [_form(member) for member in parse.lexeme]


def superlative_stem(word: str) -> str:
    """What tells apart the superlatives of one lexeme: высший, высочайший, наивысший."""
    return word[: word.rfind("ш") + 1]


def is_own_superlative(reading: Reading) -> bool:
    """Высший and лучший, unlike важнейший, are felt as words in their own right."""
    regular = superlative_stem(reading.parse.word).endswith(("ейш", "айш"))
    return "Supr" in reading.grammemes and not regular


def _is_headword(parse: Any) -> bool:
    grammemes = parse.tag.grammemes
    if grammemes & {"ADJF", "PRTF"}:
        return bool({"masc", "nomn"} <= grammemes)
    if "NOUN" in grammemes:
        return "nomn" in grammemes
    return "INFN" in grammemes or fold(parse.normal_form) == fold(parse.word)


def _paradigm(parse: Any) -> Paradigm:
    head = _form(parse)
    shared = head.grammemes & {"Supr", "plur"}
    if head.pos == "PRTF":
        shared = head.grammemes & PARTICIPLE_KINDS
    forms = [form for form in lexeme(parse) if shared <= form.grammemes]
    if "Supr" in shared:
        forms = [form for form in forms if form.word.startswith(superlative_stem(head.word))]
    # Of two variants of a form (достичь, достигнуть), the headword itself is preferred.
    return Paradigm(head, tuple(sorted(forms, key=lambda form: form != head)))


def _form(parse: Any) -> Form:
    return Form(parse.word, _pos(parse.tag), parse.tag.grammemes)


@lru_cache(maxsize=1 << 13)
def _pos(tag: Any) -> str | None:
    return str(tag.POS) if tag.POS else None
