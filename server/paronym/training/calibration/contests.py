"""Examples for the combiner: a word of real text against a rival, with the evidence for each.

The evidence does not depend on which of the two was written. So each contest is at once a false
alarm to avoid and, the other way round, an injected error to catch.
"""

from collections.abc import Iterable
from dataclasses import dataclass, field
from math import inf

import numpy as np

from paronym.lexicon.curated import confusions
from paronym.lexicon.homophones import sound_alikes
from paronym.lexicon.vocabulary import vocabulary
from paronym.scoring.combiner import FAMILIES, pair_name
from paronym.scoring.evidence import gather
from paronym.scoring.judge import Judge
from paronym.scoring.passage import Passage
from paronym.scoring.search.project import ProjectWords
from paronym.scoring.suspects import Gate, Source, Suspect
from paronym.storage import Array

RULES = frozenset({"paronym", "typo", "homophone"})
# Nearly all rivals lose by far. A close contest is always taken, an easy one seldom.
_FALL = 0.75
_LEAST_CHANCE = 0.002


def _chance(leads: Array) -> Array:
    return np.asarray(np.exp(_FALL * np.minimum(leads, 0)).clip(_LEAST_CHANCE))


@dataclass(frozen=True)
class _Lottery(Gate):
    random: np.random.Generator = field(default_factory=lambda: np.random.default_rng(0))

    def passes(self, leads: Array) -> Array:
        return np.asarray(self.random.random(len(leads)) < _chance(leads))


@dataclass(frozen=True)
class Contests:
    """A row for each."""

    written: Array
    meant: Array
    shared: Array
    # How many contests of the text this one stands for.
    weight: Array
    source: Array
    # The error model's and the rules' part of the log-odds.
    prior: Array
    pair: Array
    # Whether the search would also offer the written word for the rival.
    mutual: Array
    kinds: list[str]

    def of_family(self, family: str) -> Array:
        return np.isin(self.source, [source.value for source in FAMILIES[family]])


def collect(passages: Iterable[Passage]) -> Contests:
    judge = Judge(_Lottery(-inf), RULES, ProjectWords(()))
    parts = []
    for passage in passages:
        if suspects := judge.suspects(passage):
            evidence = gather(passage, suspects)
            parts.append(
                (
                    evidence.written,
                    evidence.meant,
                    evidence.shared,
                    1 / _chance(np.array([it.lead for it in suspects])),
                    [it.source.value for it in suspects],
                    [it.prior + it.by_rules for it in suspects],
                    np.array(list(map(pair_name, suspects)), object),
                    [_is_mutual(passage, it) for it in suspects],
                )
            )
    columns = [np.concatenate(column) for column in zip(*parts, strict=True)]
    return Contests(*columns, kinds=evidence.kinds)  # type: ignore[misc]


def _is_mutual(passage: Passage, suspect: Suspect) -> bool:
    """A one-way rival would teach that the word with a rival is always the right one."""
    written, meant = suspect.pair
    if suspect.source is Source.CURATED:
        return any(back.meant == written for back in confusions(meant))
    if suspect.source is not Source.HOMOPHONE:
        return vocabulary().entry(passage.keys[suspect.place]).form >= 0
    start, end = suspect.place, suspect.place + suspect.length
    swapped = [
        *passage.keys[max(start - 2, 0) : start],
        *meant.split(),
        *passage.keys[end : end + 2],
    ]
    return any(it.replacement == written for it in sound_alikes(swapped, vocabulary().is_word))
