"""Collocations of a word's derivational family: «выплатить премию» speaks for «выплата премии»."""

import numpy as np

from paronym.scoring.contests import Contests, Features, own_and_gain


def measure(contests: Contests) -> Features:
    counts, pmis = contests.associations["families"]
    return own_and_gain(
        {"PMI": pmis.sum(-1), "best PMI": pmis.max(-1), "count": np.log1p(counts.max(-1))}
    )
