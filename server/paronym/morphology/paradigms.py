"""All the forms of a headword, whether or not pymorphy3's dictionary has it."""

from functools import lru_cache
from typing import NamedTuple

from paronym.morphology.dictionary import Parse, dictionary, parse_tag
from paronym.morphology.inflection_lists import inflection_lists
from paronym.morphology.readings import Guess, Reading, analyzer, readings
from paronym.text.normalising import fold, is_russian_spelling

PROPER = frozenset({"Name", "Surn", "Patr", "Geox", "Orgn", "Trad", "Abbr", "Init"})
PARTICIPLE_KINDS = frozenset({"past", "pres", "actv", "pssv"})

VOWELS = "аеиоуыэюя"


class Form(NamedTuple):
    # Lower case, with its ё.
    word: str
    pos: str | None
    grammemes: frozenset[str]


class Paradigm(NamedTuple):
    head: Form
    forms: tuple[Form, ...]


@lru_cache(maxsize=1 << 6)
def paradigms(headword: str) -> tuple[Paradigm, ...]:
    """One paradigm for each word that a dictionary would list under this folded spelling.

    Besides a lemma, a headword may be a participle (униженный), a superlative (высший) or a
    plural (выборы), whose paradigm is only that part of the lexeme,
    or a second infinitive (достичь).
    """
    if not is_russian_spelling(headword):
        return ()
    found: list[Paradigm] = []
    for reading in readings(headword):
        if _is_headword(reading) and (paradigm := _paradigm(reading)) not in found:
            found.append(paradigm)
    return tuple(found)


@lru_cache(maxsize=1 << 8)
def guessed_paradigms(headword: str) -> tuple[Paradigm, ...]:
    """An unknown word declined like a model noun, for when pymorphy3's guess is no noun."""
    if not is_russian_spelling(headword) or any(reading.known for reading in readings(headword)):
        return ()
    for model_stem, ending in inflection_lists().noun_models:
        if headword.endswith(ending) and (ending or headword[-1] not in VOWELS):
            stem = headword.removesuffix(ending)
            forms = tuple(
                form._replace(word=stem + form.word.removeprefix(model_stem))
                for form in paradigms(model_stem + ending)[0].forms
            )
            return (Paradigm(forms[0], forms),)
    return ()


def lexeme(parse: Parse | Guess) -> list[Form]:
    """Every form of the word that the `parse` of a reading belongs to."""
    if isinstance(parse, Parse):
        stem, make = parse.stem, Form._make
        return [
            make((prefix + stem + suffix, pos, grammemes))
            for prefix, suffix, (_, pos, grammemes) in dictionary().slots(parse.paradigm)
        ]
    members = analyzer().parse(parse.asked)[parse.rank].lexeme
    tagged = ((member.word, parse_tag(str(member.tag))) for member in members)
    return [Form(word, tag.pos, tag.grammemes) for word, tag in tagged]


def superlative_stem(word: str) -> str:
    """What tells apart the superlatives of one lexeme: высший, высочайший, наивысший."""
    return word[: word.rfind("ш") + 1]


def is_own_superlative(reading: Reading) -> bool:
    """Высший and лучший, unlike важнейший, are felt as words in their own right."""
    regular = inflection_lists().superlative_suffixes
    return "Supr" in reading.grammemes and not superlative_stem(reading.parse.word).endswith(
        regular
    )


def _is_headword(reading: Reading) -> bool:
    grammemes = reading.grammemes
    if grammemes & {"ADJF", "PRTF"}:
        return bool({"masc", "nomn"} <= grammemes)
    if "NOUN" in grammemes:
        return "nomn" in grammemes
    return "INFN" in grammemes or reading.lemma == fold(reading.parse.word)


def _paradigm(reading: Reading) -> Paradigm:
    head = Form(reading.parse.word, reading.pos, reading.grammemes)
    shared = head.grammemes & {"Supr", "plur"}
    if head.pos == "PRTF":
        shared = head.grammemes & PARTICIPLE_KINDS
    forms = lexeme(reading.parse)
    if shared:
        forms = [form for form in forms if shared <= form.grammemes]
    if "Supr" in shared:
        forms = [form for form in forms if form.word.startswith(superlative_stem(head.word))]
    # Of two variants of a form (достичь, достигнуть), the headword itself is preferred.
    return Paradigm(head, tuple(sorted(forms, key=head.__ne__)))
