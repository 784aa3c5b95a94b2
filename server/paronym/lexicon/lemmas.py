"""Every lemma of a pymorphy3 dictionary."""

from collections.abc import Iterator

import numpy as np

from paronym.morphology.word_graph import END_OF_WORD, Edges, word_graph
from paronym.storage import Array
from paronym.text.normalising import fold

_ANY = ord("?")
# What follows a lemma: any paradigm and place 0 in it, as two 16-bit numbers in base64.
_AFTER_A_LEMMA = END_OF_WORD + b"???AAA=="


def lemmas(language: str = "ru") -> list[str]:
    """Folded and sorted, names included. The language is "ru" or "uk"."""
    graph = word_graph(language)
    edges = graph.edges()
    final = _states_before(_AFTER_A_LEMMA, edges)
    paths = _spell_paths(graph.start, final, _edges_towards(final, edges))
    return sorted(set(map(fold, paths)))


def _states_before(pattern: bytes, edges: Edges) -> Array:
    states = np.ones(max(edges.source.max(), edges.target.max()) + 1, bool)
    for label in reversed(pattern):
        taken = states[edges.target] & ((edges.label == label) | (label == _ANY))
        states = np.zeros_like(states)
        states[edges.source[taken]] = True
    return states


def _edges_towards(final: Array, edges: Edges) -> Edges:
    """The edges on some path to a final state, ordered by source."""
    useful, count = final.copy(), 0
    while count < (count := int(useful.sum())):
        useful[edges.source[useful[edges.target]]] = True
    kept = np.flatnonzero(useful[edges.target])
    kept = kept[np.argsort(edges.source[kept])]
    return Edges(edges.source[kept], edges.label[kept].astype(np.uint8), edges.target[kept])


def _spell_paths(start: int, final: Array, edges: Edges) -> Iterator[str]:
    """Extends all paths together, a byte at a time."""
    degree = np.bincount(edges.source, minlength=len(final))
    first_edge = np.cumsum(degree) - degree
    states, paths = np.array([start]), np.zeros((1, 0), np.uint8)
    while len(states):
        counts = degree[states]
        parent = np.repeat(np.arange(len(states)), counts)
        edge = (first_edge[states] - np.cumsum(counts) + counts)[parent] + np.arange(len(parent))
        states, paths = edges.target[edge], np.column_stack([paths[parent], edges.label[edge]])
        finished = paths[final[states]].view(f"S{paths.shape[1]}")
        yield from map(bytes.decode, finished.ravel().tolist())
