"""Words of a project's own groups. The corpus may not know them, so their contexts decide."""

from collections.abc import Iterator, Sequence
from functools import lru_cache

from paronym.findings import GroupMember
from paronym.lexicon.project_groups import all_forms
from paronym.lexicon.vocabulary import vocabulary
from paronym.morphology.homonymy import resolve_word
from paronym.morphology.inflection import inflect_like
from paronym.morphology.paradigms import guessed_paradigms, paradigms
from paronym.morphology.readings import Reading
from paronym.scoring.candidate import Candidate, Origin, Search
from paronym.scoring.error_model import priors
from paronym.scoring.passage import Passage
from paronym.text.normalising import fold
from paronym.text.tokens import Token, tokenize

PROJECT = Origin("project", rule="paronym", combiner="paronyms", authority=3, may_be_a_term=False)

# The log-odds that a context word gives from the next token, and what is left after each further.
_CONTEXT_ODDS = 8.0
_FADING = 0.9


def find(passage: Passage, search: Search) -> Iterator[Candidate]:
    confusions = search.project_groups.confusions
    if not confusions or not search.wants(PROJECT):
        return
    odds = priors.paronym_odds(PROJECT.name)
    for place in passage.word_places.tolist():
        for written, meant, note in confusions.get(passage.keys[place], ()):
            tokens, index = passage.locate(place)
            pair = fold(written.word), fold(meant.word)
            reading = _reading(tokens, index, pair[0])
            form = inflect_like(reading, pair[1])
            if not form or fold(form) == tokens[index].key:
                continue
            commoner = vocabulary().entry(fold(form)).log_count - passage.words.log_count[place]
            yield Candidate(
                PROJECT,
                place,
                length=1,
                replacement=form,
                pair=pair,
                prior=odds - commoner,
                estimate=odds,
                support=_support(tokens, index, meant) - _support(tokens, index, written),
                reading=reading,
                members=(written, meant),
                note=note,
            )


def _reading(tokens: Sequence[Token], index: int, lemma: str) -> Reading:
    """pymorphy3 may guess another lemma for each form of a term, so the term's paradigm decides."""
    chosen = resolve_word(tokens, index).reading
    if chosen.lemma == lemma:
        return chosen
    own = [
        Reading(lemma, form.pos, form.grammemes, 1.0, False, chosen.parse)
        for paradigm in paradigms(lemma) or guessed_paradigms(lemma)
        for form in paradigm.forms
        if fold(form.word) == tokens[index].key
    ]
    return max(own, key=lambda it: len(it.grammemes & chosen.grammemes), default=chosen)


def _support(tokens: Sequence[Token], index: int, member: GroupMember) -> float:
    spellings = [fold(token.text) for token in tokens]
    distances = [
        abs(start - index)
        for phrase in map(_phrase, member.partners)
        for start in range(len(tokens) - len(phrase) + 1)
        if phrase and all(spellings[start + at] in forms for at, forms in enumerate(phrase))
    ]
    return max((_CONTEXT_ODDS * _FADING ** (step - 1) for step in distances if step), default=0.0)


@lru_cache(maxsize=1 << 12)
def _phrase(text: str) -> tuple[frozenset[str], ...]:
    return tuple(
        all_forms(it.text) if it.is_word else frozenset({fold(it.text)}) for it in tokenize(text)
    )
