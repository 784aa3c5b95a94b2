"""Evidence from the company that a lemma keeps in the corpus.

Linked lemmas are counted in their order. Any two words near each other are counted by their
derivational families, so that «эффективно использовать» speaks for «эффективное использование».
"""

from dataclasses import dataclass
from functools import cache

import numpy as np

from paronym.lexicon.vocabulary import vocabulary
from paronym.scoring.counts import CountTable, surprise
from paronym.scoring.neighbours import REACH, Neighbours
from paronym.storage import COMPILED, Array, read_arrays

_ON_THE_LEFT = np.arange(2 * REACH) < REACH
_TYPICAL_PARTNERS = 10
_COMMON_LEMMAS = 20_000


@dataclass(frozen=True)
class Company:
    """For each of a word's `Neighbours`: how often the two were met, and how surprising that is."""

    link_counts: Array
    links: Array
    window_counts: Array
    windows: Array

    def link_evidence(self) -> list[Array]:
        links = self.links
        nearest = links[:, 0], links[:, REACH]
        return [
            links.sum(1),
            links.max(1),
            links.min(1),
            *nearest,
            np.log1p(self.link_counts.max(1)),
        ]

    def family_evidence(self, near: Neighbours) -> list[Array]:
        windows = self.windows
        linked = (windows * near.linked).sum(1)
        return [windows.sum(1), windows.max(1), linked, (self.window_counts > 0).sum(1)]


class Collocations:
    def __init__(self, arrays: dict[str, Array]) -> None:
        self._links, self._windows = CountTable(arrays, "links"), CountTable(arrays, "windows")
        # For each lemma, the number of its family's commonest one.
        self.family = arrays["family"]
        # Scaled so that the product of two is the count expected by chance.
        self._link_rates, self._window_rates = arrays["link_rates"], arrays["window_rates"]

    def company(self, lemmas: Array, near: Neighbours) -> Company:
        own, others = lemmas[:, None], near.lemmas
        links = self._links(
            np.where(_ON_THE_LEFT, others, own), np.where(_ON_THE_LEFT, own, others)
        )
        links *= near.linked
        by_chance = self._expected(self._link_rates, own, others) * near.linked
        own, others = self.family[own], self.family[others]
        windows = self._windows(np.minimum(own, others), np.maximum(own, others)) * near.present
        expected = self._expected(self._window_rates, own, others) * near.present
        return Company(links, surprise(links, by_chance), windows, surprise(windows, expected))

    def typical_partners(self, lemma: int) -> list[int]:
        own, others = np.array([lemma]), np.arange(1, min(_COMMON_LEMMAS, len(self.family)))
        counts = self._links(own, others) + self._links(others, own)
        # A stray count of the hashed table is not confirmed by the second table.
        families = self.family[own], self.family[others]
        counts *= self._windows(np.minimum(*families), np.maximum(*families)) >= counts / 2
        surprises = surprise(counts, 2 * self._expected(self._link_rates, own, others))
        best = np.argsort(-surprises * np.log1p(counts), kind="stable")[:_TYPICAL_PARTNERS]
        return [int(others[place]) for place in best if surprises[place] > 1]

    @staticmethod
    def _expected(rates: Array, own: Array, others: Array) -> Array:
        return np.asarray(rates[own].astype(np.float32) * rates[others])


def typical_partners(lemma: str) -> list[str]:
    """The lemmas that the corpus links most tellingly with this one."""
    words = vocabulary()
    number = words.lemma_number(lemma)
    return list(map(words.lemma_text, collocations().typical_partners(number))) if number else []


@cache
def collocations() -> Collocations:
    return Collocations(read_arrays(COMPILED / "collocations.bin"))
