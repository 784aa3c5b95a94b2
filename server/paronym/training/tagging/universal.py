"""Text tagged in Universal Dependencies, and how its tags fit OpenCorpora's."""

from collections.abc import Iterator, Sequence
from pathlib import Path
from typing import NamedTuple

import numpy as np

from paronym.storage import Array
from paronym.text.tokens import Token, tokenize
from paronym.training.inputs import read_lines

# Whole runs of sentences are held out, so that a text is seldom on both sides.
_RUN_OF_SENTENCES = 20
_FOLDS = 4

# The two schemes draw some borders differently, so a near miss keeps part of its weight.
_PARTS: dict[str, dict[str, float]] = {
    "NOUN": {"NOUN": 1, "proper": 0.05},
    "PROPN": {"proper": 1, "NOUN": 0.3, "ADJF": 0.1},
    "PRON": {"NPRO": 1, "Apro": 0.1},
    "DET": {"Apro": 1, "ADJF": 0.3},
    "ADJ": {"ADJF": 1, "Apro": 1, "PRTF": 0.2},
    "ADJ Short": {"ADJS": 1, "PRED": 1, "PRTS": 0.2},
    "ADJ Cmp": {"COMP": 1},
    "ADV": {"ADVB": 1, "PRED": 0.2, "CONJ": 0.05, "PRCL": 0.05},
    "ADV Cmp": {"COMP": 1, "ADVB": 1},
    "VERB": {"PRED": 1, "PRCL": 0.5, "VERB": 0.3},
    "VERB Fin": {"VERB": 1},
    "VERB Inf": {"INFN": 1},
    "VERB Conv": {"GRND": 1},
    "VERB Part": {"PRTF": 1, "ADJF": 0.2},
    "VERB Short": {"PRTS": 1, "ADJS": 0.2},
    "NUM": {"NUMR": 1, "ADJF": 0.2, "Apro": 0.2, "ADVB": 0.1},
    "ADP": {"PREP": 1},
    "CCONJ": {"CONJ": 1},
    "SCONJ": {"CONJ": 1},
    "PART": {"PRCL": 1, "CONJ": 0.05},
    "INTJ": {"INTJ": 1},
}
_OTHER_PART = 0.001
_OTHER_VALUE = 0.02
_CATEGORIES = (
    {"Nom": "nomn", "Voc": "nomn", "Gen": "gent", "Par": "gent", "Dat": "datv"}
    | {"Acc": "accs", "Ins": "ablt", "Loc": "loct"},
    {"Sing": "sing", "Plur": "plur"},
    {"Masc": "masc", "Fem": "femn", "Neut": "neut"},
    {"Anim": "anim", "Inan": "inan"},
    {"1": "1per", "2": "2per", "3": "3per"},
)


class TaggedSentence(NamedTuple):
    tokens: list[Token]
    # As "NOUN|Case=Gen|Number=Sing"; "X" where the file and our tokenizer split a word differently.
    tags: list[str]


def tagged_sentences(lexicon: Path, *, held_out: bool) -> list[TaggedSentence]:
    """The quarter of the tagged-* files that is kept for measuring, or the rest."""
    quarter: list[TaggedSentence] = []
    rest: list[TaggedSentence] = []
    for path in sorted(lexicon.glob("tagged-*.conllu*")):
        for number, sentence in enumerate(_read(path)):
            (rest if number // _RUN_OF_SENTENCES % _FOLDS else quarter).append(sentence)
    if not held_out:
        return rest
    # The files repeat sentences, and one that was trained on measures nothing.
    seen = set(map(_wording, rest))
    distinct = {_wording(sentence): sentence for sentence in quarter}
    return [sentence for wording, sentence in distinct.items() if wording not in seen]


def fit_matrix(universal_tags: Sequence[str], tags: Sequence[str]) -> Array:
    """From 0 to 1, how well each universal tag describes each of the tagger's own."""
    own = [set(tag.split()) for tag in tags]
    kinds = [
        min(has & {"proper", "Apro"}, default=tag[:4]) for has, tag in zip(own, tags, strict=True)
    ]
    fits = np.empty((len(universal_tags), len(tags)), np.float32)
    clashes = {
        name: np.array([not (value in has or has.isdisjoint(category.values())) for has in own])
        for category in _CATEGORIES
        for name, value in category.items()
    }
    for row, universal in zip(fits, universal_tags, strict=True):
        parts = _PARTS.get(part_of_speech(universal), {})
        row[:] = [parts.get(kind, _OTHER_PART) for kind in kinds]
        for value in _values(universal) & clashes.keys():
            row[clashes[value]] *= _OTHER_VALUE
    return fits


def part_of_speech(universal: str) -> str:
    """With the form, where OpenCorpora counts it as a part of speech: "ADJ Short"."""
    pos, values = universal.partition("|")[0].replace("AUX", "VERB"), _values(universal)
    forms = (form for form in ("Short", "Cmp", "Fin", "Inf", "Conv", "Part") if form in values)
    return next((name for form in forms if (name := f"{pos} {form}") in _PARTS), pos)


def _wording(sentence: TaggedSentence) -> tuple[str, ...]:
    return tuple(token.key for token in sentence.tokens if token.is_word)


def _values(universal: str) -> set[str]:
    return {feature.partition("=")[2] for feature in universal.split("|")[1:]}


def _read(path: Path) -> Iterator[TaggedSentence]:
    sentence = TaggedSentence([], [])
    for line in [*read_lines(path), ""]:
        columns = line.split("\t")
        if columns[0].isdigit():
            tokens = tokenize(columns[1])
            sentence.tokens.extend(tokens)
            tag = f"{columns[3]}|{columns[5]}" if len(tokens) == 1 else "X"
            sentence.tags.extend([tag] * len(tokens))
        elif not line and sentence.tokens:
            yield sentence
            sentence = TaggedSentence([], [])
