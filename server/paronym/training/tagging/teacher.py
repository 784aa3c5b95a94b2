"""Slovnet's tagger labels corpus text, choosing only among the readings that a word has."""

from collections.abc import Sequence
from pathlib import Path
from typing import Any

import numpy as np
from navec import Navec
from slovnet import Morph
from tqdm import tqdm

from paronym.morphology.tags import MOST_TAGS
from paronym.storage import Array
from paronym.text.tokens import EDGE, FOREIGN, NUMBER, SYMBOL
from paronym.training.tagging.examples import Text, TokenTable, labels, slices
from paronym.training.tagging.universal import fit_matrix

_STAND_INS = {EDGE: "<pad>", NUMBER: "15", FOREIGN: "Google", SYMBOL: "*"}
_BATCH = 1024


def slovnet_inputs(encoder: Any, keys: Sequence[str]) -> tuple[Array, Array]:
    """For each key: its number in Navec, and its shapes without a capital and with one."""
    spelt = [_STAND_INS.get(key, key) for key in keys]
    numbers, plain = encoder.item(spelt)
    return np.array(numbers), np.array([plain, encoder.item(map(str.capitalize, spelt))[1]])


class Teacher:
    def __init__(self, natasha: Path, words: TokenTable) -> None:
        navec = Navec.load(next((natasha / "emb").glob("navec*.tar")))
        infer = Morph.load(next((natasha / "model").glob("slovnet_morph*.tar"))).navec(navec).infer
        self._model, self._words = infer.model, words
        self._fits = fit_matrix(infer.decoder.tags_vocab.items, words.tag_names)
        numbers, self._shapes = slovnet_inputs(infer.encoder, words.keys)
        self._shapes[:, 0] = infer.encoder.shapes_vocab.pad_id
        # Navec's, for each of `words`.
        self.vectors: Array = self._model.emb.word(numbers)

    def label(self, stream: Array, capitals: Array) -> Text:
        found = np.zeros((len(stream), MOST_TAGS), np.float16)
        for part in tqdm(slices(stream, _BATCH), "tagging the corpus"):
            found[part] = self._labels(stream[part], capitals[part])
        return Text(stream, capitals, found)

    def _labels(self, stream: Array, capitals: Array) -> Array:
        shapes = self._model.emb.shape(self._shapes[capitals.astype(int), stream])
        inputs = np.hstack([self.vectors[stream], shapes])
        # Edges are masked as padding, which keeps the sentences of one run apart.
        hidden = self._model.encoder(inputs[None], stream[None] == 0)[0]
        shares = self._words.shares[stream]
        doubtful = shares[:, 1] > 0
        scores = self._model.head(hidden[doubtful])
        # The floor keeps denormal numbers, which are slow, out of the product.
        odds = np.exp(np.maximum(scores - scores.max(1, keepdims=True), -20))
        support = np.ones_like(shares)
        support[doubtful] = np.take_along_axis(
            odds @ self._fits, self._words.tags[stream[doubtful]], 1
        )
        return labels(support, shares)
