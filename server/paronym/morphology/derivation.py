"""Derivational normal forms: one canonical word for a family of words that mean the same."""

from functools import cache
from pathlib import Path

from paronym.morphology.readings import readings
from paronym.storage import COMPILED, map_trie, read_arrays
from paronym.text.normalising import fold

FILE_NAME = "derivation.bin"


class Families:
    """Each family is a ring: a word points to the next, and the last back to the canonical one."""

    def __init__(self, path: Path) -> None:
        self._arrays = arrays = read_arrays(path)
        self._words = map_trie(arrays["words"])
        self._canonical, self._next = arrays["canonical"], arrays["next"]

    def canonical(self, word: str) -> str:
        lemma = self._lemma(word)
        number = self._words.get(lemma)
        if number is None:
            return lemma
        return str(self._words.restore_key(self._canonical.item(number)))

    def family(self, word: str) -> tuple[str, ...]:
        lemma = self._lemma(word)
        number = self._words.get(lemma)
        if number is None:
            return (lemma,)
        members = [self._canonical.item(number)]
        while (number := self._next.item(members[-1])) != members[0]:
            members.append(number)
        return tuple(map(self._words.restore_key, members))

    def _lemma(self, word: str) -> str:
        folded = fold(word)
        if folded in self._words or not folded.replace("-", "").isalpha():
            return folded
        # A guess at an unknown word's lemma would be a word that nobody wrote.
        lemmas = [reading.lemma for reading in readings(word.lower()) if reading.known]
        return folded if not lemmas or folded in lemmas else lemmas[0]


@cache
def _families() -> Families:
    return Families(COMPILED / FILE_NAME)


def canonical(word: str) -> str:
    """The noun of the word's family, else its infinitive, else its adjective; folded.

    The word may stand in any form: испытывавший, испытан and испытывая give испытание.
    """
    return _families().canonical(word)


def family(word: str) -> tuple[str, ...]:
    """The folded lemmas that share the word's canonical form: that form, then the commonest."""
    return _families().family(word)
