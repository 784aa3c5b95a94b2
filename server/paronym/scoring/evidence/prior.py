"""What is known before the context is: the rate of the error, and how common both words are."""

import numpy as np

from paronym.lexicon.vocabulary import Trait, vocabulary
from paronym.scoring.contests import NO_TOKEN, Contests, Features, own_and_gain
from paronym.scoring.models.gap_model import gap_model

# The vocabulary drops what it has seen once, so below this a count says nothing more.
_LEAST_LOG_COUNT = float(np.log(2))


def measure(contests: Contests) -> Features:
    spans, words = contests.spans, contests.spans.words
    frequency = {
        "form count": np.maximum(words.log_count, _LEAST_LOG_COUNT),
        "lemma count": vocabulary().lemma_log_counts[words.lemma] * (words.lemma > 0),
        "has a vector": gap_model().has_vector(words.lemma),
        "is a function word": words.traits & Trait.FUNCTION_WORD > 0,
        "has several lemmas": words.traits & Trait.SEVERAL_LEMMAS > 0,
        "is a phrase": spans.last != NO_TOKEN,
        "is modelled": spans.modelled,
    }
    return own_and_gain(frequency) | {
        "rate": np.array([it.prior for it in contests.candidates]),
        "is generated": np.array([it.origin.is_generated for it in contests.candidates]),
    }
