"""Carries a curated pair over to its relatives, wherever both words change in the same way."""

from collections import defaultdict
from collections.abc import Callable, Iterable, Iterator
from dataclasses import replace
from difflib import SequenceMatcher
from itertools import product
from typing import Self

from paronym.lexicon.groups import FREQUENCIES, Pair
from paronym.morphology.derivation import FILE_NAME, Families
from paronym.morphology.paradigms import PARTICIPLE_KINDS, PROPER, Paradigm, paradigms
from paronym.morphology.readings import readings
from paronym.storage import SOURCES, read_toml
from paronym.text.normalising import fold
from paronym.training.inputs import Inputs

_Words = tuple[str, str]


class Closure:
    def __init__(
        self,
        aspect_pairs: Iterable[_Words],
        in_use: Iterable[str],
        family: Callable[[str], Iterable[str]],
    ) -> None:
        self._lists = read_toml(SOURCES / "closure.toml")
        self._own_sense = frozenset(self._lists["own-sense"].split())
        self._unrelated = {frozenset(it.split("/")) for it in self._lists["unrelated"].split()}
        added = (item.split("/") for item in self._lists["aspect-pairs"].split())
        self._partners: dict[str, set[str]] = defaultdict(set)
        for imperfective, perfective in (*aspect_pairs, *added):
            self._partners[imperfective].add(perfective)
            self._partners[perfective].add(imperfective)
        self._in_use = frozenset(in_use)
        self._family = family

    @classmethod
    def from_inputs(cls, inputs: Inputs) -> Self:
        return cls(
            ((fold(row[0]), fold(row[1])) for row in inputs.table("aspect-pairs")),
            (fold(row[0]) for row in inputs.table("lemma-frequencies")),
            Families(inputs.output / FILE_NAME).family,
        )

    def derive(self, pair: Pair) -> Iterator[Pair]:
        """The other aspect is confused as often as the pair; further relatives less often."""
        words = pair.written, pair.meant
        if all(_find(word, "INFN") for word in words):
            near = list(self._other_aspect(*words))
            verbs = [words, *near]
            near += [found for each in verbs for found in self._participles(*each)]
            far = [found for each in verbs for found in self._reflexives(*each)]
            far += [found for each in verbs for found in self._verbal_nouns(*each)]
        else:
            near, far = [], list(self._from_adjectives(*words))
        rarer = FREQUENCIES[min(FREQUENCIES.index(pair.frequency) + 1, len(FREQUENCIES) - 1)]
        for frequency, found in ((pair.frequency, near), (rarer, far)):
            for written, meant in found:
                if written != meant and not self._has_drifted(frozenset((written, meant))):
                    yield replace(pair, written=written, meant=meant, frequency=frequency)

    def _has_drifted(self, words: frozenset[str]) -> bool:
        return bool(self._own_sense & words) or words in self._unrelated

    def _other_aspect(self, written: str, meant: str) -> Iterator[_Words]:
        for first, second in product(self._both_aspects(written), self._both_aspects(meant)):
            if (
                (first, second) != (written, meant)
                and self._aspects(first) & self._aspects(second)
                # Отварить and отворить sound alike, but отваривать and отворять do not.
                and _unlikeness(first, second) <= _unlikeness(written, meant) + 1
                and (second == meant or second in self._in_use)
                and second not in self._partners[first]
            ):
                yield first, second

    def _both_aspects(self, verb: str) -> list[str]:
        partners = sorted(self._partners[verb])
        return [verb, *(it for it in partners if self._aspects(it) != self._aspects(verb))]

    def _aspects(self, verb: str) -> set[str]:
        found = {aspect for aspect in ("perf", "impf") if _find(verb, "INFN", aspect)}
        # Исследовать has both aspects, but the perfective проводить is another, rarer verb.
        return {"impf"} if len(found) > 1 and self._partners[verb] else found

    def _reflexives(self, written: str, meant: str) -> Iterator[_Words]:
        first, second = _reflexive(written), _reflexive(meant)
        if not (_find(first, "INFN") and _find(second, "INFN")):
            return
        # Any transitive imperfective has a passive in -ся; other such verbs are words of their own.
        if all(_find(verb, "impf", "tran") for verb in (written, meant)) or (
            {first, second} <= self._in_use and all(_find(it, "tran") for it in (written, meant))
        ):
            yield first, second

    def _participles(self, written: str, meant: str) -> Iterator[_Words]:
        """Those that pymorphy3 also lists as adjectives; the rest are forms of the verb."""
        theirs = _participles(meant)
        for kind, word in _participles(written).items():
            if kind in theirs and readings(word)[0].pos == "ADJF":
                yield word, theirs[kind]

    def _verbal_nouns(self, written: str, meant: str) -> Iterator[_Words]:
        for first, second in product(self._nouns(written), self._nouns(meant)):
            ending = next(
                (it for it in self._lists["noun-endings"].split() if first.endswith(it)), ""
            )
            # Nouns with no suffix are parallel if they end as alike as the verbs: оплата, уплата.
            if second.endswith(ending or first[-4:]):
                yield first, second

    def _nouns(self, verb: str) -> list[str]:
        return [it for it in self._family(verb) if it in self._in_use and _find(it, "NOUN", "inan")]

    def _from_adjectives(self, written: str, meant: str) -> Iterator[_Words]:
        if not all(_find(word, "ADJF") or _find(word, "PRTF") for word in (written, meant)):
            return
        for pos, endings in (("NOUN", "quality-endings"), ("ADVB", "adverb-endings")):
            firsts, seconds = (
                [
                    word[:-2] + ending
                    for ending in self._lists[endings].split()
                    if _find(word[:-2] + ending, pos)
                ]
                for word in (written, meant)
            )
            yield from product(firsts, (word for word in seconds if word in self._in_use))


def _find(word: str, *grammemes: str) -> Paradigm | None:
    """The paradigm of a dictionary word whose headword has these grammemes."""
    if not any(reading.known for reading in readings(word)):
        return None
    heads = ((paradigm, paradigm.head.grammemes) for paradigm in paradigms(word))
    return next((it for it, has in heads if has >= set(grammemes) and not has & PROPER), None)


def _unlikeness(first: str, second: str) -> int:
    """How many letters of the longer word the other one lacks."""
    shared = sum(block.size for block in SequenceMatcher(None, first, second).get_matching_blocks())
    return max(len(first), len(second)) - shared


def _reflexive(verb: str) -> str:
    return verb + ("сь" if verb.endswith("и") else "ся")


def _participles(verb: str) -> dict[frozenset[str], str]:
    paradigm = _find(verb, "INFN")
    return {
        form.grammemes & PARTICIPLE_KINDS: fold(form.word)
        for form in reversed(paradigm.forms if paradigm else ())
        if form.grammemes >= {"PRTF", "masc", "nomn"}
    }
