"""The other word of the sentence that shows a candidate to be right, and in what way."""

from collections.abc import Iterator
from enum import StrEnum, auto
from typing import NamedTuple

import numpy as np

from paronym.lexicon.grammar_masks import agreement, grammar_masks, overlap
from paronym.morphology.grammemes import SIX_CASES
from paronym.morphology.relations import Relation
from paronym.scoring.contests import MEANT, WRITTEN, Contests, gain
from paronym.scoring.evidence.partners import likeness
from paronym.scoring.tree import NOWHERE
from paronym.storage import Array

# How much a listed partner counts, against a collocation's PMI, as the word to show.
_LISTED_PMI = 3.0
_LEAST_PMI = 1.5
_DIRECT_CASES = 1 << SIX_CASES.index("nomn") | 1 << SIX_CASES.index("accs")
_RELATIVE = "котор"
_SUBJECTS = (Relation.SUBJECT, Relation.PASSIVE_SUBJECT)
_GOVERNED = (Relation.OBJECT, Relation.OBLIQUE, Relation.NOUN_MODIFIER)


class Ground(StrEnum):
    COLLOCATION = auto()
    ATTRIBUTE = auto()
    NOUN = auto()
    PREDICATE = auto()
    SUBJECT = auto()
    RELATIVE = auto()
    CONJUNCT = auto()
    PREPOSITION = auto()
    NUMERAL = auto()
    GOVERNMENT = auto()
    VERB_FORM = auto()
    NEXT_SOUND = auto()


_AS_HEAD = {
    Relation.ATTRIBUTE: Ground.NOUN,
    Relation.CONJUNCT: Ground.CONJUNCT,
    **dict.fromkeys((*_SUBJECTS, Relation.AUXILIARY), Ground.PREDICATE),
}
_AS_DEPENDENT = _AS_HEAD | {Relation.ATTRIBUTE: Ground.ATTRIBUTE}
_AS_DEPENDENT |= dict.fromkeys(_SUBJECTS, Ground.SUBJECT)


class Reason(NamedTuple):
    ground: Ground
    # Of the other word in the passage.
    place: int


def collocation_reasons(contests: Contests) -> list[Reason | None]:
    tree, found = contests.passage.tree, contests.associations
    lemmas = tree.lemmas[contests.relatives] * tree.is_content[contests.relatives]
    # One count may be a stray one of the hashed table; two agree only if the pair is real.
    is_seen = (found["words"].count > 0) & (found["families"].count > 0)
    is_listed = likeness(contests.candidates, lemmas).listed
    gains = gain(found["words"].pmi * is_seen + _LISTED_PMI * is_listed)
    return [
        Reason(Ground.COLLOCATION, int(places[row.argmax()])) if row.max() >= _LEAST_PMI else None
        for places, row in zip(contests.relatives, gains, strict=True)
    ]


def ending_reason(contests: Contests, row: int) -> Reason | None:
    reasons = _ending_reasons(contests, row)
    passage = contests.passage
    return next((it for it in reasons if it.place in passage.word_places), None)


def _ending_reasons(contests: Contests, row: int) -> Iterator[Reason]:
    """The surest first."""
    tree, masks, place = contests.passage.tree, grammar_masks(), contests.starts.item(row)
    written, meant = contests.spans.words.grammar[:, row]
    head, relation = tree.heads.item(place), tree.relations[place]
    if masks.is_preposition[written]:
        yield Reason(Ground.NEXT_SOUND, place + 1)
    if contests.lengths[row] > 1:
        yield Reason(Ground.PREPOSITION, place - 1)
    changes_number = overlap(masks.number[written], masks.number[meant]) < 0
    if changes_number and contests.passage.keys[place].startswith(_RELATIVE):
        yield from _antecedent(contests, place, meant)
    changes_case = overlap(masks.cases[written], masks.cases[meant]) < 0
    if changes_case and masks.noun[meant] and tree.prepositions[place] != NOWHERE:
        yield Reason(Ground.PREPOSITION, tree.prepositions.item(place))
    yield from _mended_agreement(contests, place, np.array([written, meant]))
    dependents = tree.dependents[place]
    for numeral in dependents[tree.relations[dependents] == Relation.NUMERAL].tolist():
        yield Reason(Ground.NUMERAL, numeral)
    is_governed = masks.cases[meant] & ~masks.cases[written] & ~_DIRECT_CASES > 0
    if (changes_case or is_governed) and relation in _GOVERNED:
        yield Reason(Ground.GOVERNMENT, head)
    if masks.noun[meant] and masks.noun[tree.grammars[place - 1]] and is_governed:
        yield Reason(Ground.GOVERNMENT, place - 1)
    if masks.is_infinitive[meant] and relation == Relation.COMPLEMENT:
        yield Reason(Ground.VERB_FORM, head)
    if masks.predicate[meant]:
        for subject in dependents[np.isin(tree.relations[dependents], _SUBJECTS)].tolist():
            yield Reason(Ground.PREDICATE, subject)


def _mended_agreement(contests: Contests, place: int, both: Array) -> Iterator[Reason]:
    """Arcs whose ends cannot agree as written and can with the candidate."""
    tree = contests.passage.tree
    head, relation = tree.heads.item(place), tree.relations[place]
    if _mends(agreement(relation, tree.grammars[head], both)):
        yield Reason(_AS_DEPENDENT[Relation(relation)], head)
    others = tree.dependents[place]
    agreements = agreement(tree.relations[others], both[:, None], tree.grammars[others])
    for other in others[_mends(agreements)].tolist():
        yield Reason(_AS_HEAD[Relation(tree.relations.item(other))], other)


def _mends(agreements: Array) -> Array:
    return np.asarray((agreements[WRITTEN] <= 0) & (agreements[MEANT] > 0))


def _antecedent(contests: Contests, place: int, meant: int) -> Iterator[Reason]:
    masks, passage = grammar_masks(), contests.passage
    for other in range(place - 1, place - 1 - passage.locate(place)[1], -1):
        grammar = passage.words.grammar[other]
        agrees = masks.noun[grammar] and masks.number[grammar] & masks.number[meant]
        if agrees and passage.tree.is_content[other] and "," in passage.keys[other:place]:
            yield Reason(Ground.RELATIVE, other)
