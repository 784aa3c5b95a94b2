"""For a word, the other lemmas that it may stand for, as numbers of the vocabulary."""

from collections import defaultdict
from functools import cache, lru_cache
from typing import NamedTuple

import numpy as np

from paronym.lexicon.affixes import affix_paronyms
from paronym.lexicon.curated import Confusion, confusions, written_words
from paronym.lexicon.letters import letter_paronyms
from paronym.lexicon.vocabulary import Trait, vocabulary
from paronym.morphology.readings import readings
from paronym.scoring import priors
from paronym.scoring.suspects import Source
from paronym.storage import Array


class Rivals(NamedTuple):
    # A row for each: the lemma's number, and the pair's log-odds.
    table: Array
    # For curated rivals only.
    confusions: tuple[Confusion, ...] = ()


_NONE = Rivals(np.zeros((0, 2), np.float32))


@lru_cache(maxsize=1 << 15)
def curated_rivals(key: str) -> Rivals:
    """Those of every lemma that the word may be a form of."""
    words, by_lemma = vocabulary(), _headwords_by_lemma()
    entry = words.entry(key)
    names = list(by_lemma.get(entry.lemma, ())) if entry.lemma else []
    if entry.traits & Trait.SEVERAL_LEMMAS:
        for lemma in dict.fromkeys(reading.lemma for reading in readings(key)):
            number = words.lemma_number(lemma)
            names += by_lemma.get(number, ()) if number else [lemma]
    return _rivals_of_headwords(tuple(dict.fromkeys(names))) if names else _NONE


@lru_cache(maxsize=1 << 15)
def generated_rivals(source: Source, number: int) -> Rivals:
    """The affix or letter paronyms of a lemma that the corpus has met; none for number 0."""
    if not number:
        return _NONE
    lemma = vocabulary().lemma_text(number)
    if source is Source.AFFIX:
        # Where one of these fits so does the other, and context cannot say which was meant.
        others = [
            it.word
            for it in affix_paronyms(lemma)
            if not (it.synonym or it.antonym or it.aspect_partner)
        ]
    else:
        others = list(letter_paronyms(lemma))
    odds = priors.source_odds(source)
    rows = [(meant, odds) for meant in map(vocabulary().lemma_number, others) if meant]
    return Rivals(np.array(rows, np.float32)) if rows else _NONE


@lru_cache(maxsize=1 << 13)
def _rivals_of_headwords(names: tuple[str, ...]) -> Rivals:
    found = tuple(confusion for name in names for confusion in confusions(name))
    rows = [(_lemma_number(it.meant), priors.confusion_odds(it)) for it in found]
    return Rivals(np.array(rows, np.float32), found) if rows else _NONE


def _lemma_number(headword: str) -> int:
    """A participle or a plural that is a headword counts under its verb or its singular."""
    return vocabulary().lemma_number(headword) or vocabulary().entry(headword).lemma


@cache
def _headwords_by_lemma() -> dict[int, list[str]]:
    words, found = vocabulary(), defaultdict(list)
    for word in written_words():
        as_form = words.form_lemma.item(words.forms[word]) if word in words.forms else 0
        for number in {words.lemma_number(word), as_form} - {0} or {words.entry(word).lemma}:
            found[number].append(word)
    return dict(found)
