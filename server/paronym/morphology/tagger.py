"""The probability of each reading of a word, from the four tokens on either side of it.

A token's vector is the sum of those of its spelling, its endings and its possible tags. One layer
reads each token with its neighbours, a second reads seven of those, and the result is scored
against the word's tags. `training.tagging.network` is the same network in PyTorch.
"""

from collections.abc import Sequence
from functools import cache, lru_cache
from math import exp
from typing import NamedTuple

import numpy as np

from paronym.morphology.conversions import all_readings
from paronym.morphology.readings import Reading
from paronym.morphology.tags import REACH, spellings, tag_shares
from paronym.storage import COMPILED, Array, map_trie, read_arrays, unpack_lines, widened
from paronym.text.tokens import EDGE, Token, is_word_key

FILE_NAME = "tagger.bin"
_WINDOW = np.arange(2 * REACH + 1)

# The readings of one word, each after its probability.
Weighed = list[tuple[float, Reading]]


class _Word(NamedTuple):
    vector: Array
    # One for each tag, and beside each the tag's vector and its odds before context.
    readings: tuple[Reading, ...]
    outputs: Array
    priors: list[float]


class Tagger:
    def __init__(self, arrays: dict[str, Array]) -> None:
        self._arrays = arrays
        self._spellings = map_trie(arrays["spellings"])
        self._tag_numbers = {tag: n for n, tag in enumerate(unpack_lines(arrays["tags"]))}
        self._layers = {
            name: (widened(arrays[f"{name}.weight"]), arrays[f"{name}.bias"])
            for name in ("near", "wide", "query")
        }
        self._word = lru_cache(maxsize=1 << 8)(self._describe)
        self._edge = self._describe(EDGE, EDGE).vector

    def weigh(self, tokens: Sequence[Token], indices: Sequence[int]) -> list[Weighed]:
        """For the words at these ascending indices, the probability of each distinct reading."""
        words = [self._word(tokens[index].text, tokens[index].key) for index in indices]
        doubtful = [i for i, word in zip(indices, words, strict=True) if len(word.readings) > 1]
        queries = iter(self._queries(tokens, doubtful) if doubtful else ())
        return [
            self._probabilities(word, next(queries))
            if len(word.readings) > 1
            else [(1.0, word.readings[0])]
            for word in words
        ]

    def _queries(self, tokens: Sequence[Token], indices: Sequence[int]) -> Array:
        start, end = max(0, indices[0] - REACH), min(len(tokens), indices[-1] + REACH + 1)
        vectors = np.array(
            [
                self._word(tokens[at].text, tokens[at].key).vector
                if 0 <= at < len(tokens)
                else self._edge
                for at in range(start - 1, end + 1)
            ]
        )
        near = self._apply("near", np.concatenate([vectors[:-2], vectors[1:-1], vectors[2:]], 1))
        # Beyond the sentence the second layer sees zeros.
        padded = np.zeros((len(near) + 2 * REACH, near.shape[1]), np.float32)
        padded[REACH:-REACH] = np.maximum(near, 0)
        windows = padded.take(np.add.outer(indices, _WINDOW - start), 0)
        wide = self._apply("wide", windows.reshape(len(indices), -1))
        return self._apply("query", np.maximum(wide, 0))

    def _apply(self, layer: str, inputs: Array) -> Array:
        weight, bias = self._layers[layer]
        outputs: Array = inputs @ weight + bias
        return outputs

    def _probabilities(self, word: _Word, query: Array) -> Weighed:
        # In double precision no score of this network comes near an overflow.
        scores = word.outputs.dot(query).tolist()
        odds = [prior * exp(score) for prior, score in zip(word.priors, scores, strict=True)]
        total = sum(odds)
        return [(odd / total, reading) for odd, reading in zip(odds, word.readings, strict=True)]

    def _describe(self, text: str, key: str) -> _Word:
        arrays = self._arrays
        found = tag_shares(all_readings(text.lower())) if is_word_key(key) else []
        # Number 0 stands for any tag that training never saw.
        tags = np.array([self._tag_numbers.get(tag, 0) for tag, _, _ in found], np.intp)
        shares = np.array([share for _, share, _ in found], np.float32)
        rows = [row for name in spellings(key) if (row := self._spellings.get(name)) is not None]
        vector = np.sqrt(shares) @ arrays["tag_inputs"].take(tags, 0)
        vector += arrays["scales"].take(rows) @ arrays["vectors"].take(rows, 0)
        if is_word_key(key) and text[0].isupper():
            vector += arrays["capital"]
        priors = (shares ** arrays["prior_weight"]).tolist()
        outputs = arrays["tag_outputs"].take(tags, 0)
        return _Word(vector, tuple(reading for _, _, reading in found), outputs, priors)


@cache
def tagger() -> Tagger:
    return Tagger(read_arrays(COMPILED / FILE_NAME))
