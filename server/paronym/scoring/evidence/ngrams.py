"""Runs of two and three word forms: set phrases, and government word by word."""

import numpy as np

from paronym.scoring.contests import NO_TOKEN, Contests, Features, own_and_gain
from paronym.scoring.models.counts import pmi
from paronym.scoring.models.ngrams import ngrams
from paronym.storage import Array


def measure(contests: Contests) -> Features:
    words, spans = contests.passage.words, contests.spans
    before, after = np.array([contests.starts - 1] * 2), np.array([contests.ends] * 2)
    first, last, is_single = spans.first, spans.last, spans.last == NO_TOKEN
    end = np.where(is_single, first, last)
    left, right = words.form[before], words.form[after]
    # Beyond an edge stands the next sentence's edge, and no run holds two edges.
    far_left, far_right = words.form[before - 1], words.form[(after + 1) % len(words.form)]
    left_pair, right_pair, far_left_pair, far_right_pair = ngrams().pairs(
        np.array([left, end, far_left, right]), np.array([first, right, left, far_right])
    )
    left_phrase, right_phrase, left_triple, right_triple, around = ngrams().triples(
        np.array([left, first, far_left, end, left]),
        np.array([first, last, left, right, first]),
        np.array([last, right, first, far_right, right]),
    )
    with_left = np.where(is_single, left_pair, left_phrase)
    with_right = np.where(is_single, right_pair, right_phrase)
    left_count, right_count = np.exp(words.log_count[before]), np.exp(words.log_count[after])
    own_count = np.exp(spans.words.log_count)
    share = own_count / np.exp(ngrams().log_total)
    seen_and_expected = {
        "left pair": (with_left, left_count * share),
        "right pair": (with_right, right_count * share),
        "left triple": (left_triple, far_left_pair * left_pair / left_count),
        "right triple": (right_triple, far_right_pair * right_pair / right_count),
        "around": (is_single * around, is_single * with_left * with_right / own_count),
    }
    measures: dict[str, Array] = {}
    for name, (seen, expected) in seen_and_expected.items():
        measures |= {f"{name} count": np.log1p(seen), f"{name} PMI": pmi(seen, expected)}
    return own_and_gain(measures)
