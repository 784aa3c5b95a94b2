"""The typical partners that a group gives each word, widened by their vectors.

For a rare word, which the corpus says little about, this is most of the evidence.
"""

from collections import defaultdict
from collections.abc import Sequence
from functools import lru_cache
from typing import NamedTuple

import numpy as np

from paronym.lexicon.vocabulary import vocabulary
from paronym.scoring.candidate import Candidate
from paronym.scoring.contests import Contests, Features, own_and_gain
from paronym.scoring.models.collocations import collocations
from paronym.scoring.models.gap_model import gap_model
from paronym.storage import Array
from paronym.text.normalising import fold

_CLOSEST = 3
_REACH = 4


class Likeness(NamedTuple):
    """For each word: whether it is a partner, and how like the closest one and the closest few."""

    listed: Array
    closest: Array
    several: Array


def measure(contests: Contests) -> Features:
    tree, relatives = contests.passage.tree, contests.relatives
    others = _nearby(contests)
    is_related = (others[:, :, None] == relatives[:, None]).any(2)
    places = np.hstack([relatives, others * ~is_related])
    lemmas, related = tree.lemmas[places] * tree.is_content[places], relatives.shape[1]
    found = likeness(contests.candidates, lemmas)
    is_unmet = contests.associations["families"].count == 0
    return own_and_gain(
        {
            "listed relatives": found.listed[..., :related].sum(-1),
            "listed but unmet": (found.listed[..., :related] & is_unmet).sum(-1),
            "closest relative": found.closest[..., :related].max(-1),
            "like relatives": found.several[..., :related].sum(-1),
            # A partner of another word tells only what the sentence is about.
            "topic": found.several[..., related:].sum(-1),
            "closest in topic": found.closest[..., related:].max(-1),
        }
    )


def likeness(candidates: Sequence[Candidate], lemmas: Array) -> Likeness:
    """Of each candidate's row of lemmas to the partners of each side. Axes: side, row, lemma."""
    shape = 2, *lemmas.shape
    found = Likeness(np.zeros(shape, bool), *np.zeros((2, *shape), np.float32))
    rows_of = defaultdict(list)
    for row, candidate in enumerate(candidates):
        for side, member in enumerate(candidate.members or ()):
            if member.partners:
                rows_of[side, member.partners].append(row)
    if not rows_of:
        return found
    directions, families = gap_model().directions(lemmas), collocations().family(lemmas)
    for (side, words), rows in rows_of.items():
        partners = _lemmas(words)
        products = np.sort(directions[rows] @ gap_model().directions(partners).T)
        found.closest[side, rows] = products[..., -1]
        found.several[side, rows] = products[..., -_CLOSEST:].mean(-1)
        is_listed = families[rows][..., None] == collocations().family(partners)
        found.listed[side, rows] = is_listed.any(-1) & (lemmas[rows] > 0)
    return found


def _nearby(contests: Contests) -> Array:
    """The places of the nearest content words on both sides, or 0 beyond the sentence."""
    passage = contests.passage
    content, steps = np.append(np.flatnonzero(passage.tree.is_content), 0), np.arange(_REACH)
    left = np.searchsorted(content[:-1], contests.starts[:, None]) - 1 - steps
    right = np.searchsorted(content[:-1], contests.ends[:, None]) + steps
    places = content[np.hstack([left, right]).clip(-1, len(content) - 1)]
    is_inside = passage.sentence_of[places] == passage.sentence_of[contests.starts, None]
    return np.asarray(places * is_inside)


@lru_cache(maxsize=1 << 8)
def _lemmas(partners: tuple[str, ...]) -> Array:
    words = vocabulary()
    return np.array(
        [words.lemma_number(it) or words.entry(it).lemma for it in map(fold, partners) if it] or [0]
    )
