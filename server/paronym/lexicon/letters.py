"""Letter paronyms: the lemmas that one slip turns into each other."""

from functools import cache

from paronym.lexicon.wildcard_trie import WildcardTrie
from paronym.storage import COMPILED, read_arrays


@cache
def lemma_trie() -> WildcardTrie:
    return WildcardTrie.from_arrays(read_arrays(COMPILED / "letters.bin"))


def letter_paronyms(lemma: str) -> tuple[str, ...]:
    """The lemmas at one substitution, insertion, deletion or swap from a folded word."""
    return tuple(lemma_trie().neighbours(lemma))


@cache
def form_trie() -> WildcardTrie:
    """The same over the forms of common words that the corpus holds."""
    return WildcardTrie.from_arrays(read_arrays(COMPILED / "form_neighbours.bin"))
