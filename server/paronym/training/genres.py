"""How much each part of the corpus is like what users write. It is half fiction, much of it old."""

import numpy as np

from paronym.storage import Array

# By the start of a file's name.
_LIKENESS = {"tech": 1.0, "science": 1.0, "wiki": 1.0, "sentences": 0.5, "news": 0.4, "legal": 0.9}
_LIKENESS |= {"tech-microsoft": 0.45, "speech": 0.25, "encyclopedia": 0.3}
_LIKENESS |= {"news-moldova": 0.2, "fiction-scifi": 0.25, "fiction-20c": 0.4}
_OTHERS = 0.14


def likeness(file: str) -> float:
    starts = [start for start in _LIKENESS if file.startswith(start)]
    return _LIKENESS[max(starts, key=len)] if starts else _OTHERS


def weighted_counts(tokens: Array, files: dict[str, int]) -> Array:
    """For each key, its count with each file weighed by its likeness."""
    size, starts = tokens.max() + 1, [0, *files.values()]
    counts = (
        likeness(name) * np.bincount(tokens[start:end], minlength=size)
        for start, (name, end) in zip(starts, files.items(), strict=False)
    )
    return np.asarray(sum(counts))
