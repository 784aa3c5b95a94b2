"""Litvinov's greedy pruning: drop the words that hide the most slips for the least use."""

import heapq
from dataclasses import dataclass

import numpy as np

from paronym.lab.demand import Demand
from paronym.lab.detection import SHARES, Collisions, mistyped_shares, slip_chances
from paronym.lab.matching import SWAP
from paronym.scoring.error_model.slips import SINGLE_SLIPS
from paronym.storage import Array

# The trajectory has a point at each of these shares of the list.
_STEP = 0.02


@dataclass(frozen=True)
class State:
    dysfunction: float
    # As a share of the dysfunction before pruning.
    relative_dysfunction: float
    false_signal_rate: float


@dataclass(frozen=True)
class Point:
    removed: int
    share: float
    greedy: State
    random: State


@dataclass(frozen=True)
class Pruning:
    words: int
    demand: str
    trajectory: list[Point]
    # At the share asked for, or sooner if by then no two words are one slip apart.
    chosen: Point
    # In order of removal.
    removed: list[str]


def prune(
    collisions: Collisions, demand: Demand, share: float, seed: int, false_signal_rate: float = 0.0
) -> Pruning:
    """`false_signal_rate` is the share of all use that the list lacks from the start."""
    words, slips = collisions.listed.words, collisions.slips
    mistyped = mistyped_shares(collisions.listed, demand.shares)
    weights = mistyped[slips.source] * slip_chances(slips, collisions.possible)
    order = _greedy_order(collisions, weights, demand.shares)
    shuffled = np.random.default_rng(seed).permutation(len(words))

    # A removed word is still typed, so only the slips that lead to it become detected.
    idle = collisions.idle_swaps / np.maximum(collisions.possible[SWAP], 1)
    hidden = np.bincount(slips.target, weights, len(words))
    hidden = hidden + mistyped * idle * SHARES[SWAP] / SINGLE_SLIPS
    start = float(hidden.sum())

    def state(removed: Array) -> State:
        left = float(np.delete(hidden, removed).sum())
        lost = float(demand.shares[removed].sum()) * (1 - false_signal_rate)
        return State(left, left / start if start else 1.0, false_signal_rate + lost)

    def point(count: int) -> Point:
        return Point(count, count / len(words), state(order[:count]), state(shuffled[:count]))

    chosen = min(round(share * len(words)), len(order))
    steps = {min(round(step * len(words)), len(order)) for step in np.arange(0, 1, _STEP).tolist()}
    return Pruning(
        words=len(words),
        demand=demand.source,
        trajectory=[point(count) for count in sorted({*steps, chosen, len(order)})],
        chosen=point(chosen),
        removed=[words[word] for word in order[:chosen]],
    )


def _greedy_order(collisions: Collisions, weights: Array, demand: Array) -> Array:
    """Criterion (5): each time, the least p / Δρ, where Δρ counts slips in the words still listed.

    A removal can only raise another word's criterion, so it is worked out again only when the
    word comes to the top of the heap.
    """
    slips, size = collisions.slips, len(demand)
    by_target = np.argsort(slips.target, kind="stable")
    sources, weights = slips.source[by_target], weights[by_target]
    bounds = [0, *np.cumsum(np.bincount(slips.target, minlength=size)).tolist()]
    listed, uses = np.ones(size), demand.tolist()

    def standing(word: int) -> tuple[float, float, int] | None:
        into = slice(bounds[word], bounds[word + 1])
        gain = float(weights[into] @ listed[sources[into]])
        # Of words that nobody uses, the one that hides the most goes first.
        return (uses[word] / gain, -gain, word) if gain > 0 else None

    heap = list(filter(None, map(standing, np.unique(slips.target).tolist())))
    heapq.heapify(heap)
    order = []
    while heap:
        word = heapq.heappop(heap)[2]
        if (now := standing(word)) is None:
            continue
        if heap and now > heap[0]:
            heapq.heappush(heap, now)
        else:
            order.append(word)
            listed[word] = 0
    return np.array(order, int)
