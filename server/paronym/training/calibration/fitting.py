"""Fits one family's network to tell the word of the text from its rival."""

from collections.abc import Collection

import numpy as np
import torch

from paronym.scoring.combiner import preference
from paronym.storage import Array
from paronym.training.calibration.contests import Contests

HIDDEN_SIZE = 48
STEPS = 2500
BATCH = 512
# The share of contests where the text itself is wrong. Without it, the real slips of the corpus
# would teach that no evidence is ever conclusive.
REAL_SLIPS = {"lemmas": 3e-4, "slips": 1e-5, "sounds": 3e-4}
# A pair that fills the text gets no more say than one with this many contests.
_FULL_SAY = 30


def fit(contests: Contests, family: str, without: Collection[str] = ()) -> dict[str, Array]:
    """`without` names kinds of evidence to leave out, to measure what they add."""
    rows = contests.of_family(family) & contests.mutual
    written, meant, shared = contests.written[rows], contests.meant[rows], contests.shared[rows]
    both = np.vstack([written, meant])
    used = np.array([kind not in without for kind in contests.kinds])
    side_centre, side_scale = both.mean(0), (used / (both.std(0) + 0.2)).astype(np.float32)
    shared_centre, shared_scale = shared.mean(0), 1 / (shared.std(0) + 0.2)
    weights = _descend(
        (written - side_centre) * side_scale,
        (meant - side_centre) * side_scale,
        (shared - shared_centre) * shared_scale,
        _say(contests.weight[rows], contests.pair[rows]),
        REAL_SLIPS[family],
    )
    # The scaling moves into the weights, so that the checker feeds in raw evidence.
    weights["direct"] *= side_scale
    for name, centre, scale in [
        ("own", side_centre, side_scale),
        ("other", side_centre, side_scale),
        ("shared", shared_centre, shared_scale),
    ]:
        weights[name] *= scale[:, None]
        weights["bias"] -= centre @ weights[name]
    return weights


def _say(weights: Array, pairs: Array) -> Array:
    unordered = [">".join(sorted(pair.split(">"))) for pair in pairs]
    numbers = np.unique(unordered, return_inverse=True)[1]
    say = weights / np.sqrt(np.maximum(np.bincount(numbers, weights)[numbers] / _FULL_SAY, 1))
    return np.asarray(say / np.median(say), np.float32)


def _descend(
    written: Array, meant: Array, shared: Array, say: Array, slips: float
) -> dict[str, Array]:
    torch.manual_seed(0)
    side = written.shape[1]
    shapes = {
        "direct": (side,),
        "own": (side, HIDDEN_SIZE),
        "other": (side, HIDDEN_SIZE),
        "shared": (shared.shape[1], HIDDEN_SIZE),
        "bias": (HIDDEN_SIZE,),
        "output": (HIDDEN_SIZE,),
    }
    weights = {name: (0.08 * torch.randn(shape)).requires_grad_() for name, shape in shapes.items()}
    hidden = [weight for name, weight in weights.items() if name != "direct"]
    groups = [{"params": hidden, "weight_decay": 0.1}, {"params": [weights["direct"]]}]
    optimiser = torch.optim.AdamW(groups, lr=0.01, weight_decay=0, fused=True)
    schedule = torch.optim.lr_scheduler.LinearLR(optimiser, 1, 0, STEPS)
    columns = [torch.from_numpy(column) for column in (written, meant, shared, say)]
    for _ in range(STEPS):
        rows = torch.randint(len(say), (BATCH,))
        *evidence, weight = (column[rows] for column in columns)
        for_rival = preference(weights, *evidence)
        likelihood = (1 - slips) * torch.sigmoid(-for_rival) + slips * torch.sigmoid(for_rival)
        optimiser.zero_grad()
        (-(weight * likelihood.log()).mean()).backward()
        torch.nn.utils.clip_grad_norm_(weights.values(), 1.0)
        optimiser.step()
        schedule.step()
    return {name: weight.detach().numpy() for name, weight in weights.items()}
