"""Gusev and Salomatina's substitution and insertion vectors, for words in any alphabet.

A key is a word with a wildcard at one position (бу*ка), and its vector is the letters that fit
there (длр). One key serves both the substitutions of булка and the insertions into бука.

Only keys that join two words of the list are stored, which is a small part of them all. A word
from outside the list gets the same answers, more slowly, by trying each letter of the alphabet.
"""

from collections import defaultdict
from collections.abc import Iterable, Iterator, Mapping
from fractions import Fraction
from typing import Any, Self

import marisa_trie
import numpy as np

from paronym.storage import Array, map_trie, pack_lines, pack_trie, unpack_lines

# The one character that no word of a list can hold.
WILDCARD = "\n"
# The paper's q: the most edits for each letter of the shorter word.
EDITS_PER_LETTER = Fraction(1, 3)

# A byte for each word tells at which places, modulo 8, it has neighbours. Most have few or none.
_PLACE_BITS = 8
_ALL_PLACES = 0xFF


class WildcardTrie:
    def __init__(self, arrays: Mapping[str, Array], words: Any) -> None:
        self._arrays = arrays
        self._words = words
        self._keys = map_trie(arrays["keys"])
        # Few vectors are distinct, so a key holds the number of its vector.
        self._vector_of_key = arrays["vector_of_key"].data
        self._live_places = arrays["live_places"].data
        self._vectors = unpack_lines(arrays["vectors"])
        self.alphabet = "".join(unpack_lines(arrays["alphabet"]))

    @classmethod
    def build(cls, words: Iterable[str]) -> Self:
        """`words` may be a marisa trie, which is then shared and not copied."""
        trie = words if isinstance(words, marisa_trie.Trie) else marisa_trie.Trie(sorted(words))
        listed: list[str] = trie.keys()
        alphabet = sorted(set("".join(listed)))
        if WILDCARD in alphabet:
            raise ValueError("a word holds a line break")
        vectors = dict(wildcard_vectors(listed))
        keys = marisa_trie.Trie(sorted(vectors))
        numbers = {vector: number for number, vector in enumerate(sorted(set(vectors.values())))}
        vector_of_key = np.zeros(len(keys), np.min_scalar_type(len(numbers)))
        for key, place in keys.iteritems():
            vector_of_key[place] = numbers[vectors[key]]
        arrays = {
            "keys": pack_trie(keys),
            "vector_of_key": vector_of_key,
            "live_places": _live_places(trie, vectors),
            "vectors": pack_lines(numbers),
            "alphabet": pack_lines(alphabet),
        }
        return cls(arrays, trie)

    @classmethod
    def from_arrays(cls, arrays: Mapping[str, Array], words: Any = None) -> Self:
        """`words` is the marisa trie given to `build`, if the arrays were saved without it."""
        return cls(arrays, map_trie(arrays["words"]) if words is None else words)

    def to_arrays(self, *, with_words: bool = True) -> dict[str, Array]:
        arrays = {name: array for name, array in self._arrays.items() if name != "words"}
        return arrays | {"words": pack_trie(self._words)} if with_words else arrays

    def __contains__(self, word: str) -> bool:
        return word in self._words

    def substitutions(self, word: str) -> list[str]:
        """For each position, the letters that make a word there.

        As in the paper, a listed word's own letter is among them, unless it would be alone.
        """
        vector = self._stored_vector if word in self._words else self._probed_vector
        found = [vector(word[:place], word[place + 1 :]) for place in range(len(word))]
        return ["" if letters == own else letters for letters, own in zip(found, word, strict=True)]

    def insertions(self, word: str) -> list[str]:
        """The letters that make a word before each position, and after the last."""
        vector = self._stored_vector if word in self._words else self._probed_vector
        return [vector(word[:place], word[place:]) for place in range(len(word) + 1)]

    def neighbours(self, word: str) -> list[str]:
        """The other words at one substitution, insertion, deletion or swap, sorted."""
        words = self._words
        number = words.get(word)
        if number is None:
            vector, live = self._probed_vector, _ALL_PLACES
        else:
            vector, live = self._stored_vector, self._live_places[number]
        found = set()
        for place in range(len(word) + 1):
            if not live >> place % _PLACE_BITS & 1:
                continue
            head, rest = word[:place], word[place:]
            for letter in vector(head, rest):
                found.add(head + letter + rest)
            if not rest:
                break
            tail = rest[1:]
            for letter in vector(head, tail):
                found.add(head + letter + tail)
            if head + tail in words:
                found.add(head + tail)
            if tail and (swapped := f"{head}{tail[0]}{rest[0]}{tail[1:]}") in words:
                found.add(swapped)
        found.discard(word)
        return sorted(found)

    def neighbourhood(self, word: str, q: Fraction = EDITS_PER_LETTER) -> dict[str, int]:
        """The other words at a distance d of 1 or 2, where d / min(|a|, |b|) ≤ q, nearest first.

        The distance is the paper's, Levenshtein's: a swap is two substitutions.
        """
        distances = {word: 0}
        for distance in (1, 2):
            if distance <= q * len(word):
                for other in sorted(set(self._edited("", word, distance))):
                    distances.setdefault(other, distance)
        return {other: d for other, d in distances.items() if 0 < d <= q * len(other)}

    def _stored_vector(self, head: str, tail: str) -> str:
        place = self._keys.get(f"{head}{WILDCARD}{tail}")
        return "" if place is None else self._vectors[self._vector_of_key[place]]

    def _probed_vector(self, head: str, tail: str) -> str:
        words = self._words
        return "".join([letter for letter in self.alphabet if f"{head}{letter}{tail}" in words])

    def _edited(self, head: str, tail: str, edits: int) -> Iterator[str]:
        """The words that are `head`, then `tail` after this many edits."""
        if not edits:
            if head + tail in self._words:
                yield head + tail
            return
        for place in range(len(tail) + 1):
            kept, rest = head + tail[:place], tail[place:]
            if next(self._words.iterkeys(kept), None) is None:
                return
            for letter in self.alphabet:
                yield from self._edited(kept + letter, rest, edits - 1)
            if rest:
                for letter in ("", *self.alphabet):
                    yield from self._edited(kept + letter, rest[1:], edits - 1)


def wildcard_vectors(words: Iterable[str]) -> Iterator[tuple[str, str]]:
    """Each key that joins two of these distinct words, with its vector.

    The wildcard makes neighbours equal, so no pair of words is ever compared.
    """
    by_length: dict[int, list[str]] = defaultdict(list)
    for word in sorted(words):
        by_length[len(word)].append(word)
    for length, group in by_length.items():
        shorter = set(by_length.get(length - 1, ()))
        for place in range(length):
            vectors: dict[str, str] = defaultdict(str)
            for word in group:
                vectors[word[:place] + word[place + 1 :]] += word[place]
            for rest, letters in vectors.items():
                if len(letters) > 1 or rest in shorter:
                    yield rest[:place] + WILDCARD + rest[place:], letters


def _live_places(words: Any, vectors: Mapping[str, str]) -> Array:
    numbers: dict[str, int] = dict(words.iteritems())
    live = bytearray(len(numbers))
    for key, letters in vectors.items():
        head, tail = key.split(WILDCARD)
        for letter in ("", *letters):
            if (number := numbers.get(head + letter + tail)) is not None:
                live[number] |= 1 << len(head) % _PLACE_BITS
    for word, number in numbers.items():
        for place in range(len(word) - 1):
            first, second = word[place], word[place + 1]
            if first != second and f"{word[:place]}{second}{first}{word[place + 2 :]}" in numbers:
                live[number] |= 1 << place % _PLACE_BITS
    return np.frombuffer(live, np.uint8)
