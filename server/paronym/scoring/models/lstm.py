"""A bidirectional LSTM in numpy, over many sentences at once."""

from collections.abc import Mapping
from itertools import pairwise

import numpy as np

from paronym.storage import Array


class Steps:
    """The order in which to read sentences that are laid end to end.

    With the longest first, the sentences still being read at any step are a leading slice, and
    the tokens of one step are neighbours in memory.
    """

    def __init__(self, lengths: Array) -> None:
        longest_first = np.argsort(-lengths, kind="stable")
        self.lengths, ends = lengths[longest_first], np.cumsum(lengths)[longest_first]
        self.starts = ends - self.lengths
        step, sentence = np.nonzero(np.arange(self.lengths[0])[:, None] < self.lengths)
        # The places of the tokens as they are read forwards [0] and backwards [1].
        self.places = np.stack([self.starts[sentence] + step, ends[sentence] - 1 - step])
        bounds = np.searchsorted(step, np.arange(self.lengths[0] + 1)).tolist()
        self.slices = [slice(*it) for it in pairwise(bounds)]


class BiLstm:
    """PyTorch's weights, transposed, with the two directions stacked."""

    def __init__(self, arrays: Mapping[str, Array]) -> None:
        self.size = arrays["lstm_state"].shape[1]
        # sigmoid(x) = (tanh(x/2) + 1) / 2, so with three gates halved one tanh serves all four.
        halves = np.repeat(np.array([0.5, 0.5, 1, 0.5], np.float32), self.size)
        self._input_weights = arrays["lstm_input"] * halves
        self._state_weights = arrays["lstm_state"] * halves
        self._bias = arrays["lstm_bias"] * halves

    def __call__(self, inputs: Array, rows: Array, steps: Steps) -> Array:
        """Each token's forward and backward state side by side. Its input is `inputs[rows]`."""
        size = self.size
        states = np.empty((len(rows), 2, size), np.float32)
        for way, places in enumerate(steps.places):
            from_inputs = inputs @ self._input_weights[way]
            from_inputs += self._bias[way]
            state = cell = np.zeros((len(steps.lengths), size), np.float32)
            in_order, read = rows[places], np.empty((len(rows), size), np.float32)
            for step in steps.slices:
                count = step.stop - step.start
                gates = state[:count] @ self._state_weights[way]
                gates += from_inputs.take(in_order[step], 0)
                state, cell = _step(gates, cell[:count])
                read[step] = state
            states[places, way] = read
        return states.reshape(len(rows), 2 * size)


def _step(gates: Array, cell: Array) -> tuple[Array, Array]:
    np.tanh(gates, out=gates)
    input_gate, forget_gate, candidate, output_gate = gates.reshape(len(gates), 4, -1).swapaxes(
        0, 1
    )
    cell = (forget_gate + 1) * cell
    cell += (input_gate + 1) * candidate
    cell *= 0.5
    state = np.tanh(cell)
    state *= output_gate + 1
    state *= 0.5
    return state, cell
