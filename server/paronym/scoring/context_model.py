"""How well a word fits a gap in a sentence, by a small neural network.

One LSTM reads the sentence up to the gap and another reads it back from the end. Their states,
through one hidden layer, plus a fading sum of the neighbours' vectors, give the gap a vector. Its
dot product with a word's vector estimates log P(word | gap) - log P(word). A word's vector is its
lemma's plus those of its grammar features, so a form that training never met has one too.
"""

from collections.abc import Sequence
from dataclasses import dataclass
from functools import cache
from pathlib import Path

import numpy as np

from paronym.lexicon.vocabulary import Vocabulary, vocabulary
from paronym.storage import COMPILED, Array, read_arrays

FADING = 0.7


@dataclass(frozen=True)
class States:
    """For each token, what has been read up to it from the left [0] and from the right [1]."""

    memory: Array
    topic: Array


class ContextModel:
    def __init__(self, path: Path, words: Vocabulary) -> None:
        arrays = read_arrays(path)
        self._vectors, self._grammars = arrays.pop("vectors"), words.grammars
        self._weights = {name: array.astype(np.float32) for name, array in arrays.items()}
        # The sigmoid of three gates is (tanh(x/2) + 1) / 2, so one tanh serves all four.
        halves = np.repeat([0.5, 0.5, 1, 0.5], self._weights["lstm_state"].shape[1])
        for name in ("lstm_input", "lstm_state", "lstm_bias"):
            self._weights[name] *= halves

    def has_vector(self, lemmas: Array) -> Array:
        return np.asarray((lemmas > 0) & (lemmas < len(self._vectors)))

    def _lemma_vectors(self, lemmas: Array) -> Array:
        rows = self._rows(lemmas)
        return np.asarray(self._vectors[rows] * self._weights["scales"][rows, None])

    def read(self, lemmas: Array, grammars: Array, lengths: Sequence[int]) -> States:
        """Read sentences that are laid end to end, each with an edge token on both sides."""
        weights, sizes = self._weights, np.array(lengths)
        words, places = np.unique(lemmas << 16 | grammars, return_inverse=True)
        vectors = self._lemma_vectors(words >> 16)
        inputs = vectors + self._features(words & 0xFFFF) @ weights["grammar_in"]
        # With the longest first, the sentences still being read at any step are a leading slice.
        order = np.argsort(-sizes, kind="stable")
        ends, sizes = np.cumsum(sizes)[order], sizes[order]
        unread = np.searchsorted(-sizes, -np.arange(1, sizes[0]), "left")
        size = weights["lstm_state"].shape[1]
        memory = np.zeros((2, len(lemmas), size), np.float32)
        topic = np.zeros((2, len(lemmas), vectors.shape[1]), np.float32)
        for way, (first, stride) in enumerate([(ends - sizes, 1), (ends - 1, -1)]):
            gate_inputs = inputs @ weights["lstm_input"][way] + weights["lstm_bias"][way]
            state = cell = np.zeros((len(sizes), size), np.float32)
            nearby = np.zeros((len(sizes), vectors.shape[1]), np.float32)
            for step, count in enumerate(unread):
                tokens = first[:count] + stride * step
                gates = state[:count] @ weights["lstm_state"][way]
                gates += gate_inputs[places[tokens]]
                state, cell = _lstm_step(gates, cell[:count])
                nearby = FADING * nearby[:count] + vectors[places[tokens]]
                memory[way, tokens], topic[way, tokens] = state, nearby
        return States(memory, topic)

    def gaps(self, states: States, before: Array, after: Array) -> Array:
        """The vector of the gap between each pair of tokens."""
        weights = self._weights
        hidden = np.hstack([states.memory[0, before], states.memory[1, after]]) @ weights["hidden"]
        hidden += weights["hidden_bias"]
        gaps = np.maximum(hidden, 0, out=hidden) @ weights["output"] + weights["output_bias"]
        gaps += weights["topic"][0] * states.topic[0, before]
        gaps += weights["topic"][1] * states.topic[1, after]
        return np.asarray(gaps)

    def lemma_fit(self, gaps: Array, lemmas: Array) -> Array:
        rows = self._rows(lemmas)
        fit = np.einsum("ij,ij->i", gaps, self._vectors[rows].astype(np.float32))
        return np.asarray(fit * self._weights["scales"][rows] + self._weights["biases"][rows])

    def grammar_fit(self, gaps: Array, grammars: Array) -> Array:
        distinct, places = np.unique(grammars, return_inverse=True)
        vectors = self._features(distinct) @ self._weights["grammar_out"]
        return np.asarray(np.einsum("ij,ij->i", gaps, vectors[places, :-1]) + vectors[places, -1])

    def directions(self, lemmas: Array) -> Array:
        """Vectors of length one, whose product is the likeness of two lemmas; zero if unknown."""
        vectors = self._vectors[self._rows(lemmas)].astype(np.float32)
        lengths = np.sqrt(np.einsum("...i,...i->...", vectors, vectors))
        return np.asarray(vectors * (self.has_vector(lemmas) / lengths)[..., None])

    def _rows(self, lemmas: Array) -> Array:
        return np.where(lemmas < len(self._vectors), lemmas, 0)

    def _features(self, grammars: Array) -> Array:
        return np.unpackbits(self._grammars[grammars], axis=1).astype(np.float32)


def _lstm_step(gates: Array, cell: Array) -> tuple[Array, Array]:
    np.tanh(gates, out=gates)
    size = cell.shape[1]
    admit, keep, new, show = (gates[:, at * size : (at + 1) * size] for at in range(4))
    cell = (keep + 1) * cell
    cell += (admit + 1) * new
    cell *= 0.5
    state = np.tanh(cell)
    state *= show + 1
    state *= 0.5
    return state, cell


@cache
def context_model() -> ContextModel:
    return ContextModel(COMPILED / "context.bin", vocabulary())
