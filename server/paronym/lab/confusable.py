"""The words of a list that are easiest to confuse, by a slip of the finger and by ear."""

from collections import defaultdict
from collections.abc import Iterator, Sequence
from dataclasses import dataclass

import numpy as np

from paronym.lab.demand import listed_demand
from paronym.lab.detection import Collisions, find_collisions, mistyped_shares
from paronym.lab.word_list import WordList
from paronym.lexicon.sounds import pronunciations, sound, sound_model
from paronym.text.normalising import fold, is_russian_spelling

# A list is heard as Russian if this share of its words is in Russian letters. Ukrainian has half.
_RUSSIAN_SHARE = 0.8


@dataclass(frozen=True)
class ProneWord:
    word: str
    # The chance that one slip in it makes another word of the list.
    risk: float
    neighbours: list[str]


@dataclass(frozen=True)
class SoundSet:
    words: list[str]
    # The sound laws without which these words would differ.
    causes: list[str]


@dataclass(frozen=True)
class Confusable:
    words: int
    demand: str
    error_prone: list[ProneWord]
    # None for a list that is not Russian.
    sound_set_count: int | None
    sound_sets: list[SoundSet] | None


def find_confusable(listed: WordList, top: int | None) -> Confusable:
    demand = listed_demand(listed)
    collisions = find_collisions(listed, equal_swaps=False)
    prone = list(_error_prone(collisions, top))
    russian = [word for word in listed.words if is_russian_spelling(word)]
    if len(russian) < _RUSSIAN_SHARE * len(listed.words):
        return Confusable(len(listed.words), demand.source, prone, None, None)
    use = dict(zip(listed.words, demand.shares.tolist(), strict=True))
    # A set is as hard as its words are used, less the one that a guess would get right.
    sets = sorted(
        sound_sets(russian), key=lambda words: -sum(sorted(use[word] for word in words)[:-1])
    )
    hardest = [SoundSet(words, _causes(words)) for words in sets[:top]]
    return Confusable(len(listed.words), demand.source, prone, len(sets), hardest)


def sound_sets(words: Sequence[str]) -> list[list[str]]:
    """The largest sets of words that have a pronunciation in common."""
    similar = defaultdict(list)
    for word in words:
        similar[sound(fold(word)).reduced].append(word)
    found: list[list[str]] = []
    for group in similar.values():
        if len(group) > 1:
            alike = defaultdict(set)
            for word in group:
                for pronunciation in pronunciations(fold(word)):
                    alike[pronunciation].add(word)
            sets = {frozenset(members) for members in alike.values() if len(members) > 1}
            found += (sorted(one) for one in sets if not any(one < other for other in sets))
    return sorted(found)


def _error_prone(collisions: Collisions, top: int | None) -> Iterator[ProneWord]:
    """By risk; with frequencies, by how many undetected slips a word brings into running text."""
    listed, slips, risks = collisions.listed, collisions.slips, collisions.risks()
    harm = risks
    if listed.frequencies is not None:
        harm = risks * mistyped_shares(listed, listed.frequencies)
    by_source = np.argsort(slips.source)
    counts = np.bincount(slips.source, minlength=len(risks))
    ends = np.cumsum(counts)
    order = np.lexsort([-risks, -harm])
    for word in order[risks[order] > 0][:top]:
        targets = slips.target[by_source[ends[word] - counts[word] : ends[word]]]
        neighbours = [listed.words[target] for target in sorted(set(targets.tolist()))]
        yield ProneWord(listed.words[word], float(risks[word]), neighbours)


def _causes(words: list[str]) -> list[str]:
    model = sound_model()
    causes = {rule.cause for rule in model.always + model.unstressed}
    return sorted(
        cause for cause in causes if len({sound(fold(word), cause).reduced for word in words}) > 1
    )
