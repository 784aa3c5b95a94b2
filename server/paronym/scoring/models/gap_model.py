"""How well a word fits a gap in a sentence, by a network that does not see what was written there.

One LSTM reads the sentence up to the gap and another reads it back from the end. Their states,
through one hidden layer, plus a fading sum of the neighbours' vectors, give the gap a vector. Its
dot product with a word's vector estimates log P(word | gap) - log P(word). A word's vector is its
lemma's plus those of its grammar features, so a form that training never met has one too.
"""

from functools import cache
from pathlib import Path
from typing import NamedTuple

import numpy as np

from paronym.lexicon.vocabulary import Vocabulary, vocabulary
from paronym.scoring.models.lstm import BiLstm, Steps
from paronym.storage import COMPILED, Array, widened

FILE_NAME = "gap_model.bin"
FADING = 0.7


class States(NamedTuple):
    """For each token, what has been read up to it: from the left, then from the right."""

    lstm: Array
    topic: Array


class GapModel:
    def __init__(self, path: Path, words: Vocabulary) -> None:
        arrays = words.read_dependent(path)
        self._vectors, self._words = arrays.pop("vectors"), words
        self._lstm = BiLstm(arrays)
        self._weights = {
            name: widened(array) for name, array in arrays.items() if not name.startswith("lstm")
        }

    def has_vector(self, lemmas: Array) -> Array:
        return np.asarray((lemmas > 0) & (lemmas < len(self._vectors)))

    def read(self, lemmas: Array, grammars: Array, steps: Steps) -> States:
        """Read sentences that are laid end to end, each with an edge token on both sides."""
        words, rows = np.unique(lemmas << 16 | grammars, return_inverse=True)
        numbers = self._rows(words >> 16)
        vectors = self._vectors[numbers] * self._weights["scales"][numbers, None]
        inputs = vectors + self._words.features(words & 0xFFFF) @ self._weights["grammar_in"]
        topic = np.empty((2, len(lemmas), vectors.shape[1]), np.float32)
        for way, places in enumerate(steps.places):
            sums = vectors[rows[places]]
            for earlier, step in zip(steps.slices, steps.slices[1:], strict=False):
                sums[step] += FADING * sums[earlier][: step.stop - step.start]
            topic[way, places] = sums
        return States(self._lstm(inputs, rows, steps), topic)

    def gaps(self, states: States, before: Array, after: Array) -> Array:
        """The vector of the gap between each pair of tokens."""
        weights, size = self._weights, self._lstm.size
        around = np.hstack([states.lstm[before, :size], states.lstm[after, size:]])
        hidden = around @ weights["hidden"]
        hidden += weights["hidden_bias"]
        gaps = np.maximum(hidden, 0, out=hidden) @ weights["output"]
        gaps += weights["output_bias"]
        gaps += weights["topic"][0] * states.topic[0, before]
        gaps += weights["topic"][1] * states.topic[1, after]
        return np.asarray(gaps)

    def lemma_fit(self, gaps: Array, lemmas: Array) -> Array:
        rows = self._rows(lemmas)
        fit = np.vecdot(gaps, self._vectors.take(rows, 0).astype(np.float32))
        return np.asarray(fit * self._weights["scales"][rows] + self._weights["biases"][rows])

    def feature_fits(self, gaps: Array) -> Array:
        """How well each grammar feature fits each gap."""
        vectors = self._weights["grammar_out"]
        return np.asarray(gaps @ vectors[:, :-1].T + vectors[:, -1])

    def grammar_fit(self, feature_fits: Array, grammars: Array) -> Array:
        return np.asarray(np.vecdot(feature_fits, self._words.features(grammars)))

    def directions(self, lemmas: Array) -> Array:
        """Vectors of length one, whose product is the likeness of two lemmas; zero if unknown."""
        vectors = self._vectors[self._rows(lemmas)].astype(np.float32)
        lengths = np.sqrt(np.einsum("...i,...i->...", vectors, vectors))
        return np.asarray(vectors * (self.has_vector(lemmas) / lengths)[..., None])

    def _rows(self, lemmas: Array) -> Array:
        return np.where(lemmas < len(self._vectors), lemmas, 0)


@cache
def gap_model() -> GapModel:
    return GapModel(COMPILED / FILE_NAME, vocabulary())
