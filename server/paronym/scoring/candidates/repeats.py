"""A word typed twice: «нажмите на на кнопку». Some repeats are meant: «да да», «еле еле»."""

from collections.abc import Iterator
from math import exp, log

import numpy as np

from paronym.lexicon.vocabulary import vocabulary
from paronym.morphology.standard import standard_readings
from paronym.scoring.candidate import Candidate, Origin, Search
from paronym.scoring.error_model import priors
from paronym.scoring.error_model.counted import counted_errors
from paronym.scoring.models.ngrams import ngrams
from paronym.scoring.passage import Passage

REPEAT = Origin("repeat", rule="typo", combiner=None, authority=1, may_be_a_term=False)

# A reading less likely than this is no reason to think that the two are different words.
_LEAST_SCORE = 0.05


def find(passage: Passage, search: Search) -> Iterator[Candidate]:
    if not search.wants(REPEAT):
        return
    places, rate = passage.word_places, counted_errors().repeat_rate()
    for place in places[passage.numbers[places] == passage.numbers[places + 1]].tolist():
        if _is_plain_pair(passage, place):
            key = passage.keys[place]
            estimate = rate - log(_deliberate_share(key))
            yield Candidate(REPEAT, place, 2, key, (f"{key} {key}", key), rate, estimate)


def _is_plain_pair(passage: Passage, place: int) -> bool:
    """Three in a row are a chant, letters spell a word, and a capital begins a name."""
    tokens, index = passage.locate(place)
    first, second = tokens[index : index + 2]
    around = passage.keys[place - 1], passage.keys[place + 2]
    if first.key in around or all(
        len(key) == 1 and key.isalpha() for key in (first.key, around[1])
    ):
        return False
    if not vocabulary().is_word(first.key) or vocabulary().is_abbreviation(first.key):
        return False
    return second.text.islower() and (index == 0 or first.text.islower())


def _deliberate_share(key: str) -> float:
    """Of the word's uses. The corpus has slips too, so only its repeats beyond their rate count."""
    entry = vocabulary().entry(key)
    seen = ngrams().pairs(*np.full((2, 1), entry.form)).item() / exp(entry.log_count)
    parts = {it.pos for it in standard_readings(key) if it.score >= _LEAST_SCORE}
    usual = (priors.deliberate_repeats(key, part) for part in parts or [None])
    return max(float(seen) - priors.repeats_in_corpus(), *usual)
