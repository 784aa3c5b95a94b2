"""The longest chains of words in which each is the one before with a letter added."""

from collections.abc import Callable, Iterable, Mapping, Sequence

# For each way to grow, the words that a word could have grown from.
_SHORTER: Mapping[str, Callable[[str], Iterable[str]]] = {
    "left": lambda word: [word[1:]],
    "right": lambda word: [word[:-1]],
    "either_end": lambda word: [word[1:], word[:-1]],
    "anywhere": lambda word: [word[:place] + word[place + 1 :] for place in range(len(word))],
}


def longest_chains(words: Sequence[str], top: int | None) -> dict[str, list[list[str]]]:
    """For each way to grow, one chain to each word that ends a chain of the greatest length."""
    by_length = sorted(words, key=len)
    return {way: _longest(by_length, shorter, top) for way, shorter in _SHORTER.items()}


def _longest(
    by_length: list[str], shorter: Callable[[str], Iterable[str]], top: int | None
) -> list[list[str]]:
    chains: dict[str, tuple[str, ...]] = {}
    for word in by_length:
        before = [chains[other] for other in shorter(word) if other in chains]
        chains[word] = (*max(before, key=len), word) if before else (word,)
    record = max(map(len, chains.values()))
    return [list(chain) for chain in chains.values() if len(chain) == record > 1][:top]
