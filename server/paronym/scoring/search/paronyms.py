"""Words that may stand for another lemma: curated, affix and letter paronyms."""

from collections.abc import Collection, Iterator
from functools import cache, lru_cache
from typing import NamedTuple

import numpy as np

from paronym.lexicon.affixes import affix_paronyms
from paronym.lexicon.curated import Confusion, confusions, keys_of, written_words
from paronym.lexicon.letters import letter_paronyms
from paronym.lexicon.vocabulary import Trait, vocabulary
from paronym.morphology.homonymy import resolve_word
from paronym.morphology.inflection import inflect_like
from paronym.morphology.readings import Reading, readings
from paronym.scoring import priors
from paronym.scoring.passage import Passage
from paronym.scoring.search.spreading import spread
from paronym.scoring.suspects import Gate, Source, Suspect
from paronym.storage import Array
from paronym.text.normalising import fold

# Partners and collocations know a curated word better than the context model does.
_MARGINS = {Source.CURATED: 4.0, Source.AFFIX: 1.5, Source.LETTER: 1.5}
# No context favours one lemma over another by more than this.
_MOST_GAIN = 12.0

_inflect = lru_cache(maxsize=1 << 12)(inflect_like)


class _Rivals(NamedTuple):
    """What one word may stand for, from one source."""

    # A row for each: the lemma's number, and the log-odds before any context is seen.
    table: Array
    confusions: tuple[Confusion, ...] = ()


_NONE = _Rivals(np.zeros((0, 2)))


def find(
    passage: Passage, gate: Gate, sources: Collection[Source], types_off: frozenset[str]
) -> Iterator[Suspect]:
    keys = [passage.keys[place] for place in passage.word_places.tolist()]
    log_counts = vocabulary().lemma_log_counts
    for source in filter(sources.__contains__, _MARGINS):
        rivals = list(map(_RIVALS[source], keys))
        words, ranks, table = spread([it.table for it in rivals])
        hopeful = gate.may_pass(table[:, 1] + _MOST_GAIN)
        words, ranks, table = words[hopeful], ranks[hopeful], table[hopeful]
        lemmas, odds = table[:, 0].astype(int), table[:, 1]
        leads = odds + passage.gain(words, lemmas) + _MARGINS[source]
        for row in np.flatnonzero(gate.passes(leads)).tolist():
            place = passage.word_places.item(words[row])
            own = passage.words.lemma.item(place)
            confusion = (
                rivals[words[row]].confusions[ranks[row]] if source is Source.CURATED else None
            )
            if confusion:
                pair = confusion.written, confusion.meant
            else:
                pair = vocabulary().lemma_text(own), vocabulary().lemma_text(lemmas[row])
            reading = chosen_reading(passage, place, pair[0], types_off)
            form = reading and _inflect(reading, pair[1])
            if form and fold(form) != passage.keys[place]:
                prior = odds[row] + log_counts[own] - log_counts[lemmas[row]]
                members = confusion and (confusion.written_entry, confusion.meant_entry)
                yield Suspect(source, place, 1, form, pair, prior, leads[row], 0, reading, members)


def chosen_reading(
    passage: Passage, place: int, headword: str, types_off: frozenset[str]
) -> Reading | None:
    """The reading of a word as a form of `headword`, unless the context chose another word."""
    options = readings(passage.keys[place])
    if len(options) == 1:
        return options[0] if headword in keys_of(options[0]) else None
    chosen = resolve_word(*passage.locate(place), types_off).reading
    # Context cannot choose between two verbs that share a form, nor an adjective from a participle.
    alike = (it for it in options if _slot(it) == _slot(chosen))
    return next((it for it in (chosen, *alike) if headword in keys_of(it)), None)


_SAME_SLOT = {"PRTF": "ADJF", "PRTS": "ADVB", "ADJS": "ADVB", "PRED": "ADVB"}
_INFLECTION = frozenset({"nomn", "gent", "datv", "accs", "ablt", "loct", "plur", "femn", "impr"})


def _slot(reading: Reading) -> tuple[str | None, frozenset[str]]:
    return _SAME_SLOT.get(reading.pos or "", reading.pos), reading.grammemes & _INFLECTION


@lru_cache(maxsize=1 << 15)
def _curated_rivals(key: str) -> _Rivals:
    entry = vocabulary().entry(key)
    if entry.lemma not in _curated_lemmas() and not entry.traits & Trait.SEVERAL_LEMMAS.value:
        return _NONE
    names = dict.fromkeys(name for reading in readings(key) for name in keys_of(reading))
    found = tuple(confusion for name in names for confusion in confusions(name))
    if not found:
        return _NONE
    meant = [_lemma_number(confusion.meant) for confusion in found]
    odds = np.array([priors.confusion_odds(confusion) for confusion in found])
    return _Rivals(_table(entry.lemma, meant, odds), found)


@lru_cache(maxsize=1 << 15)
def _affix_rivals(key: str) -> _Rivals:
    return _generated_rivals(Source.AFFIX, _content_lemma(key))


@lru_cache(maxsize=1 << 15)
def _letter_rivals(key: str) -> _Rivals:
    return _generated_rivals(Source.LETTER, _content_lemma(key))


_RIVALS = {
    Source.CURATED: _curated_rivals,
    Source.AFFIX: _affix_rivals,
    Source.LETTER: _letter_rivals,
}


def _content_lemma(key: str) -> int:
    entry = vocabulary().entry(key)
    telling = entry.traits & _TELLING_TRAITS
    return entry.lemma if telling == Trait.IN_DICTIONARY.value else 0


_TELLING_TRAITS = (Trait.IN_DICTIONARY | Trait.NAME | Trait.FUNCTION_WORD).value


@lru_cache(maxsize=1 << 15)
def _generated_rivals(source: Source, number: int) -> _Rivals:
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
    meant = list(filter(None, map(vocabulary().lemma_number, others)))
    return _Rivals(_table(number, meant, priors.source_odds(source))) if meant else _NONE


def _table(written: int, meant: list[int], odds: Array | float) -> Array:
    log_counts = vocabulary().lemma_log_counts
    table = np.empty((len(meant), 2), np.float32)
    table[:, 0] = meant
    table[:, 1] = odds + priors.paronym_lift(log_counts[written], log_counts[meant])
    return table


def _lemma_number(headword: str) -> int:
    """A participle or a plural that is a headword counts under its verb or its singular."""
    return vocabulary().lemma_number(headword) or vocabulary().entry(headword).lemma


@cache
def _curated_lemmas() -> frozenset[int]:
    words = vocabulary()
    return frozenset(
        number
        for word in written_words()
        for number in (words.lemma_number(word), words.entry(word).lemma)
    )
