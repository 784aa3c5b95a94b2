"""From an array of candidates for each word to one array of them all."""

import numpy as np

from paronym.storage import Array


def spread(candidates: list[Array]) -> tuple[Array, Array, Array]:
    """For each candidate: the index of its word, its rank among that word's, and itself."""
    sizes = np.fromiter(map(len, candidates), int)
    words = np.repeat(np.arange(len(sizes)), sizes)
    ranks = np.arange(len(words)) - (np.cumsum(sizes) - sizes)[words]
    return words, ranks, np.concatenate(candidates)
