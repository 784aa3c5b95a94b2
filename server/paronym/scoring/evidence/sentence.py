"""Signs that the models may misread the place: numerals, unknown words, a long sentence."""

import numpy as np

from paronym.lexicon.grammar_masks import grammar_masks
from paronym.lexicon.vocabulary import vocabulary
from paronym.scoring.contests import Contests, Features
from paronym.scoring.models.gap_model import gap_model
from paronym.storage import Array
from paronym.text.tokens import NUMBER

_REACH = 3


def measure(contests: Contests) -> Features:
    passage, starts = contests.passage, contests.starts
    words, sentences = passage.words, passage.sentence_of[starts]
    firsts = np.array(passage.first_places)[sentences]
    lasts = firsts + passage.lengths[sentences] - 3
    steps = np.arange(1, _REACH + 1)
    before = np.maximum(starts[:, None] - steps, firsts[:, None] - 1)
    after = np.minimum(contests.ends[:, None] - 1 + steps, lasts[:, None] + 1)

    def is_any(*keys: str) -> Array:
        lemmas = [vocabulary().entry(it).lemma for it in keys]
        return np.asarray((words.lemma[:, None] == lemmas).any(1))

    signs = {
        "numeral": is_any(NUMBER) | grammar_masks().is_numeral[words.grammar],
        "quotation": is_any('"', "(", ")"),
        "unknown": ~gap_model().has_vector(words.lemma),
        "conjunction": is_any("и", "или", ","),
    }
    features = {
        "length": np.log(passage.lengths[sentences]),
        "is first": starts == firsts,
    }
    for name, is_sign in signs.items():
        features[f"{name} before"] = (is_sign[before] / steps).max(1)
        features[f"{name} after"] = (is_sign[after] / steps).max(1)
    return features
