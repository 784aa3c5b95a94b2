"""Counts over the arcs of dependency trees: which words go together, and what each governs."""

from collections.abc import Mapping
from functools import cache
from typing import NamedTuple

import numpy as np

from paronym.lexicon.grammar_masks import grammar_masks
from paronym.lexicon.vocabulary import log_counts, vocabulary
from paronym.morphology.relations import Relation
from paronym.scoring.models.counts import CountTable, pmi
from paronym.scoring.tree import NOWHERE, Tree
from paronym.storage import COMPILED, Array

FILE_NAME = "collocations.bin"
# Rarer lemmas are not counted.
LEMMAS = 60_000
PREPOSITIONS = 63

# Relations in one row share their counts: «принять меры», «меры приняты», «принятие мер».
_SLOTS = (
    (Relation.SUBJECT,),
    (Relation.OBJECT, Relation.PASSIVE_SUBJECT, Relation.NOUN_MODIFIER),
    (Relation.OBLIQUE, Relation.COMPLEMENT),
    (Relation.ATTRIBUTE, Relation.ADVERBIAL),
    (Relation.CONJUNCT, Relation.APPOSITION),
)
_SLOT_OF = np.array([next((n for n, it in enumerate(_SLOTS) if r in it), -1) for r in Relation])
_GOVERNED = (Relation.OBJECT, Relation.OBLIQUE, Relation.NOUN_MODIFIER, Relation.COMPLEMENT)
_IS_GOVERNED = np.isin(list(Relation), _GOVERNED)
_CASE_SETS = 64
_TYPICAL_PARTNERS = 10
_COMMON_LEMMAS = 20_000
_LEAST_TYPICAL_PMI = 1.0

# For each table: the number of its slots, and of its right-hand values. The left is a lemma.
SHAPES = {
    "words": (len(_SLOTS), LEMMAS),
    "families": (1, LEMMAS),
    "government": (1, (PREPOSITIONS + 1) * _CASE_SETS),
    "animacy": (len(_SLOTS), 4),
    "role": (1, (PREPOSITIONS + 1) * len(Relation)),
    "case": (1, _CASE_SETS),
}


class Arcs(NamedTuple):
    """Arrays of one shape. Any of them may be swapped for what a candidate would put there."""

    head: Array
    dependent: Array
    # Of the dependent.
    grammar: Array
    relation: Array
    preposition: Array


class Pairs(NamedTuple):
    slot: Array
    left: Array
    right: Array
    # Where this is false, the arc says nothing to the table.
    holds: Array


def arcs_at(tree: Tree, places: Array) -> Arcs:
    """The arcs that lead to these dependents."""
    heads, prepositions = tree.heads[places], tree.prepositions[places]
    return Arcs(
        head=tree.lemmas[heads] * tree.is_content[heads] * (places != NOWHERE),
        dependent=tree.lemmas[places] * tree.is_content[places],
        grammar=tree.grammars[places],
        relation=tree.relations[places],
        preposition=tree.lemmas[prepositions] * (prepositions != NOWHERE),
    )


def pairs_of(arcs: Arcs, families: Array, preposition_numbers: Array) -> dict[str, Pairs]:
    """What each table counts in these arcs."""
    head, dependent, preposition = (
        it * (it < LEMMAS) for it in (arcs.head, arcs.dependent, arcs.preposition)
    )
    masks, slot, only = grammar_masks(), _SLOT_OF[arcs.relation], np.zeros_like(head)
    cases, animacy = masks.cases[arcs.grammar], masks.animacy[arcs.grammar]
    number = preposition_numbers[preposition].astype(int)
    has_head = (head > 0) & (slot >= 0)
    is_lexical = has_head & (dependent > 0)
    is_governed = has_head & _IS_GOVERNED[arcs.relation]
    is_governed &= (cases > 0) | masks.is_infinitive[arcs.grammar]
    one, other = families[head].astype(int), families[dependent].astype(int)
    return {
        "words": Pairs(slot, head, dependent, is_lexical),
        "families": Pairs(only, np.minimum(one, other), np.maximum(one, other), is_lexical),
        "government": Pairs(only, head, number * _CASE_SETS + cases, is_governed),
        "animacy": Pairs(slot, head, animacy, has_head & (animacy > 0)),
        "role": Pairs(only, dependent, number * len(Relation) + arcs.relation, dependent > 0),
        "case": Pairs(only, preposition, cases, (preposition > 0) & (cases > 0)),
    }


class Association(NamedTuple):
    count: Array  # type: ignore[assignment]  # hides tuple.count, which nothing needs
    pmi: Array


class Collocations:
    def __init__(self, arrays: Mapping[str, Array]) -> None:
        self._arrays, self._table = arrays, CountTable(arrays, "arcs")
        # For each lemma, the number of its derivational family's commonest one.
        self._families = arrays["families"]

    def family(self, lemmas: Array) -> Array:
        return np.where(lemmas < LEMMAS, self._families[lemmas * (lemmas < LEMMAS)], lemmas)

    def associations(self, arcs: Arcs) -> dict[str, Association]:
        """By table; zero where an arc says nothing."""
        found = pairs_of(arcs, self._families, self._arrays["preposition_numbers"])
        return {name: self._association(name, pairs) for name, pairs in found.items()}

    def typical_partners(self, lemma: int) -> list[int]:
        others = np.arange(1, _COMMON_LEMMAS)
        own, strength = np.full_like(others, lemma * (lemma < LEMMAS)), np.zeros(len(others))
        for relation, *_ in _SLOTS:
            for ends in ((own, others), (others, own)):
                none = np.zeros_like(own)
                found = self.associations(Arcs(*ends, none, none + relation, none))
                words = found["words"]
                # A stray count of the hashed table is not confirmed by a second key.
                is_real = found["families"].count >= words.count / 2
                is_real &= words.pmi > _LEAST_TYPICAL_PMI
                strength = np.maximum(strength, words.pmi * np.log1p(words.count) * is_real)
        best = np.argsort(-strength, kind="stable")[:_TYPICAL_PARTNERS]
        return [int(others[place]) for place in best if strength[place] > 0]

    def _association(self, name: str, pairs: Pairs) -> Association:
        slot, left, right = (it[pairs.holds] for it in pairs[:3])
        found = Association(*np.zeros((2, *pairs.holds.shape), np.float32))
        if len(slot):
            totals = (
                self._arrays[f"{name}.left"][slot, left],
                self._arrays[f"{name}.right"][slot, right],
            )
            expected = np.exp(sum(map(log_counts, totals)) - self._arrays[f"{name}.all"][slot])
            found.count[pairs.holds] = counts = self._table(table_key(name, slot), left, right)
            found.pmi[pairs.holds] = pmi(counts, expected)
        return found


def table_key(name: str, slots: Array) -> Array:
    return list(SHAPES).index(name) * len(_SLOTS) + slots


def typical_partners(lemma: str) -> list[str]:
    """The lemmas that the corpus links most tellingly with this one."""
    words = vocabulary()
    number = words.lemma_number(lemma)
    return list(map(words.lemma_text, collocations().typical_partners(number))) if number else []


@cache
def collocations() -> Collocations:
    return Collocations(vocabulary().read_dependent(COMPILED / FILE_NAME))
