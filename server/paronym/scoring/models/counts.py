"""Millions of counts in two and a half bytes each, looked up in bulk.

A key is a tuple of numbers. Its hash picks a bucket, and the bucket holds 12 more bits of the hash
with the count rounded to one of 16 levels. About one absent key in 500 gets a stray count.
"""

from collections.abc import Mapping
from typing import Self

import numpy as np

from paronym.ranges import ranges
from paronym.storage import Array

MOST_COUNT = 40_000

_KEYS_IN_BUCKET = 8
_LEVEL_BITS = 4
_MIXER = np.uint64(0x9E3779B97F4A7C15)
_HALF_BITS = np.uint64(32)


def hash_keys(*columns: Array) -> Array:
    hashes = np.zeros(np.broadcast(*columns).shape, np.uint64)
    for column in columns:
        hashes += (column + 2).astype(np.uint64)
        for _ in range(2):
            hashes *= _MIXER
            hashes ^= hashes >> _HALF_BITS
    return hashes


class CountTable:
    def __init__(self, arrays: Mapping[str, Array], name: str) -> None:
        self.arrays = {key: array for key, array in arrays.items() if key.startswith(f"{name}.")}
        self._starts, self._entries, self._levels = (
            arrays[f"{name}.{part}"] for part in ("starts", "entries", "levels")
        )

    @classmethod
    def build(cls, name: str, hashes: Array, counts: Array) -> Self:
        size = len(hashes) // _KEYS_IN_BUCKET + 1
        buckets, marks = _split(hashes, size)
        # The levels are dense among the small counts, where nearly all keys are.
        least = counts.min(initial=1 << 16)
        levels = (least * (MOST_COUNT / least) ** (np.linspace(0, 1, 16) ** 1.25)).astype(
            np.float32
        )
        nearest = np.searchsorted(np.sqrt(levels[:-1] * levels[1:]), counts)
        order = np.argsort(buckets, kind="stable")
        arrays = {
            f"{name}.starts": np.searchsorted(buckets[order], np.arange(size + 1)).astype("u4"),
            f"{name}.entries": (marks << _LEVEL_BITS | nearest).astype(np.uint16)[order],
            f"{name}.levels": levels,
        }
        return cls(arrays, name)

    def __call__(self, *columns: Array) -> Array:
        hashes = hash_keys(*columns)
        buckets, marks = _split(hashes.ravel(), len(self._starts) - 1)
        asking, places = ranges(self._starts[buckets], self._starts[buckets + 1])
        entries = self._entries[places]
        found = entries >> _LEVEL_BITS == marks[asking]
        counts = np.zeros(len(buckets), np.float32)
        counts[asking[found]] = self._levels[entries[found] % (1 << _LEVEL_BITS)]
        return counts.reshape(hashes.shape)


def pmi(counts: Array, expected: Array) -> Array:
    """Smoothed pointwise mutual information: near 0 where too little was expected to tell."""
    return np.asarray(np.log((counts + 1) / (np.minimum(expected, MOST_COUNT) + 1)))


def _split(hashes: Array, size: int) -> tuple[Array, Array]:
    buckets = (hashes >> np.uint64(12)) % np.uint64(size)
    return buckets.astype(np.int64), (hashes & np.uint64(0xFFF)).astype(np.uint16)
