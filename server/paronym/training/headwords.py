"""The common words of pymorphy3's dictionary, cut the way that the papers cut them.

Besides lemmas, a plural, a superlative, a participle and a gerund are headwords of their own.
"""

import json
from collections import defaultdict
from collections.abc import Callable, Iterable, Iterator
from itertools import groupby
from operator import itemgetter
from typing import NamedTuple

import numpy as np
from tqdm import tqdm

from paronym.morphology.readings import analyzer, readings
from paronym.text.normalising import fold
from paronym.training.corpus import load_corpus
from paronym.training.inputs import Inputs

TYPICAL_FORMS = 4
_NOT_COMMON_WORDS = frozenset(
    {"Name", "Surn", "Patr", "Geox", "Orgn", "Trad", "Abbr", "Init", "Erro", "Dist", "Apro"}
)
_KEPT_GRAMMEMES = frozenset({"masc", "femn", "neut", "ms-f", "Pltm", "anim", "perf", "impf"})
_KINDS = {
    "NOUN": "noun",
    "ADJF": "adjective",
    "ADJS": "adjective",
    "INFN": "verb",
    "VERB": "verb",
    "PRTF": "participle",
    "PRTS": "participle",
    "GRND": "gerund",
    "ADVB": "adverb",
}


class Headword(NamedTuple):
    text: str
    # noun, plural, adjective, superlative, verb, participle, gerund or adverb.
    kind: str
    lemma: str
    grammemes: list[str]
    # How often the corpus has those of its forms that belong to no other lemma.
    uses: int
    # The commonest forms, which stand for the word among word vectors.
    forms: list[str]


# The cosine of two words, or None if either is too rare to have a vector.
Closeness = Callable[[Headword, Headword], float | None]


class _Slot(NamedTuple):
    """A place in a paradigm, as the letters around the stem."""

    prefix_length: int
    suffix_length: int
    kind: str
    head_prefix: str
    head_suffix: str
    lemma_suffix: str
    is_head: bool
    grammemes: frozenset[str]


def load_headwords(inputs: Inputs) -> list[Headword]:
    cache = inputs.work / "headwords.json"
    if not cache.exists():
        cache.write_text(json.dumps(_list_headwords(inputs), ensure_ascii=False), "utf-8")
    return [Headword(*row) for row in json.loads(cache.read_text("utf-8"))]


def guess_headwords(words: Iterable[str]) -> Iterator[Headword]:
    """Those that the dictionary lacks and pymorphy3 can take for the lemma of a common word."""
    for word in sorted(words):
        options = readings(word)
        if any(reading.known for reading in options):
            continue
        for reading in options:
            kind = _KINDS.get(reading.pos or "")
            if kind and reading.lemma == word and not reading.grammemes & _NOT_COMMON_WORDS:
                grammemes = sorted(reading.grammemes & _KEPT_GRAMMEMES)
                yield Headword(word, kind, word, grammemes, 0, [word])
                break


def _list_headwords(inputs: Inputs) -> list[Headword]:
    corpus = load_corpus(inputs)
    counts = dict(zip(corpus.keys, np.bincount(corpus.tokens).tolist(), strict=False))
    dictionary = analyzer().dictionary
    slots = [_slots(number) for number in range(len(dictionary.paradigms))]
    grammemes: dict[tuple[str, str, str], set[str]] = defaultdict(set)
    # For each form: whether it belongs to this lemma alone, and its count.
    forms: dict[tuple[str, str, str], dict[str, tuple[bool, int]]] = defaultdict(dict)
    entries = tqdm(dictionary.words.iteritems(), "listing headwords", unit=" forms")
    for spelled, places in groupby(entries, itemgetter(0)):
        form = fold(spelled)
        count = counts.get(form, 0)
        owners = set()
        for _, (paradigm, index) in places:
            slot = slots[paradigm][index]
            if count or slot.is_head:
                stem = form[slot.prefix_length : len(form) - slot.suffix_length]
                head = slot.head_prefix + stem + slot.head_suffix
                owners.add(owner := (head, slot.kind, stem + slot.lemma_suffix))
                if slot.kind:
                    grammemes[owner] |= slot.grammemes
        for owner in owners:
            other_owners = (
                other for other in owners if other[0] != owner[0] and other[2] != owner[2]
            )
            if count:
                forms[owner][form] = not any(other_owners), count
    return [
        _headword(*owner, grammemes[owner], forms[owner])
        for owner in sorted(grammemes)
        if owner[0].replace("-", "").isalpha() and len(owner[0]) > 1
    ]


def _headword(
    text: str, kind: str, lemma: str, grammemes: set[str], forms: dict[str, tuple[bool, int]]
) -> Headword:
    own = {form: count for form, (is_own, count) in forms.items() if is_own}
    typical = sorted(own, key=lambda form: -own[form]) or [text]
    # An adverb shares its one form with a short adjective, and is the likelier of the two.
    uses = sum(count for _, count in forms.values()) if kind == "adverb" else sum(own.values())
    if not uses and text == lemma:
        # Every form of сиденье is a form of сидение too; its rarest form says that it is in use.
        uses = min((count for _, count in forms.values()), default=0)
    return Headword(text, kind, lemma, sorted(grammemes), uses, typical[:TYPICAL_FORMS])


def _slots(paradigm: int) -> list[_Slot]:
    places = analyzer().dictionary.build_paradigm_info(paradigm)
    _, lemma_tag, lemma_suffix = places[0]
    slots = []
    heads: dict[object, tuple[int, str, str]] = {}
    for index, (prefix, tag, suffix) in enumerate(places):
        kind = "" if lemma_tag.grammemes & _NOT_COMMON_WORDS else _KINDS.get(str(tag.POS), "")
        if kind == "noun" and "plur" in tag and "plur" not in lemma_tag:
            kind = "plural"
        elif kind == "adjective" and "Supr" in tag and "Supr" not in lemma_tag:
            kind = "superlative"
            # There may be several: высочайший, высший.
            if {"masc", "sing", "nomn"} in tag:
                heads.pop(kind, None)
        # A paradigm lists the dictionary form of each of its parts first.
        part: object = kind
        if kind == "participle":
            part = str(tag.tense), str(tag.voice)
        elif kind == "gerund":
            part = index
        first, head_prefix, head_suffix = heads.setdefault(part, (index, prefix, fold(suffix)))
        kept = frozenset(map(str, tag.grammemes & _KEPT_GRAMMEMES))
        slots.append(
            _Slot(
                len(prefix),
                len(suffix),
                kind,
                head_prefix,
                head_suffix,
                fold(lemma_suffix),
                bool(kind) and first == index,
                kept if first == index else frozenset(),
            )
        )
    return slots
