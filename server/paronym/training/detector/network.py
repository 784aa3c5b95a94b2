"""The detector and its loss. `scoring.models.detector` describes it and runs it in numpy."""

from collections.abc import Mapping
from typing import Any

import numpy as np
import torch
from torch import nn
from torch.nn import functional

from paronym.morphology.relations import Relation
from paronym.scoring.models.detector import (
    ATTENTION_HEADS,
    ENDING_ROWS,
    FARTHEST,
    DetectorInput,
    Fault,
    distance_rows,
)
from paronym.storage import Array
from paronym.training.detector.examples import TOKENS_IN_BATCH, DetectorBatch
from paronym.training.precision import fastest_precision

LEMMAS = 16_000
SIZE = 160
HEAD_SIZE = 32
HIDDEN_SIZE = 256
FORM_SIZE = 48
# The weight of each part of the loss: faults, forms, heads, relations.
LOSS_WEIGHTS = (1.0, 0.5, 0.12, 0.06)
_LSTM_WEIGHTS = {"weight_ih": "lstm_input", "weight_hh": "lstm_state"}
_WAYS = ("", "_reverse")


class DetectorNetwork:
    def __init__(self, gap_model: Mapping[str, Array], features: Array) -> None:
        torch.manual_seed(0)
        self._features = torch.from_numpy(features)
        self._gap_model = _FrozenGapModel(gap_model, self._features)
        self.layers = layers = nn.Module()
        layers.from_gap_model = nn.Linear(2 * self._gap_model.lstm.hidden_size, SIZE)
        layers.lemmas, layers.endings = _table(LEMMAS, SIZE), _table(ENDING_ROWS, SIZE)
        layers.capitals, layers.grammar = _table(2, SIZE), _table(features.shape[1], SIZE, 0.2)
        layers.lstm = nn.LSTM(SIZE, SIZE, bidirectional=True, batch_first=True)
        layers.attention = nn.Linear(2 * SIZE, 3 * ATTENTION_HEADS * HEAD_SIZE)
        distances = torch.arange(-FARTHEST, FARTHEST + 2).abs().log1p()
        layers.distances = nn.Parameter(-distances.repeat(ATTENTION_HEADS, 1))
        layers.hidden = nn.Linear(2 * SIZE + (ATTENTION_HEADS + 1) * HEAD_SIZE, HIDDEN_SIZE)
        layers.output = nn.Linear(HIDDEN_SIZE, len(Fault) + len(Relation) + FORM_SIZE)
        layers.form_grammar = _table(features.shape[1], FORM_SIZE, 0.1)
        layers.form_endings = _table(ENDING_ROWS, FORM_SIZE)

    def __call__(self, words: DetectorInput) -> tuple[Any, Any, Any, Any]:
        """Logits of faults, heads and relations, and the wanted forms."""
        layers = self.layers
        lemmas, grammars, endings, capitals = map(torch.from_numpy, words)
        inputs = layers.from_gap_model(self._gap_model(lemmas, grammars))
        inputs = inputs + self._features[grammars] @ layers.grammar
        inputs = inputs + _rows(layers.lemmas, lemmas * (lemmas < LEMMAS))
        inputs = inputs + _rows(layers.endings, endings).sum(2) + _rows(layers.capitals, capitals)
        states = layers.lstm(inputs)[0]
        attended, arcs = self._attend(states)
        outputs = layers.output(layers.hidden(torch.cat([states, attended], 2)).relu()).float()
        faults, relations, forms = outputs.split([len(Fault), len(Relation), FORM_SIZE], 2)
        return faults, arcs, relations, forms

    def _attend(self, states: Any) -> tuple[Any, Any]:
        parts = self.layers.attention(states).unflatten(2, (3, ATTENTION_HEADS, HEAD_SIZE))
        queries, keys, values = parts.permute(2, 0, 3, 1, 4)
        bias = self.layers.distances[:, distance_rows(states.shape[1])]
        scores = (queries @ keys.transpose(2, 3)).float() + bias
        weights = scores.softmax(3)
        from_dependents = weights[:, 0].transpose(1, 2) @ values[:, 1]
        taken = torch.cat([weights @ values, from_dependents[:, None]], 1)
        return taken.transpose(1, 2).flatten(2), scores[:, 0]

    def losses(self, batch: DetectorBatch) -> Any:
        """Each of the four parts, for a token."""
        with fastest_precision():
            faults, arcs, relations, wanted = self(batch.words)
        forms = self._features[batch.form_grammars] @ self.layers.form_grammar
        forms = forms + _rows(self.layers.form_endings, torch.from_numpy(batch.form_endings)).sum(2)
        choices = (forms * _rows(wanted.flatten(0, 1), torch.from_numpy(batch.wrong))[:, None]).sum(
            2
        )
        choices = choices.masked_fill(~torch.from_numpy(batch.is_form), -torch.inf)
        parts = [
            (faults, batch.faults),
            (choices, np.zeros(len(choices), np.int64)),
            (arcs, batch.heads),
            (relations, batch.relations),
        ]
        return torch.stack([_summed_loss(*part) for part in parts]) / TOKENS_IN_BATCH

    def export(self) -> dict[str, Array]:
        """The weights as `Detector` reads them."""
        weights = {name: value.numpy() for name, value in self.layers.state_dict().items()}
        floats = {it: weights[it] for it in ("capitals", "grammar", "distances", "form_grammar")}
        for layer in ("from_gap_model", "attention", "hidden", "output"):
            floats[layer] = weights[f"{layer}.weight"].T
            floats[f"{layer}_bias"] = weights[f"{layer}.bias"]
        for own, name in _LSTM_WEIGHTS.items():
            floats[name] = np.stack([weights[f"lstm.{own}_l0{way}"].T for way in _WAYS])
        floats["lstm_bias"] = np.stack(
            [weights[f"lstm.bias_ih_l0{way}"] + weights[f"lstm.bias_hh_l0{way}"] for way in _WAYS]
        )
        tables = {}
        for name in ("lemmas", "endings", "form_endings"):
            floats[f"{name}_scales"] = scales = np.abs(weights[name]).max(1) / 127
            tables[name] = np.rint(weights[name] / scales[:, None]).astype(np.int8)
        return tables | {name: array.astype(np.float16) for name, array in floats.items()}


class _FrozenGapModel:
    def __init__(self, arrays: Mapping[str, Array], features: Any) -> None:
        weights = {
            name: torch.from_numpy(array.astype(np.float32)) for name, array in arrays.items()
        }
        self._vectors = weights["vectors"] * weights["scales"][:, None]
        self._grammars = features @ weights["grammar_in"]
        sizes = weights["lstm_input"].shape[1], weights["lstm_state"].shape[1]
        self.lstm = nn.LSTM(*sizes, bidirectional=True, batch_first=True).requires_grad_(False)
        for number, way in enumerate(_WAYS):
            for own, name in _LSTM_WEIGHTS.items():
                getattr(self.lstm, f"{own}_l0{way}").copy_(weights[name][number].T)
            getattr(self.lstm, f"bias_ih_l0{way}").copy_(weights["lstm_bias"][number])
            getattr(self.lstm, f"bias_hh_l0{way}").zero_()

    def __call__(self, lemmas: Any, grammars: Any) -> Any:
        with torch.no_grad():
            vectors = _rows(self._vectors, lemmas * (lemmas < len(self._vectors)))
            return self.lstm(vectors + _rows(self._grammars, grammars))[0]


def _table(rows: int, size: int, spread: float = 0.02) -> Any:
    return nn.Parameter(torch.randn(rows, size) * spread)


def _rows(table: Any, numbers: Any) -> Any:
    return table.index_select(0, numbers.flatten()).unflatten(0, numbers.shape)


def _summed_loss(logits: Any, labels: Array) -> Any:
    flat = logits.flatten(0, -2), torch.from_numpy(labels).flatten()
    return functional.cross_entropy(*flat, reduction="sum")
