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
from paronym.scoring import priors
from paronym.scoring.combiner import FAMILIES, pair_name
from paronym.scoring.evidence import gather
from paronym.scoring.judge import Judge
from paronym.scoring.passage import Passage
from paronym.scoring.search.project import ProjectWords
from paronym.scoring.slips import slip_log_probability
from paronym.scoring.suspects import Gate, Source, Suspect
from paronym.storage import Array
from paronym.text.normalising import fold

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
    """An array has a row for each."""

    # Of the columns of `differences`.
    kinds: list[str]
    differences: Array
    # How many contests of the text this one stands for.
    weight: Array
    source: Array
    prior: Array
    by_rules: Array
    pair: Array
    # The prior of writing the rival for the word of the text; -inf if the search lacks that error.
    mirrored_prior: Array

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
                    evidence.differences,
                    1 / _chance(np.array([it.lead for it in suspects])),
                    [it.source.value for it in suspects],
                    [it.prior for it in suspects],
                    [it.by_rules for it in suspects],
                    np.array(list(map(pair_name, suspects)), object),
                    [_mirrored_prior(passage, it) for it in suspects],
                )
            )
    columns = [np.concatenate(column) for column in zip(*parts, strict=True)]
    return Contests(evidence.kinds, *columns)


def _mirrored_prior(passage: Passage, suspect: Suspect) -> float:
    written, meant = suspect.pair
    words = vocabulary()
    if suspect.source is Source.HOMOPHONE:
        start, end = suspect.place, suspect.place + suspect.length
        keys = [
            *passage.keys[max(start - 2, 0) : start],
            *meant.split(),
            *passage.keys[end : end + 2],
        ]
        back = (it for it in sound_alikes(keys, words.is_word) if it.replacement == written)
        return max(map(priors.homophone_rate, back), default=-inf)
    if suspect.source is Source.CURATED:
        back_pairs = (it for it in confusions(meant) if it.meant == written)
        odds = max(map(priors.confusion_odds, back_pairs), default=-inf)
    elif passage.words.form[suspect.place] < 0:
        return -inf
    elif suspect.source in FAMILIES["slips"]:
        return priors.slip_rate(suspect.source) + slip_log_probability(written, meant)
    else:
        odds = priors.source_odds(suspect.source)
    lemmas = [words.entry(fold(suspect.replacement)).lemma, passage.words.lemma[suspect.place]]
    return float(priors.paronym_rate(odds, *words.lemma_log_counts[lemmas]))
