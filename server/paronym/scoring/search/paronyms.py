"""Words that may stand for another lemma: curated, affix and letter paronyms."""

from collections.abc import Collection, Iterator
from functools import lru_cache

import numpy as np

from paronym.lexicon.curated import headwords
from paronym.lexicon.vocabulary import vocabulary
from paronym.morphology.homonymy import resolve_word
from paronym.morphology.inflection import inflect_like
from paronym.morphology.readings import Reading, readings
from paronym.scoring import priors
from paronym.scoring.passage import Passage
from paronym.scoring.search.rivals import rivals_in
from paronym.scoring.suspects import Gate, Source, Suspect
from paronym.text.normalising import fold

# What the other evidence may add to the context model. Wider margins catch little more on left-out
# text, and each point doubles the work.
_MARGINS = {Source.CURATED: 4.5, Source.AFFIX: 3.0, Source.LETTER: 3.0}
# No context favours one lemma over another by more than this.
_MOST_GAIN = 12.0
_SAME_SLOT = {"PRTF": "ADJF", "PRTS": "ADVB", "ADJS": "ADVB", "PRED": "ADVB"}
_INFLECTION = frozenset({"nomn", "gent", "datv", "accs", "ablt", "loct", "plur", "femn", "impr"})

_inflect = lru_cache(maxsize=1 << 12)(inflect_like)


def find(
    passage: Passage, gate: Gate, sources: Collection[Source], types_off: frozenset[str]
) -> Iterator[Suspect]:
    for source in filter(sources.__contains__, _MARGINS):
        yield from _find(passage, gate, source, types_off)


def _find(
    passage: Passage, gate: Gate, source: Source, types_off: frozenset[str]
) -> Iterator[Suspect]:
    known, rivals = vocabulary(), rivals_in(passage, source)
    words, meant = rivals.words, rivals.lemmas
    places = passage.word_places[words]
    written = passage.words.lemma[places]
    own_counts, counts = known.lemma_log_counts[written], known.lemma_log_counts[meant]
    rates = priors.paronym_rate(rivals.log_odds, own_counts, counts)
    leads = rates + counts - own_counts + _MARGINS[source]
    rows = np.flatnonzero(gate.may_pass(leads + _MOST_GAIN))
    leads[rows] += passage.gain(words[rows], meant[rows])
    for row in rows[gate.passes(leads[rows])].tolist():
        place = places.item(row)
        if source is Source.CURATED:
            confusion = rivals.confusions[row]
            pair = confusion.written, confusion.meant
            members = confusion.written_entry, confusion.meant_entry
        else:
            pair, members = (known.lemma_text(written[row]), known.lemma_text(meant[row])), None
        reading = _chosen_reading(passage, place, pair[0], types_off)
        form = _inflect(reading, pair[1]) if reading else None
        if form and fold(form) != passage.keys[place]:
            yield Suspect(
                source,
                place,
                1,
                form,
                pair,
                rates[row],
                leads[row],
                reading=reading,
                members=members,
            )


def _chosen_reading(
    passage: Passage, place: int, headword: str, types_off: frozenset[str]
) -> Reading | None:
    """The reading of a word as a form of `headword`, unless the context chose another word."""
    options = readings(passage.keys[place])
    own = [it for it in options if it.lemma == headword or headword in headwords(it)]
    if not own or len(options) == 1:
        return own[0] if own else None
    chosen = resolve_word(*passage.locate(place), types_off).reading
    if chosen.lemma == headword or chosen in own:
        return chosen
    # Context cannot choose between two verbs that share a form, nor an adjective from a participle.
    return next((it for it in own if _slot(it) == _slot(chosen)), None)


def _slot(reading: Reading) -> tuple[str | None, frozenset[str]]:
    return _SAME_SLOT.get(reading.pos or "", reading.pos), reading.grammemes & _INFLECTION
