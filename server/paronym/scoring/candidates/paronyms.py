"""Words that may stand for another lemma: curated, affix and letter paronyms."""

from collections import defaultdict
from collections.abc import Iterator
from functools import cache, lru_cache
from typing import NamedTuple

import numpy as np

from paronym.lexicon.curated import Confusion, confusions, headwords, written_words
from paronym.lexicon.paronym_rules import has_rules, paronym_verdict
from paronym.lexicon.vocabulary import Trait, vocabulary
from paronym.morphology.homonymy import resolve_word
from paronym.morphology.inflection import inflect_like
from paronym.morphology.readings import Reading, readings
from paronym.scoring.candidate import Candidate, Origin, Search
from paronym.scoring.error_model import priors
from paronym.scoring.error_model.counted import counted_errors
from paronym.scoring.models.candidate_tables import candidate_tables
from paronym.scoring.passage import Passage
from paronym.text.normalising import fold

CURATED = Origin("curated", rule="paronym", combiner="paronyms", authority=2)
AFFIX = Origin("affix", rule="paronym", combiner="paronyms")
LETTER = Origin("letter", rule="typo", combiner="paronyms")

# Wider margins catch little more on left-out text, and each point doubles the work.
_CURATED_MARGIN = 4.5
_GENERATED_MARGIN = 2.5
# No context favours one lemma over another by more than this.
_MOST_GAIN = 9.0
_TELLING_TRAITS = Trait.IN_DICTIONARY | Trait.NAME | Trait.FUNCTION_WORD
_SAME_SLOT = {"PRTF": "ADJF", "PRTS": "ADVB", "ADJS": "ADVB", "PRED": "ADVB"}
_INFLECTION = frozenset({"nomn", "gent", "datv", "accs", "ablt", "loct", "plur", "femn", "impr"})

_inflect = lru_cache(maxsize=1 << 10)(inflect_like)


class _Paronym(NamedTuple):
    lemma: int
    odds: float
    has_rules: bool
    confusion: Confusion


def find(passage: Passage, search: Search) -> Iterator[Candidate]:
    found = [*_curated(passage, search)] if search.wants(CURATED) else []
    for origin in filter(search.wants, (AFFIX, LETTER)):
        found += _generated(passage, search, origin)
    for candidate in found:
        written, meant = candidate.pair
        candidate.reading = _chosen_reading(passage, candidate.place, written, search)
        form = _inflect(candidate.reading, meant) if candidate.reading else None
        if form and fold(form) != passage.keys[candidate.place]:
            candidate.replacement = form
            yield candidate


def listed_rate(confusion: Confusion) -> float:
    """log P(written | meant) by the group alone."""
    lemmas = [headword_number(confusion.written), headword_number(confusion.meant)]
    odds = priors.confusion_odds(confusion)
    return float(priors.paronym_rate(odds, *vocabulary().lemma_log_counts[lemmas]))


def curated_rate(confusion: Confusion) -> float:
    counted = counted_errors().paronym_factor(confusion.meant, confusion.written)
    return listed_rate(confusion) + counted


def _curated(passage: Passage, search: Search) -> Iterator[Candidate]:
    rows = [
        (word, paronym)
        for word, place in enumerate(passage.word_places.tolist())
        for paronym in _paronyms_of_form(passage.keys[place])
    ]
    if not rows:
        return
    words, meant, odds, is_ruled = map(
        np.array, zip(*[(at, *it[:3]) for at, it in rows], strict=True)
    )
    places, counts = passage.word_places[words], vocabulary().lemma_log_counts
    own_counts = counts[passage.words.lemma[places]]
    rates = priors.paronym_rate(odds, own_counts, counts[meant])
    estimates = rates + counts[meant] - own_counts + passage.gain(words, meant)
    passes = search.passes(estimates, _CURATED_MARGIN)
    for row in np.flatnonzero(passes | is_ruled).tolist():
        place, confusion = places.item(row), rows[row][1].confusion
        pair = confusion.written, confusion.meant
        ruling = paronym_verdict(*passage.locate(place), *pair)
        if passes[row] or (ruling and ruling.wrong):
            members = confusion.written_entry, confusion.meant_entry
            rate, estimate = rates.item(row), estimates.item(row)
            yield Candidate(CURATED, place, 1, "", pair, rate, estimate, ruling, members=members)


def _generated(passage: Passage, search: Search, origin: Origin) -> Iterator[Candidate]:
    known, own = vocabulary(), passage.words.at(passage.word_places)
    is_common_word = own.traits & _TELLING_TRAITS == Trait.IN_DICTIONARY
    words, meant, rates = candidate_tables()[origin.name](own.lemma * is_common_word)
    estimates = rates + known.lemma_log_counts[meant] - known.lemma_log_counts[own.lemma[words]]
    rows = np.flatnonzero(search.may_pass(estimates, _MOST_GAIN + _GENERATED_MARGIN))
    estimates[rows] += passage.gain(words[rows], meant[rows])
    for row in rows[search.passes(estimates[rows], _GENERATED_MARGIN)].tolist():
        place = passage.word_places.item(words[row])
        pair = known.lemma_text(own.lemma[words[row]]), known.lemma_text(meant[row])
        yield Candidate(origin, place, 1, "", pair, rates.item(row), estimates.item(row))


@lru_cache(maxsize=1 << 12)
def _paronyms_of_form(key: str) -> tuple[_Paronym, ...]:
    """Those of every lemma that the word may be a form of."""
    known, by_lemma = vocabulary(), _headwords_by_lemma()
    entry = known.entry(key)
    names = [name for lemma in known.lemmas_of(entry) for name in by_lemma.get(lemma, ())]
    if entry.form < 0:
        names += [reading.lemma for reading in readings(key)]
    return tuple(it for name in dict.fromkeys(names) for it in _paronyms_of_headword(name))


@lru_cache(maxsize=1 << 10)
def _paronyms_of_headword(name: str) -> tuple[_Paronym, ...]:
    return tuple(
        _Paronym(headword_number(it.meant), _odds(it), has_rules(it.written, it.meant), it)
        for it in confusions(name)
    )


def _odds(confusion: Confusion) -> float:
    counted = counted_errors().paronym_factor(confusion.meant, confusion.written)
    return priors.confusion_odds(confusion) + counted


def headword_number(headword: str) -> int:
    """A participle or a plural that is a headword counts under its verb or its singular."""
    return vocabulary().lemma_number(headword) or vocabulary().entry(headword).lemma


@cache
def _headwords_by_lemma() -> dict[int, list[str]]:
    known, found = vocabulary(), defaultdict(list)
    for word in written_words():
        as_form = known.form_lemma.item(known.forms[word]) if word in known.forms else 0
        for number in {known.lemma_number(word), as_form} - {0}:
            found[number].append(word)
    return dict(found)


def _chosen_reading(passage: Passage, place: int, headword: str, search: Search) -> Reading | None:
    """The reading of a word as a form of `headword`, unless the context chose another word."""
    options = readings(passage.keys[place])
    own = [it for it in options if it.lemma == headword or headword in headwords(it)]
    if not own or len(options) == 1:
        return own[0] if own else None
    chosen = resolve_word(*passage.locate(place), search.homonym_types_off).reading
    if chosen.lemma == headword or chosen in own:
        return chosen
    # Context cannot choose between two verbs that share a form, nor an adjective from a participle.
    return next((it for it in own if _slot(it) == _slot(chosen)), None)


def _slot(reading: Reading) -> tuple[str | None, frozenset[str]]:
    return _SAME_SLOT.get(reading.pos or "", reading.pos), reading.grammemes & _INFLECTION
