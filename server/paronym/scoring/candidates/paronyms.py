"""Words that may stand for another lemma: curated, affix and letter paronyms."""

from collections.abc import Iterator
from functools import lru_cache

import numpy as np

from paronym.lexicon.curated import Confusion, curated, headwords
from paronym.lexicon.paronym_rules import paronym_verdict
from paronym.lexicon.vocabulary import Trait, vocabulary
from paronym.morphology.homonymy import resolve_word
from paronym.morphology.inflection import inflect_like
from paronym.morphology.readings import Reading, readings
from paronym.ranges import ranges
from paronym.scoring.candidate import Candidate, Origin, Search
from paronym.scoring.error_model import priors
from paronym.scoring.models.candidate_tables import candidate_tables
from paronym.scoring.models.confusion_table import confusion_table, counted_odds, headword_number
from paronym.scoring.passage import Passage
from paronym.storage import Array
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

_inflect = lru_cache(maxsize=1 << 7)(inflect_like)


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
    return _rate(confusion, priors.confusion_odds(confusion))


def curated_rate(confusion: Confusion) -> float:
    """With the counted errors too."""
    return _rate(confusion, counted_odds(confusion))


def _rate(confusion: Confusion, odds: float) -> float:
    lemmas = [headword_number(confusion.written), headword_number(confusion.meant)]
    return float(priors.paronym_rate(odds, *vocabulary().lemma_log_counts[lemmas]))


def _curated(passage: Passage, search: Search) -> Iterator[Candidate]:
    words, confusions = _confusions_in(passage)
    meant, odds, is_ruled = confusion_table().columns(confusions)
    places, counts = passage.word_places[words], vocabulary().lemma_log_counts
    own_counts = counts[passage.words.lemma[places]]
    rates = priors.paronym_rate(odds, own_counts, counts[meant])
    estimates = rates + counts[meant] - own_counts + passage.gain(words, meant)
    passes = search.passes(estimates, _CURATED_MARGIN)
    for row in np.flatnonzero(passes | is_ruled).tolist():
        place, pair = places.item(row), curated().pair(confusions.item(row))
        ruling = paronym_verdict(*passage.locate(place), *pair)
        if passes[row] or (ruling and ruling.wrong):
            confusion = curated().confusion(confusions.item(row))
            members = confusion.written_entry, confusion.meant_entry
            rate, estimate = rates.item(row), estimates.item(row)
            yield Candidate(CURATED, place, 1, "", pair, rate, estimate, ruling, members=members)


def _confusions_in(passage: Passage) -> tuple[Array, Array]:
    """Of every lemma that a word may be a form of: its index in `word_places`, and the row."""
    own = passage.words.at(passage.word_places)
    ambiguous, other_lemmas = vocabulary().other_lemmas(own.form)
    words = np.append(np.arange(len(own.form)), ambiguous)
    owners, rows = confusion_table().of_lemmas(np.append(own.lemma, other_lemmas))
    unseen = [
        (word, lemma)
        for word in np.flatnonzero(own.form < 0).tolist()
        for lemma in vocabulary().parsed_lemmas(passage.keys[passage.word_places[word]])
    ]
    unseen_words = np.array([word for word, _ in unseen], int)
    unseen_owners, unseen_rows = ranges(*curated().rows_of([lemma for _, lemma in unseen]))
    words, rows = (
        np.append(words[owners], unseen_words[unseen_owners]),
        np.append(rows, unseen_rows),
    )
    _, firsts = np.unique(words * len(curated()) + rows, return_index=True)
    return words[firsts], rows[firsts]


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
