"""Batches of corpus sentences with errors put in, and with the teacher's trees."""

from collections.abc import Iterator
from dataclasses import dataclass
from itertools import count

import numpy as np

from paronym.lexicon.vocabulary import Vocabulary
from paronym.scoring.models.detector import DetectorInput, Fault, ending_rows
from paronym.storage import Array
from paronym.training.corpus import load_corpus
from paronym.training.detector.injection import FaultInjector
from paronym.training.encoded import load_encoded
from paronym.training.genres import likeness
from paronym.training.inputs import Inputs
from paronym.training.syntax.trees import load_trees

TOKENS_IN_BATCH = 3072
NO_LABEL = -100
_LENGTHS = range(2, 91)
_SENTENCES_IN_SHARD = 250_000
_FORMS_TO_CHOOSE_FROM = 16


@dataclass(frozen=True)
class DetectorBatch:
    # Sentences of one length, as rows, with an edge at both ends.
    words: DetectorInput
    faults: Array
    heads: Array
    relations: Array
    # For each wrong ending: its flat place, and forms that it may stand for, the right one first.
    wrong: Array
    form_grammars: Array
    form_endings: Array
    is_form: Array


class DetectorExamples:
    def __init__(self, inputs: Inputs, words: Vocabulary) -> None:
        corpus = load_corpus(inputs)
        self._corpus, self._capitals = load_encoded(inputs, words), corpus.capitals
        self._endings, self._trees = ending_rows(corpus.keys), load_trees(inputs)
        self._injector = FaultInjector(inputs, words, self._corpus)
        edges = np.flatnonzero(corpus.tokens == 0)
        self._starts, self._lengths = edges[:-1], np.diff(edges)
        files = np.searchsorted(np.array(list(corpus.files.values())) - 1, self._starts, "right")
        chances = np.array(list(map(likeness, corpus.files)))[files]
        self._cumulative = np.cumsum(chances * (self._lengths <= _LENGTHS.stop))

    def batches(self, seed: int) -> Iterator[DetectorBatch]:
        """Without end. Sentences are drawn at even steps, so each is read about its due."""
        for shard in count():
            random = np.random.default_rng([seed, shard])
            marks = np.arange(_SENTENCES_IN_SHARD) + random.random(_SENTENCES_IN_SHARD)
            marks *= self._cumulative[-1] / _SENTENCES_IN_SHARD
            yield from self._shard(np.searchsorted(self._cumulative, marks), random)

    def _shard(self, sentences: Array, random: np.random.Generator) -> Iterator[DetectorBatch]:
        lengths = self._lengths[sentences]
        shifts = np.repeat(self._starts[sentences] - (np.cumsum(lengths) - lengths), lengths)
        places = np.append(np.arange(len(shifts)) + shifts, 0)
        meant = self._corpus.tokens[places]
        keys, faults, origins = self._injector.inject(meant, random)
        heads = (
            np.searchsorted(origins, origins + self._trees.offsets[places][origins], "right") - 1
        )
        offsets, relations = heads - np.arange(len(keys)), self._trees.relations[places][origins]
        capitals = self._capitals[places][origins] & (np.diff(origins, prepend=-1) > 0)
        meant = meant[origins]
        for rows in _rows_of_one_length(keys, random):
            words, is_word = keys[rows], keys[rows] > 0
            own = np.where(offsets[rows] == 0, 0, offsets[rows] + np.arange(rows.shape[1]))
            wrong = np.flatnonzero(faults[rows] == Fault.ENDING)
            forms = self._forms(words.ravel()[wrong], meant[rows].ravel()[wrong], random)
            yield DetectorBatch(
                words=DetectorInput(
                    self._corpus.lemma[words].astype(np.int64),
                    self._corpus.grammar[words].astype(np.int64),
                    self._endings[words],
                    capitals[rows].astype(np.int64),
                ),
                faults=np.where(is_word, faults[rows], NO_LABEL),
                heads=np.where(is_word, own.clip(0, rows.shape[1] - 1), NO_LABEL),
                relations=np.where(is_word, relations[rows].astype(np.int64), NO_LABEL),
                wrong=wrong,
                form_grammars=self._corpus.grammar[forms].astype(np.int64),
                form_endings=self._endings[forms],
                is_form=forms > 0,
            )

    def _forms(self, written: Array, meant: Array, random: np.random.Generator) -> Array:
        """Keys: the meant one, then a run of the written word's other forms, padded with 0."""
        errors, forms = self._injector.endings, self._corpus.form[written]
        starts = np.searchsorted(errors.written, forms)[:, None]
        sizes = np.searchsorted(errors.written, forms, "right")[:, None] - starts
        steps = np.arange(_FORMS_TO_CHOOSE_FROM - 1)
        others = self._injector.key_of[
            errors.meant[starts + (random.integers(sizes) + steps) % sizes]
        ]
        others[(steps >= sizes) | (others == meant[:, None])] = 0
        return np.hstack([meant[:, None], others])


def _rows_of_one_length(keys: Array, random: np.random.Generator) -> list[Array]:
    edges = np.flatnonzero(keys == 0)
    starts, lengths, batches = edges[:-1], np.diff(edges) - 1, []
    for length in _LENGTHS:
        alike = random.permutation(starts[lengths == length])
        if parts := round(len(alike) * (length + 2) / TOKENS_IN_BATCH):
            batches += [it[:, None] + np.arange(length + 2) for it in np.array_split(alike, parts)]
    return [batches[number] for number in random.permutation(len(batches))]
