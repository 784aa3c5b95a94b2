"""The network and its loss. `scoring.models.gap_model` describes it and runs it in numpy."""

from typing import Any

import numpy as np
import torch
from torch.nn import functional

from paronym.scoring.models.gap_model import FADING
from paronym.storage import Array
from paronym.training.gap_model.examples import GapBatch
from paronym.training.precision import fastest_precision

STATE_SIZE = 192
HIDDEN_SIZE = 512
# Gaps compete for their words within groups of about this size.
GROUP_SIZE = 512
COMPETITOR_WEIGHT = 2.0
# Keeps a score readable alone, as pointwise mutual information.
NORMALISING_WEIGHT = 0.05
# Lemma vectors have length one; the LSTM learns faster from larger inputs.
INPUT_GAIN = 6.0
OUTPUT_GAIN = 4.0


class GapNetwork:
    def __init__(self, vectors: Array, grammars: Array) -> None:
        torch.manual_seed(0)
        size = vectors.shape[1]
        # The last column is the lemma's bias. This table is updated row by row, by its own rule.
        self.table = torch.from_numpy(np.pad(vectors, ((0, 0), (0, 1))))
        self._grammars = torch.from_numpy(grammars.astype(np.float32))
        self.layers = layers = torch.nn.Module()
        layers.lstm = torch.nn.LSTM(size, STATE_SIZE, bidirectional=True)
        layers.hidden = torch.nn.Linear(2 * STATE_SIZE, HIDDEN_SIZE)
        layers.output = torch.nn.Linear(HIDDEN_SIZE, size)
        layers.grammar_in = torch.nn.Parameter(torch.randn(grammars.shape[1], size) * 0.1)
        layers.grammar_out = torch.nn.Parameter(torch.randn(grammars.shape[1], size + 1) * 0.02)
        layers.topic = torch.nn.Parameter(torch.full((2, size), 0.3))

    def loss(self, batch: GapBatch) -> tuple[Any, Any, Any]:
        """The two parts of the loss, and the rows of the table that they depend on."""
        wanted = np.concatenate([batch.lemmas.ravel(), batch.gap_lemmas, batch.competitor_lemmas])
        numbers, places = np.unique(wanted, return_inverse=True)
        rows = self.table[numbers].requires_grad_()
        sizes = [batch.lemmas.size, len(batch.gap_lemmas), len(batch.competitor_lemmas)]
        words, right, wrong = rows.index_select(0, torch.from_numpy(places)).split(sizes)
        with fastest_precision():
            contexts = self._contexts(words[:, :-1].view(*batch.lemmas.shape, -1), batch).float()
        right = right + self._grammars[batch.gap_grammars] @ self.layers.grammar_out
        wrong = wrong + self._grammars[batch.competitor_grammars] @ self.layers.grammar_out
        contested = torch.from_numpy(batch.contested)
        margin = contexts.index_select(0, contested) * (right.index_select(0, contested) - wrong)
        against_competitors = functional.softplus(
            -margin.sum(1) - torch.from_numpy(batch.competitor_odds)
        )
        parts = (
            _filling_loss(contexts, right),
            COMPETITOR_WEIGHT * against_competitors.sum() / len(right),
        )
        return torch.stack(parts), numbers, rows

    def _contexts(self, words: Any, batch: GapBatch) -> Any:
        layers, length = self.layers, len(words)
        grammar = self._grammars[batch.grammars] @ layers.grammar_in
        forward, backward = layers.lstm(INPUT_GAIN * words + grammar)[0].flatten(0, 1).chunk(2, 1)
        before, after = torch.from_numpy(batch.before), torch.from_numpy(batch.after)
        states = torch.cat([forward.index_select(0, before), backward.index_select(0, after)], 1)
        steps = torch.arange(length)
        fading = torch.tril(FADING ** (steps[:, None] - steps).abs())
        left = (fading @ words.flatten(1)).view(-1, words.shape[2]).index_select(0, before)
        right = (fading.T @ words.flatten(1)).view(-1, words.shape[2]).index_select(0, after)
        contexts = layers.output(layers.hidden(states).relu())
        contexts = contexts + layers.topic[0] * left + layers.topic[1] * right
        return functional.pad(OUTPUT_GAIN * contexts, (0, 1), value=OUTPUT_GAIN)

    def export(self) -> dict[str, Array]:
        """The weights as `GapModel` reads them, with the gains multiplied in."""
        weights = {name: value.numpy() for name, value in self.layers.state_dict().items()}
        table = self.table.numpy()
        scales = np.abs(table[:, :-1]).max(axis=1) / 127
        grammar_out = weights["grammar_out"].copy()
        grammar_out[:, -1] *= OUTPUT_GAIN

        def both_ways(name: str) -> Array:
            return np.stack([weights[f"lstm.{name}_l0{way}"].T for way in ("", "_reverse")])

        floats = {
            "scales": scales,
            "biases": OUTPUT_GAIN * table[:, -1],
            "grammar_in": weights["grammar_in"] / INPUT_GAIN,
            "grammar_out": grammar_out,
            "lstm_input": INPUT_GAIN * both_ways("weight_ih"),
            "lstm_state": both_ways("weight_hh"),
            "lstm_bias": both_ways("bias_ih") + both_ways("bias_hh"),
            "hidden": weights["hidden.weight"].T,
            "hidden_bias": weights["hidden.bias"],
            "output": OUTPUT_GAIN * weights["output.weight"].T,
            "output_bias": OUTPUT_GAIN * weights["output.bias"],
            "topic": OUTPUT_GAIN * weights["topic"],
        }
        vectors = np.rint(table[:, :-1] / scales[:, None]).astype(np.int8)
        return {"vectors": vectors} | {name: a.astype(np.float16) for name, a in floats.items()}


def _filling_loss(contexts: Any, words: Any) -> Any:
    groups = max(1, round(len(words) / GROUP_SIZE))
    size = len(words) // groups
    contexts, words = (part[: groups * size].view(groups, size, -1) for part in (contexts, words))
    total = (contexts @ words.transpose(1, 2)).logsumexp(2) - np.log(size)
    return (total - (contexts * words).sum(2) + NORMALISING_WEIGHT * total**2).mean()
