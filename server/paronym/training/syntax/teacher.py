"""Slovnet's parser, with its costly first layer worked out once for each word."""

from pathlib import Path
from typing import Any

import numpy as np
from navec import Navec
from slovnet import Syntax

from paronym.morphology.relations import from_universal
from paronym.storage import Array
from paronym.training.tagging.teacher import slovnet_inputs


class SyntaxTeacher:
    def __init__(self, natasha: Path, keys: list[str]) -> None:
        navec = Navec.load(next((natasha / "emb").glob("navec*.tar")))
        path = next((natasha / "model").glob("slovnet_syntax*.tar"))
        infer = Syntax.load(path).navec(navec).infer
        self._model = model = infer.model
        numbers, self._shapes = slovnet_inputs(infer.encoder, keys)
        used, self._words = np.unique(numbers, return_inverse=True)
        vectors = model.emb.word(used)
        filters = model.encoder.layers[0].conv.weight.array.T
        # For each of the three places in the window: what a word or a shape there adds.
        self._by_word = vectors @ filters[:, : vectors.shape[1]]
        self._by_shape = model.emb.shape.weight.array @ filters[:, vectors.shape[1] :]
        self._relations = np.array(list(map(from_universal, infer.decoder.rels_vocab.items)))

    def parse(self, keys: Array, capitals: Array) -> tuple[Array, Array]:
        """Offsets to the heads, and relations, for sentences of one length."""
        words, shapes = self._words[keys], self._shapes[capitals.astype(int), keys]
        first, *others = self._model.encoder.layers
        window = zip(self._by_word, self._by_shape, strict=True)
        states = _convolved(first, [word[words] + shape[shapes] for word, shape in window])
        for layer in others:
            flat = states.reshape(keys.size, -1)
            filters = np.ascontiguousarray(layer.conv.weight.array.T)
            states = _convolved(layer, [(flat @ it).reshape(*keys.shape, -1) for it in filters])
        heads = self._model.head(states).argmax(-1)
        relations = self._relations[self._model.rel(states, heads).argmax(-1)]
        return np.where(heads > 0, heads - 1 - np.arange(keys.shape[1]), 0), relations


def _convolved(layer: Any, window: list[Array]) -> Array:
    before, states, after = window
    states[:, 1:] += before[:, :-1]
    states[:, :-1] += after[:, 1:]
    states += layer.conv.bias.array
    np.maximum(states, 0, out=states)
    scale = layer.norm.weight.array / layer.norm.std.array
    states *= scale
    states += layer.norm.bias.array - layer.norm.mean.array * scale
    return states
