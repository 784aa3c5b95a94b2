"""Words of a project's own groups. The corpus may not know them, so their contexts decide."""

from collections import defaultdict
from collections.abc import Iterator, Sequence
from functools import lru_cache
from itertools import permutations

from paronym.findings import GroupMember
from paronym.lexicon.vocabulary import vocabulary
from paronym.morphology.homonymy import resolve_word
from paronym.morphology.inflection import inflect_like
from paronym.morphology.paradigms import guessed_paradigms, paradigms
from paronym.morphology.readings import Reading
from paronym.scoring import priors
from paronym.scoring.passage import Passage
from paronym.scoring.suspects import Source, Suspect
from paronym.settings import ProjectGroup
from paronym.text.normalising import fold
from paronym.text.tokens import Token, tokenize

# The log-odds that a context word gives from the next token, and what is left after each further.
_CONTEXT_ODDS = 8.0
_FADING = 0.9


class ProjectWords:
    def __init__(self, groups: Sequence[ProjectGroup]) -> None:
        self._rivals: dict[str, list[tuple[GroupMember, GroupMember, str]]] = defaultdict(list)
        self._groups: dict[str, tuple[tuple[GroupMember, ...], str]] = {}
        for group in groups:
            members = tuple(GroupMember(it, "", group.contexts.get(it, ())) for it in group.words)
            for written, meant in permutations(members, 2):
                for form in _forms(written.word):
                    self._rivals[form].append((written, meant, group.note))
                    self._groups[form] = members, group.note

    def group_of(self, key: str) -> tuple[tuple[GroupMember, ...], str] | None:
        return self._groups.get(key)

    def find(self, passage: Passage) -> Iterator[Suspect]:
        if not self._rivals:
            return
        words = vocabulary()
        for place in passage.word_places.tolist():
            for written, meant, note in self._rivals.get(passage.keys[place], ()):
                tokens, index = passage.locate(place)
                pair = fold(written.word), fold(meant.word)
                reading = _reading(tokens, index, pair[0])
                form = inflect_like(reading, pair[1])
                if not form or fold(form) == tokens[index].key:
                    continue
                odds = priors.source_odds(Source.PROJECT)
                prior = odds + passage.words.log_count[place] - words.entry(fold(form)).log_count
                support = _support(tokens, index, meant) - _support(tokens, index, written)
                members = written, meant
                yield Suspect(
                    Source.PROJECT,
                    place,
                    1,
                    form,
                    pair,
                    prior,
                    odds,
                    support,
                    reading,
                    members,
                    note,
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
        _forms(it.text) if it.is_word else frozenset({fold(it.text)}) for it in tokenize(text)
    )


def _forms(word: str) -> frozenset[str]:
    found = paradigms(fold(word)) or guessed_paradigms(fold(word))
    return frozenset({fold(word), *(fold(form.word) for it in found for form in it.forms)})
