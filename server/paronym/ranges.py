"""Many rows of a ragged table, looked up at once."""

import numpy as np

from paronym.storage import Array


def ranges(starts: Array, ends: Array) -> tuple[Array, Array]:
    """Many ranges laid end to end: for each member, the index of its range, and itself."""
    sizes = ends.astype(int) - starts
    owners = np.repeat(np.arange(len(sizes)), sizes)
    return owners, np.arange(len(owners)) + (starts - (np.cumsum(sizes) - sizes))[owners]


def equal_ranges(ascending: Array, values: Array) -> tuple[Array, Array]:
    """For each match: the index of the value, and its place in the sorted array."""
    return ranges(ascending.searchsorted(values), ascending.searchsorted(values, "right"))
