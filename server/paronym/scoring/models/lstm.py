"""A bidirectional LSTM in numpy, over many sentences at once."""

from collections.abc import Mapping
from itertools import pairwise

import numpy as np

from paronym.storage import Array, widened

# sigmoid(x) = (tanh(x/2) + 1) / 2, so with three gates halved one tanh serves all four.
_GATE_SCALES = np.array([0.5, 0.5, 0.5, 1], np.float32)
# From PyTorch's order of the gates to one with the sigmoids side by side.
_GATE_ORDER = [0, 1, 3, 2]
_DIRECTIONS = np.arange(2)[:, None]
# numpy would convert a Python number at every step.
_ONE, _HALF = np.array(1, np.float32), np.array(0.5, np.float32)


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
        self._input_weights = _by_gate(arrays["lstm_input"])
        self._state_weights = _by_gate(arrays["lstm_state"])
        self._bias = _by_gate(arrays["lstm_bias"][:, None])

    def __call__(self, inputs: Array, rows: Array, steps: Steps) -> Array:
        """Each token's forward and backward state side by side. Its input is `inputs[rows]`."""
        from_inputs = inputs @ self._input_weights
        from_inputs += self._bias
        # Both directions take each step together, which halves the calls of numpy.
        from_inputs = from_inputs.reshape(len(_GATE_SCALES), -1, self.size)
        rows = rows[steps.places] + _DIRECTIONS * len(inputs)
        slots = steps.places * 2 + _DIRECTIONS
        states = np.empty((slots.size, self.size), np.float32)
        state, cell = None, np.zeros((2, len(steps.lengths), self.size), np.float32)
        for step in steps.slices:
            count = step.stop - step.start
            gates = from_inputs.take(rows[:, step], 1)
            if state is not None:
                gates += state[:, :count] @ self._state_weights
            states[slots[:, step]] = state = _step(gates, cell[:, :count])
        return states.reshape(-1, 2 * self.size)


def _by_gate(weights: Array) -> Array:
    """Axes: gate, direction, input, unit. numpy is faster on a gate that is all in one piece."""
    gates = widened(weights).reshape(*weights.shape[:2], len(_GATE_SCALES), -1)
    gates = np.moveaxis(gates, 2, 0)[_GATE_ORDER]
    return np.multiply(gates, _GATE_SCALES[:, None, None, None], order="C")


def _step(gates: Array, cell: Array) -> Array:
    """Update the cell in place, and return the new state."""
    sigmoids = np.tanh(gates, out=gates)[:3]
    sigmoids += _ONE
    sigmoids *= _HALF
    input_gate, forget_gate, output_gate, candidate = gates[0], gates[1], gates[2], gates[3]
    cell *= forget_gate
    candidate *= input_gate
    cell += candidate
    state: Array = np.tanh(cell)
    state *= output_gate
    return state
