"""Collocations of a word's derivational family: «выплатить премию» speaks for «выплата премии»."""

import numpy as np

from paronym.scoring.contests import Contests, Features, Spans


def measure(contests: Contests) -> Features:
    def collocations(spans: Spans) -> Features:
        counts, pmis = contests.associations(spans)["families"]
        return {"PMI": pmis.sum(1), "best PMI": pmis.max(1), "count": np.log1p(counts.max(1))}

    return contests.both_sides(collocations)
