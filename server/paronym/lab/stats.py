"""Gusev and Salomatina's statistics: how freely the words of a list turn into each other."""

from collections import Counter, defaultdict
from collections.abc import Mapping
from dataclasses import dataclass

import numpy as np

from paronym.lab.chains import longest_chains
from paronym.lab.make_up import Size, count_make_up, measure_size
from paronym.lab.matching import INSERTION, OMISSION, SUBSTITUTION, SWAP, find_slips
from paronym.lab.word_list import WordList
from paronym.lexicon.wildcard_trie import WILDCARD, wildcard_vectors
from paronym.storage import Array

_OPERATIONS = {
    "substitution": SUBSTITUTION,
    "insertion": INSERTION,
    "deletion": OMISSION,
    "swap": SWAP,
}
# The paper shows the first three places and the last four, which count from the end here.
_FIRST_PLACES, _LAST_PLACES = 3, 4
_COMMONEST = 6


@dataclass(frozen=True)
class Record:
    word: str
    neighbours: int


@dataclass(frozen=True)
class Length:
    length: int
    words: int
    share: dict[str, float]
    # Means are over the words that have a neighbour by that operation, as in the paper.
    mean_neighbours: dict[str, float]
    by_position: dict[str, list[float]]
    records: dict[str, Record]


@dataclass(frozen=True)
class Stats:
    words: int
    alphabet: str
    share: dict[str, float]
    by_length: list[Length]
    # For "all", for a position from "1", and for one from the end, "-1" being after the word.
    inserted_letters: dict[str, dict[str, int]]
    make_up: dict[str, dict[str, int]]
    size: Size
    chains: dict[str, list[list[str]]]


def gather_stats(listed: WordList, top: int | None) -> Stats:
    counts = _neighbour_counts(listed)
    vectors = dict(wildcard_vectors(listed.words))
    known = set(listed.words)
    substitutions = {key: letters for key, letters in vectors.items() if len(letters) > 1}
    insertions = {key: vectors[key] for key in vectors if key.replace(WILDCARD, "") in known}
    at_position = _neighbours_at_position(substitutions, insertions)
    return Stats(
        words=len(listed.words),
        alphabet=listed.alphabet,
        share={name: float((found > 0).mean()) for name, found in counts.items()},
        by_length=[
            _of_length(length, listed, counts, at_position)
            for length in np.unique(listed.lengths).tolist()
        ],
        inserted_letters=_inserted_letters(insertions),
        make_up={
            "substitution": count_make_up(substitutions.values()),
            "single_insertion": count_make_up(v for v in insertions.values() if len(v) == 1),
            "multiple_insertion": count_make_up(v for v in insertions.values() if len(v) > 1),
        },
        size=measure_size(listed.words, substitutions),
        chains=longest_chains(listed.words, top),
    )


def _neighbour_counts(listed: WordList) -> dict[str, Array]:
    """Distinct neighbours of each word. The paper's "any" leaves swaps out."""
    slips, size = find_slips(listed.words, listed.words), len(listed.words)
    counts = {}
    for name, kind in _OPERATIONS.items():
        chosen = slips.kind == kind
        pairs = np.sort(slips.source[chosen].astype(np.int64) * size + slips.target[chosen])
        counts[name] = np.bincount(pairs[np.diff(pairs, prepend=-1) > 0] // size, minlength=size)
    return counts | {"any": counts["substitution"] + counts["insertion"] + counts["deletion"]}


def _neighbours_at_position(
    substitutions: Mapping[str, str], insertions: Mapping[str, str]
) -> Counter[tuple[str, int, int]]:
    """By operation, length of the word and position."""
    totals = Counter[tuple[str, int, int]]()
    for key, letters in substitutions.items():
        totals["substitution", len(key), key.index(WILDCARD)] += len(letters) * (len(letters) - 1)
    for key, letters in insertions.items():
        totals["insertion", len(key) - 1, key.index(WILDCARD)] += len(letters)
    return totals


def _of_length(
    length: int,
    listed: WordList,
    counts: Mapping[str, Array],
    at_position: Counter[tuple[str, int, int]],
) -> Length:
    members = np.flatnonzero(listed.lengths == length)
    found = {name: of_all[members] for name, of_all in counts.items()}
    having = {name: int(np.count_nonzero(each)) for name, each in found.items()}
    return Length(
        length=length,
        words=len(members),
        share={name: having[name] / len(members) for name in found},
        mean_neighbours={name: int(found[name].sum()) / max(having[name], 1) for name in found},
        by_position={
            name: [at_position[name, length, place] / max(having[name], 1) for place in range(end)]
            for name, end in (("substitution", length), ("insertion", length + 1))
        },
        records={
            name: Record(listed.words[members[each.argmax()]], int(each.max()))
            for name, each in found.items()
            if having[name]
        },
    )


def _inserted_letters(insertions: Mapping[str, str]) -> dict[str, dict[str, int]]:
    at: dict[int, Counter[str]] = defaultdict(Counter)
    everywhere = Counter[str]()
    for key, letters in sorted(insertions.items()):
        place = key.index(WILDCARD)
        for counter in (everywhere, at[place + 1], at[place - len(key)]):
            counter.update(letters)
    places = [*range(1, _FIRST_PLACES + 1), *range(-_LAST_PLACES, 0)]
    return {"all": dict(everywhere.most_common())} | {
        str(place): dict(at[place].most_common(_COMMONEST)) for place in places
    }
