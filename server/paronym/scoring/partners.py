"""Evidence from the typical partners that a group gives each word, widened by their vectors.

For a rare word, which the corpus says little about, this is most of the evidence.
"""

from collections.abc import Sequence
from dataclasses import dataclass
from functools import lru_cache

import numpy as np

from paronym.findings import GroupMember
from paronym.lexicon.vocabulary import vocabulary
from paronym.scoring.collocations import collocations
from paronym.scoring.context_model import context_model
from paronym.scoring.neighbours import Neighbours
from paronym.storage import Array
from paronym.text.normalising import fold

_CLOSEST = 3
# How sharply `density` prefers one near partner to many distant ones.
_SHARPNESS = 8


@dataclass(frozen=True)
class Kinship:
    """For each of a word's `Neighbours`: whether it is a partner, and how like the partners."""

    listed: Array
    closest: Array
    several: Array
    density: Array

    def evidence(self, near: Neighbours, unmet: Array) -> list[Array]:
        """`unmet` marks the neighbours that the corpus has never seen with the word."""
        return [
            column
            for among in (near.linked, near.present)
            for column in (
                (self.listed & among).sum(1),
                (self.closest * among).max(1),
                (self.listed & among & unmet).sum(1),
                (self.several * among).sum(1) / np.maximum(among.sum(1), 1),
                (self.density * among).sum(1),
            )
        ]


def kinship(members: Sequence[GroupMember | None], near: Neighbours) -> Kinship:
    listed = np.zeros(near.lemmas.shape, bool)
    closest, several, density = np.zeros((3, *near.lemmas.shape), np.float32)
    rows_of: dict[tuple[str, ...], list[int]] = {}
    for row, member in enumerate(members):
        if member and member.partners:
            rows_of.setdefault(member.partners, []).append(row)
    model, family = context_model(), collocations().family
    for words, rows in rows_of.items():
        partners, lemmas = _lemmas(words), near.lemmas[rows]
        likeness = np.sort(model.directions(lemmas) @ model.directions(partners).T)
        closest[rows], several[rows] = likeness[..., -1], likeness[..., -_CLOSEST:].mean(2)
        density[rows] = np.log(np.exp(_SHARPNESS * likeness).mean(2))
        listed[rows] = (family[lemmas, None] == family[partners]).any(2) & (lemmas > 0)
    return Kinship(listed, closest, several, density)


@lru_cache(maxsize=1 << 11)
def _lemmas(partners: tuple[str, ...]) -> Array:
    words = vocabulary()
    return np.array(
        [words.lemma_number(it) or words.entry(it).lemma for it in map(fold, partners) if it] or [0]
    )
