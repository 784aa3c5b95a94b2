"""For a word, the other lemmas that it may stand for, as numbers of the vocabulary."""

from collections import defaultdict
from collections.abc import Iterable
from functools import cache, lru_cache, partial
from typing import NamedTuple

import numpy as np

from paronym.lexicon.affixes import affix_paronyms
from paronym.lexicon.curated import Confusion, confusions, written_words
from paronym.lexicon.letters import letter_paronyms
from paronym.lexicon.vocabulary import Trait, vocabulary
from paronym.morphology.readings import readings
from paronym.scoring import priors
from paronym.scoring.passage import Passage
from paronym.scoring.search.spreading import CandidateTable
from paronym.scoring.suspects import Source
from paronym.storage import Array

_TELLING_TRAITS = Trait.IN_DICTIONARY | Trait.NAME | Trait.FUNCTION_WORD

_Rival = tuple[int, float, Confusion]


class Rivals(NamedTuple):
    """A row for each rival of each word of a passage."""

    # Indices into `word_places`.
    words: Array
    lemmas: Array
    log_odds: Array | float
    # For curated rivals only.
    confusions: list[Confusion]


def rivals_in(passage: Passage, source: Source) -> Rivals:
    places = passage.word_places
    lemmas, traits = passage.words.lemma[places], passage.words.traits[places]
    if source is not Source.CURATED:
        is_common_word = traits & _TELLING_TRAITS == Trait.IN_DICTIONARY
        return Rivals(*_generated(source)(lemmas * is_common_word), priors.source_odds(source), [])
    worth = np.flatnonzero(_curated_lemmas()[lemmas] | (traits & Trait.SEVERAL_LEMMAS > 0))
    rows = [
        (word, *rival)
        for word, place in zip(worth.tolist(), places[worth].tolist(), strict=True)
        for rival in _curated(passage.keys[place])
    ]
    words, meant, odds = (np.array([row[at] for row in rows]) for at in range(3))
    return Rivals(words.astype(int), meant.astype(int), odds, [row[3] for row in rows])


@lru_cache(maxsize=1 << 14)
def _curated(key: str) -> tuple[_Rival, ...]:
    """Those of every lemma that the word may be a form of."""
    words, by_lemma = vocabulary(), _headwords_by_lemma()
    entry = words.entry(key)
    names = list(by_lemma.get(entry.lemma, ()))
    if entry.traits & Trait.SEVERAL_LEMMAS:
        for lemma in dict.fromkeys(reading.lemma for reading in readings(key)):
            number = words.lemma_number(lemma)
            names += by_lemma.get(number, ()) if number else [lemma]
    return tuple(rival for name in dict.fromkeys(names) for rival in _of_headword(name))


@lru_cache(maxsize=1 << 13)
def _of_headword(name: str) -> tuple[_Rival, ...]:
    words = vocabulary()
    # A participle or a plural that is a headword counts under its verb or its singular.
    return tuple(
        (words.lemma_number(it.meant) or words.entry(it.meant).lemma, priors.confusion_odds(it), it)
        for it in confusions(name)
    )


@cache
def _generated(source: Source) -> CandidateTable:
    return CandidateTable(len(vocabulary().lemma_log_counts), partial(_known_paronyms, source))


def _known_paronyms(source: Source, number: int) -> list[int]:
    paronyms = _unlike_affix_paronyms if source is Source.AFFIX else letter_paronyms
    found = paronyms(vocabulary().lemma_text(number)) if number else ()
    return list(filter(None, map(vocabulary().lemma_number, found)))


def _unlike_affix_paronyms(lemma: str) -> Iterable[str]:
    """Where a synonym, an antonym or the other aspect fits, so does the word itself."""
    found = affix_paronyms(lemma)
    return (it.word for it in found if not (it.synonym or it.antonym or it.aspect_partner))


@cache
def _curated_lemmas() -> Array:
    return np.isin(np.arange(len(vocabulary().lemma_log_counts)), list(_headwords_by_lemma()))


@cache
def _headwords_by_lemma() -> dict[int, list[str]]:
    words, found = vocabulary(), defaultdict(list)
    for word in written_words():
        as_form = words.form_lemma.item(words.forms[word]) if word in words.forms else 0
        for number in {words.lemma_number(word), as_form} - {0}:
            found[number].append(word)
    return dict(found)
