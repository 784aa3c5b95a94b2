"""A preposition in the wrong form for the next sound: «о ошибке», «в время», «со другом»."""

import re
from collections.abc import Iterator
from functools import cache
from math import log
from typing import NamedTuple

import numpy as np

from paronym.lexicon.vocabulary import Trait, vocabulary
from paronym.scoring.candidate import Candidate, Origin, Search
from paronym.scoring.models.ngrams import ngrams
from paronym.scoring.passage import Passage
from paronym.storage import SOURCES, read_toml

PREPOSITION = Origin("preposition", rule="ending", combiner=None, authority=1, may_be_a_term=False)

# A spelling with more than this share of a phrase's uses in the corpus is a variant, not an error.
_VARIANT_SHARE = 0.03
# Shorter words are letters and abbreviations, which are not read as they are written.
_SHORTEST_WORD = 2


class _Form(NamedTuple):
    meant: str
    before: re.Pattern[str]
    log_odds: float


def find(passage: Passage, search: Search) -> Iterator[Candidate]:
    if not search.wants(PREPOSITION):
        return
    keys, forms = passage.keys, _forms()
    for place in passage.places_of(forms):
        form = forms[keys[place]]
        if form.before.match(keys[place + 1]) and _is_plain_word(passage, place + 1):
            both = np.array([vocabulary().forms[it] for it in (keys[place], form.meant)])
            own, other = ngrams().pairs(both, passage.words.form[[place + 1] * 2]).tolist()
            odds = log(_VARIANT_SHARE * (other + 1) / own) if own else form.log_odds
            pair = keys[place], form.meant
            yield Candidate(PREPOSITION, place, 1, form.meant, pair, log(_VARIANT_SHARE), odds)


def _is_plain_word(passage: Passage, place: int) -> bool:
    tokens, index = passage.locate(place)
    if index == len(tokens) or not tokens[index].text.islower():
        return False
    is_known = passage.words.traits[place] & Trait.IN_DICTIONARY
    key = passage.keys[place]
    return bool(is_known) and len(key) >= _SHORTEST_WORD and not vocabulary().is_abbreviation(key)


@cache
def _forms() -> dict[str, _Form]:
    return {
        it["written"]: _Form(it["meant"], re.compile(it["before"]), log(it["odds"]))
        for it in read_toml(SOURCES / "prepositions.toml")["form"]
    }
