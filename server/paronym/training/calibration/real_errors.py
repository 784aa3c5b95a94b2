"""Proofreaders' edits as examples. Real errors differ from injected ones in kind and place."""

from collections import Counter
from math import sqrt

import numpy as np

from paronym.scoring.models.counts import hash_keys
from paronym.text.tokens import tokenize
from paronym.training.calibration.injection import Error
from paronym.training.corpus import load_corpus
from paronym.training.errors.edits import REPEAT_POWER, RealEdit, read_edits
from paronym.training.inputs import Inputs

_FAMILIES = {"ending": "endings", "typo": "typos", "paronym": "paronyms", "spacing": "homophones"}
# Past this many edits, a source gets less say for each further one.
_FULL_SAY = 150
# A source is in the corpus if this share of its sentences begin as one there does.
_LEAST_SHARED = 0.05
_OPENING = 8


def real_errors(inputs: Inputs, *, test: bool) -> list[Error]:
    """From the sources whose corrected text the models have not read."""
    edits = [it for it in read_edits(inputs) if it.isolated and it.kind in _FAMILIES]
    read = _sources_in_corpus(inputs, edits)
    edits = [it for it in edits if it.source not in read and it.is_left_out == test]
    by_source = Counter(it.source for it in edits)
    repeats = Counter((it.source, it.written, it.meant) for it in edits)
    return [
        Error(
            tokens=tokenize(it.text),
            family="tsya" if _is_tsya(it) else _FAMILIES[it.kind],
            index=len(tokenize(it.text[: it.start])),
            meant=it.meant,
            weight=repeats[it.source, it.written, it.meant] ** (REPEAT_POWER - 1)
            / sqrt(max(1, by_source[it.source] / _FULL_SAY)),
        )
        for it in edits
    ]


def _is_tsya(edit: RealEdit) -> bool:
    return edit.written.replace("ться", "тся") == edit.meant.replace("ться", "тся")


def _sources_in_corpus(inputs: Inputs, edits: list[RealEdit]) -> set[str]:
    corpus = load_corpus(inputs)
    starts = np.flatnonzero(corpus.tokens[:-_OPENING] == 0) + 1
    known = hash_keys(*(corpus.tokens[starts + at] for at in range(_OPENING)))
    numbers = {key: number for number, key in enumerate(corpus.keys)}
    openings = {
        (it.source, *(numbers.get(token.key, -1) for token in tokens[:_OPENING]))
        for it in edits
        if len(tokens := tokenize(it.text)) >= _OPENING
    }
    sources, *columns = map(np.array, zip(*openings, strict=True))
    is_known = np.isin(hash_keys(*columns), known)
    return {it for it in set(sources) if is_known[sources == it].mean() >= _LEAST_SHARED}
