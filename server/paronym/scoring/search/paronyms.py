"""Words that may stand for another lemma: curated, affix and letter paronyms."""

from collections.abc import Collection, Iterator
from functools import lru_cache

import numpy as np

from paronym.lexicon.curated import headwords
from paronym.lexicon.vocabulary import Trait, vocabulary
from paronym.morphology.homonymy import resolve_word
from paronym.morphology.inflection import inflect_like
from paronym.morphology.readings import Reading, readings
from paronym.scoring import priors
from paronym.scoring.passage import Passage
from paronym.scoring.search.rivals import Rivals, curated_rivals, generated_rivals
from paronym.scoring.search.spreading import spread
from paronym.scoring.suspects import Gate, Source, Suspect
from paronym.text.normalising import fold

# Partners and collocations know a curated word better than the context model does.
_MARGINS = {Source.CURATED: 3.5, Source.AFFIX: 1.0, Source.LETTER: 1.0}
# No context favours one lemma over another by more than this.
_MOST_GAIN = 12.0
_TELLING_TRAITS = Trait.IN_DICTIONARY | Trait.NAME | Trait.FUNCTION_WORD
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
    known, rivals = vocabulary(), _rivals(passage, source)
    words, ranks, table = spread([it.table for it in rivals])
    places, meant = passage.word_places[words], table[:, 0].astype(int)
    written = passage.words.lemma[places]
    own_counts, counts = known.lemma_log_counts[written], known.lemma_log_counts[meant]
    rates = priors.paronym_rate(table[:, 1], own_counts, counts)
    leads = rates + counts - own_counts + _MARGINS[source]
    rows = np.flatnonzero(gate.may_pass(leads + _MOST_GAIN))
    leads[rows] += passage.gain(words[rows], meant[rows])
    for row in rows[gate.passes(leads[rows])].tolist():
        place = places.item(row)
        if source is Source.CURATED:
            confusion = rivals[words[row]].confusions[ranks[row]]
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


def _rivals(passage: Passage, source: Source) -> list[Rivals]:
    places = passage.word_places
    if source is Source.CURATED:
        return [curated_rivals(passage.keys[place]) for place in places.tolist()]
    is_common_word = passage.words.traits[places] & _TELLING_TRAITS == Trait.IN_DICTIONARY
    lemmas, which = np.unique(passage.words.lemma[places] * is_common_word, return_inverse=True)
    distinct = [generated_rivals(source, lemma) for lemma in lemmas.tolist()]
    return [distinct[at] for at in which.tolist()]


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
