"""Which written words are wrong, what form was meant, and which word depends on which.

Unlike the gap model, this network sees the word that it judges. It reads the gap model's states,
with each word's lemma, ending and grammar, through a second LSTM and one layer of attention. The
first head of attention is trained to point at a word's syntactic head, so it is also the parser.
`training.detector.network` is the same network in PyTorch.
"""

from collections.abc import Iterable, Iterator
from enum import IntEnum
from functools import cache
from pathlib import Path
from typing import NamedTuple
from zlib import crc32

import numpy as np

from paronym.lexicon.vocabulary import Vocabulary, vocabulary
from paronym.morphology.relations import Relation
from paronym.scoring.models.lstm import BiLstm, Steps
from paronym.storage import COMPILED, Array, widened

FILE_NAME = "detector.bin"
ENDING_ROWS = 4096
ATTENTION_HEADS = 4
# Attention tells distances apart up to this one.
FARTHEST = 12
# It was trained on errors this much commoner, in log-odds, than a draft's.
TRAINING_EXCESS = 2.6

_ENDING_LENGTHS = (2, 4)
# Sentences of like length attend together, padded to the longest.
_PADDED_TOKENS_IN_GROUP = 256


class Fault(IntEnum):
    NONE = 0
    ENDING = 1
    TYPO = 2
    PARONYM = 3
    SPACING = 4


class DetectorInput(NamedTuple):
    lemmas: Array
    grammars: Array
    endings: Array
    capitals: Array


class Detection(NamedTuple):
    """A row for each token. Those of the edges mean nothing."""

    # A column for each `Fault`: its log-odds against none, at the rate of errors in training.
    faults: Array
    # The place of the syntactic head; a root has the edge before its sentence.
    heads: Array
    head_probabilities: Array
    relations: Array
    # What the right form should be like: see `Detector.form_scores`.
    wanted_forms: Array


def ending_rows(keys: Iterable[str]) -> Array:
    """For each key, the rows of its last letters in the table of endings."""
    hashes = [crc32(f"{size}{key[-size:]}".encode()) for key in keys for size in _ENDING_LENGTHS]
    return np.array(hashes, np.int64).reshape(-1, len(_ENDING_LENGTHS)) % ENDING_ROWS


def distance_rows(length: int) -> Array:
    """For each token and each other, the row of the bias; the edge before them has the last."""
    places = np.arange(length)
    rows = (places - places[:, None]).clip(-FARTHEST, FARTHEST) + FARTHEST
    rows[:, 0] = 2 * FARTHEST + 1
    return np.asarray(rows)


def _groups(longest_first: Array) -> Iterator[slice]:
    end = 0
    while (start := end) < len(longest_first):
        end += max(1, _PADDED_TOKENS_IN_GROUP // longest_first.item(start))
        yield slice(start, end)


class Detector:
    def __init__(self, path: Path, words: Vocabulary) -> None:
        arrays = words.read_dependent(path)
        self._words, self._lstm = words, BiLstm(arrays)
        self._tables = {name: arrays.pop(name) for name in ("lemmas", "endings", "form_endings")}
        self._weights = {
            name: widened(array) for name, array in arrays.items() if not name.startswith("lstm")
        }

    def read(self, words: DetectorInput, gap_states: Array, steps: Steps) -> Detection:
        inputs = self._linear("from_gap_model", gap_states)
        inputs += self._embed(words)
        states = self._lstm(inputs, np.arange(len(inputs)), steps)
        attended, heads, probabilities = self._attend(self._linear("attention", states), steps)
        hidden = self._linear("hidden", np.hstack([states, attended]))
        outputs = self._linear("output", np.maximum(hidden, 0, out=hidden))
        faults, relations, forms = np.split(outputs, np.cumsum([len(Fault), len(Relation)]), 1)
        return Detection(faults - faults[:, :1], heads, probabilities, relations.argmax(1), forms)

    def form_scores(self, wanted_forms: Array, grammars: Array, endings: Array) -> Array:
        """Logits: their softmax over a word's other forms says which was meant, if any was."""
        forms = self._words.features(grammars) @ self._weights["form_grammar"]
        forms += self._look_up("form_endings", endings).sum(1)
        return np.asarray((forms * wanted_forms).sum(1))

    def _embed(self, words: DetectorInput) -> Array:
        grammars, rows = np.unique(words.grammars, return_inverse=True)
        vectors = (self._words.features(grammars) @ self._weights["grammar"])[rows]
        lemmas = np.where(words.lemmas < len(self._tables["lemmas"]), words.lemmas, 0)
        vectors += self._look_up("lemmas", lemmas)
        for endings in words.endings.T:
            vectors += self._look_up("endings", endings)
        vectors += self._weights["capitals"][words.capitals]
        return np.asarray(vectors)

    def _attend(self, projected: Array, steps: Steps) -> tuple[Array, Array, Array]:
        """What each token takes from the others and from its dependents; its head, and how sure."""
        size = projected.shape[1] // (3 * ATTENTION_HEADS)
        attended = np.empty((len(projected), (ATTENTION_HEADS + 1) * size), np.float32)
        heads, probabilities = np.empty(len(projected), int), np.empty(len(projected), np.float32)
        for group in _groups(steps.lengths):
            starts, lengths = steps.starts[group, None], steps.lengths[group, None]
            is_token = np.arange(lengths[0, 0]) < lengths
            places = starts + np.arange(lengths[0, 0]) * is_token
            parts = projected[places].reshape(*places.shape, 3, ATTENTION_HEADS, size)
            queries, keys, values = parts.transpose(2, 0, 3, 1, 4)
            weights = self._attention_weights(queries, keys, is_token)
            arcs = weights[:, 0] * is_token[..., None]
            from_dependents = arcs.swapaxes(1, 2) @ values[:, 1]
            taken = np.concatenate([weights @ values, from_dependents[:, None]], 1).swapaxes(1, 2)
            own = places[is_token]
            attended[own] = taken[is_token].reshape(len(own), -1)
            heads[own] = (starts + arcs.argmax(2))[is_token]
            probabilities[own] = arcs.max(2)[is_token]
        return attended, heads, probabilities

    def _attention_weights(self, queries: Array, keys: Array, is_token: Array) -> Array:
        scores = queries @ keys.swapaxes(2, 3)
        scores += self._weights["distances"][:, distance_rows(is_token.shape[1])]
        scores += np.where(is_token, 0, -np.inf).astype(np.float32)[:, None, None]
        scores -= scores.max(3, keepdims=True)
        # The floor keeps denormal numbers, which are slow, out of the products.
        weights = np.exp(np.maximum(scores, -40, out=scores), out=scores)
        weights /= weights.sum(3, keepdims=True)
        return np.asarray(weights)

    def _look_up(self, table: str, rows: Array) -> Array:
        vectors = self._tables[table].take(rows, 0).astype(np.float32)
        vectors *= self._weights[f"{table}_scales"][rows, None]
        return np.asarray(vectors)

    def _linear(self, layer: str, inputs: Array) -> Array:
        outputs: Array = inputs @ self._weights[layer]
        outputs += self._weights[f"{layer}_bias"]
        return outputs


@cache
def detector() -> Detector:
    return Detector(COMPILED / FILE_NAME, vocabulary())
