"""What each grammar of the vocabulary may be, as bits: two forms agree if they share one."""

from functools import cache

import numpy as np

from paronym.lexicon.vocabulary import Vocabulary, vocabulary
from paronym.morphology.grammemes import SIX_CASES
from paronym.morphology.relations import Relation
from paronym.storage import Array

# A form that is singular in no one gender agrees with all three.
_NUMBERS = {"masc": 0b0001, "femn": 0b0010, "neut": 0b0100, "sing": 0b0111, "plur": 0b1000}
_BITS_IN_CASE = 4


class GrammarMasks:
    """Each attribute has a number for each grammar."""

    def __init__(self, words: Vocabulary) -> None:
        self._words = words
        # Case, with gender or number.
        self.noun, self.adjective = self._declined("N"), self._declined("A")
        self.cases = self._mask({case: 1 << at for at, case in enumerate(SIX_CASES)})
        # Gender or number alone.
        self.subject = self.noun & (1 << _BITS_IN_CASE) - 1
        self.predicate = self._numbers("predicate", ("any", "1per", "2per", "3per"))
        self.number = self._numbers("N", SIX_CASES) | self._numbers("A", SIX_CASES) | self.predicate
        self.animacy = self._mask({"anim": 1, "inan": 2}) * (self.noun > 0)
        self.is_infinitive = words.grammars_with("INFN")
        self.is_numeral = words.grammars_with("NUMR")
        self.is_preposition = words.grammars_with("PREP")
        # By relation: the masks of the head and of the dependent that must share a bit.
        ends = {
            Relation.ATTRIBUTE: (self.noun, self.adjective),
            Relation.SUBJECT: (self.predicate, self.subject),
            Relation.PASSIVE_SUBJECT: (self.predicate, self.subject),
            Relation.AUXILIARY: (self.predicate, self.predicate),
            Relation.CONJUNCT: (self.cases, self.cases),
        }
        self.of_head, self.of_dependent = np.zeros((2, len(Relation), len(self.noun)), np.int32)
        for relation, masks in ends.items():
            self.of_head[relation], self.of_dependent[relation] = masks

    def _declined(self, part: str) -> Array:
        return self._mask(
            {
                f"{part} {case} {number}": bits << _BITS_IN_CASE * at
                for at, case in enumerate(SIX_CASES)
                for number, bits in _NUMBERS.items()
            }
        )

    def _numbers(self, part: str, kinds: tuple[str, ...]) -> Array:
        return self._mask(
            {f"{part} {it} {name}": _NUMBERS[name] for it in kinds for name in _NUMBERS}
        )

    def _mask(self, bits_by_feature: dict[str, int]) -> Array:
        mask, grammars = np.zeros(len(self._words.grammars), np.int32), self._words.grammars
        for column, name in enumerate(self._words.feature_names):
            if bits := bits_by_feature.get(name):
                mask[grammars[:, column // 8] & 0x80 >> column % 8 > 0] |= bits
        return mask


@cache
def grammar_masks() -> GrammarMasks:
    return GrammarMasks(vocabulary())


def agreement(relations: Array, heads: Array, dependents: Array) -> Array:
    """From the grammars of both ends: 1 if they can, -1 if not, and 0 if the arc asks for none."""
    masks = grammar_masks()
    by_relation = overlap(
        masks.of_head[relations, heads], masks.of_dependent[relations, dependents]
    )
    # Conjoined verbs have no case to share.
    as_predicates = overlap(masks.predicate[heads], masks.predicate[dependents])
    return np.asarray(by_relation + as_predicates * (relations == Relation.CONJUNCT.value))


def overlap(one: Array, other: Array) -> Array:
    return np.where(one & other > 0, 1, -1) * ((one > 0) & (other > 0))
