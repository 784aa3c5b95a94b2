"""Examples for the combiners: the candidates of good text, of injected errors, and of real ones.

Each has a weight, so that the first two together are the candidates of one draft of the text.
"""

from collections.abc import Iterator, Sequence
from dataclasses import dataclass, field
from enum import IntEnum
from typing import NamedTuple

import numpy as np
from tqdm import tqdm

from paronym.scoring.candidate import Candidate, Search
from paronym.scoring.contests import Contests
from paronym.scoring.decision.adjustments import adjusted
from paronym.scoring.decision.combiner import pair_name
from paronym.scoring.evidence import measure
from paronym.scoring.judge import eligible
from paronym.scoring.passage import Passage
from paronym.storage import Array
from paronym.text.normalising import fold
from paronym.text.tokens import tokenize
from paronym.training.calibration.injection import Error, ErrorInjector
from paronym.training.calibration.left_out import in_passages
from paronym.training.inputs import Inputs

FAMILIES = ("endings", "typos", "paronyms", "homophones", "tsya")

# Errors are put into one sentence in this many: the weights need less text than the pairs do.
_INJECT_EVERY = 4
_RULES = frozenset({"paronym", "typo", "ending", "homophone"})
# Nearly all candidates lose by far. One whose estimate is this high is always taken, others by lot.
_CLOSE = -4.0
_FALL = 0.75
_LEAST_CHANCE = 0.002
# The bound that the early screens are held to: below any threshold that is often used.
_LEAST_ODDS = -1.0


def _chance(estimates: Array) -> Array:
    return np.asarray(np.exp(_FALL * np.minimum(estimates - _CLOSE, 0)).clip(_LEAST_CHANCE))


@dataclass(frozen=True)
class _Lottery(Search):
    random: np.random.Generator = field(default_factory=lambda: np.random.default_rng(0))

    def passes(self, estimates: Array, margin: float) -> Array:
        return np.asarray(self.random.random(len(estimates)) < _chance(estimates))


class Provenance(IntEnum):
    GOOD_TEXT = 0
    INJECTED = 1
    EDITS = 2


class CombinerExamples(NamedTuple):
    """Each array but the last three has a row for each candidate."""

    features: Array
    family: Array
    pair: Array
    weight: Array
    # Whether it mends its sentence's error.
    is_fix: Array
    provenance: Array
    # What rules and the other adjustments add to even odds.
    adjustment: Array
    names: Array
    # The length of the good text; and by provenance and family, the weight of all errors.
    words: Array
    errors: Array


class _Weighted(NamedTuple):
    candidate: Candidate
    weight: float
    is_fix: bool


def collect(inputs: Inputs, sentences: Sequence[str], real: Sequence[Error]) -> CombinerExamples:
    collector, injector = _Collector(), ErrorInjector(inputs)
    for texts in in_passages(tqdm(sentences, "calibrating", mininterval=20)):
        collector.add_good_text(texts)
        injected = [
            error._replace(weight=error.weight * _INJECT_EVERY)
            for text in texts[::_INJECT_EVERY]
            for error in injector.inject(text, collector.search.random)
        ]
        collector.add_errors(injected, Provenance.INJECTED)
    collector.add_errors(real, Provenance.EDITS)
    return collector.examples()


class _Collector:
    def __init__(self) -> None:
        self.search = _Lottery(_LEAST_ODDS, _RULES)
        self._parts: list[list[Array]] = []
        self._names: list[str] = []
        self._words, self._errors = 0, np.zeros((len(Provenance), len(FAMILIES)))

    def add_good_text(self, texts: list[str]) -> None:
        passage = Passage(list(map(tokenize, texts)))
        self._words += len(passage.word_places)
        # Where a rule says "wrong", the text most likely is; where "right", statistics have no say.
        found = [
            _Weighted(it, 1 / _chance_of(it), is_fix=False)
            for it in eligible(passage, self.search)
            if it.origin.combiner and not it.verdict
        ]
        self._add(passage, found, Provenance.GOOD_TEXT)

    def add_errors(self, errors: Sequence[Error], provenance: Provenance) -> None:
        for error in errors:
            self._errors[provenance, FAMILIES.index(error.family)] += error.weight
        for batch in in_passages(errors):
            passage = Passage([it.tokens for it in batch])
            found = list(_drawn_by(batch, passage, self.search))
            if provenance is Provenance.EDITS:
                # Half of the edits only reword, and their sentences may hold other errors.
                found = [it for it in found if it.is_fix and it.candidate.estimate > _CLOSE]
            self._add(passage, found, provenance)

    def examples(self) -> CombinerExamples:
        columns = (np.concatenate(column) for column in zip(*self._parts, strict=True))
        return CombinerExamples._make(
            [*columns, np.array(self._names), np.array(self._words), self._errors]
        )

    def _add(self, passage: Passage, found: list[_Weighted], provenance: Provenance) -> None:
        if not found:
            return
        candidates = [it.candidate for it in found]
        features = measure(Contests(passage, candidates))
        self._names = list(features)
        self._parts.append(
            [
                np.array(list(features.values()), np.float16).T,
                np.array([FAMILIES.index(str(it.origin.combiner)) for it in candidates]),
                np.array(list(map(pair_name, candidates))),
                np.array([it.weight for it in found]),
                np.array([it.is_fix for it in found]),
                np.full(len(found), provenance),
                np.array([adjusted(0.0, passage, it) for it in candidates]),
            ]
        )


def _drawn_by(errors: list[Error], passage: Passage, search: Search) -> Iterator[_Weighted]:
    """Each error's fix, and the wrong fixes that it draws: of its own word and of the others."""
    for found in eligible(passage, search):
        error, index = errors[passage.sentence_of[found.place]], passage.locate(found.place)[1]
        if found.verdict and not found.verdict.wrong:
            continue
        if index == error.index and fold(found.replacement) == error.meant:
            if found.origin.combiner == error.family:
                yield _Weighted(found, error.weight / _chance_of(found), is_fix=True)
        elif found.origin.combiner and found.estimate > _CLOSE and not found.verdict:
            yield _Weighted(found, error.weight, is_fix=False)


def _chance_of(candidate: Candidate) -> float:
    return 1.0 if candidate.verdict else float(_chance(np.array(candidate.estimate)))
