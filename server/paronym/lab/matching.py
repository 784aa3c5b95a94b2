"""Every slip that turns one of many strings into a word of a list, without comparing pairs.

This is the wildcard method on arrays: the strings of one length are the rows of a matrix, and
with a column taken out, neighbours become equal rows.
"""

from collections import defaultdict
from collections.abc import Iterator, Sequence
from typing import NamedTuple

import numpy as np

from paronym.errors import ParonymError
from paronym.scoring.error_model.slips import CLASS_SHARES
from paronym.storage import Array

KINDS = tuple(CLASS_SHARES)
SUBSTITUTION, INSERTION, OMISSION, SWAP = range(len(KINDS))
# Keeps memory under a gigabyte. A Russian dictionary has about one slip a word.
MOST_SLIPS = 15_000_000
_HASH_FACTOR = 0x9E3779B97F4A7C15


class Slips(NamedTuple):
    """A slip of class `kind[i]` turns string `source[i]` into word `target[i]`.

    A pair stands once for each place of the slip: балл loses either л. No slip leaves a string
    as it was.
    """

    source: Array
    target: Array
    kind: Array


class _Rows(NamedTuple):
    numbers: Array
    letters: Array


def find_slips(strings: Sequence[str], words: Sequence[str]) -> Slips:
    parts = [Slips(np.zeros(0, np.int32), np.zeros(0, np.int32), np.zeros(0, np.int8))]
    room = MOST_SLIPS
    targets = _by_length(words)
    for length, rows in _by_length(strings).items():
        for kind, keys, other_keys, other in _comparisons(rows, length, targets):
            left, right = _equal_rows(keys, other_keys, room)
            if kind in (SUBSTITUTION, SWAP):
                changed = ~_same(rows.letters, other.letters, left, right)
                left, right = left[changed], right[changed]
            room -= len(left)
            kinds = np.full(len(left), kind, np.int8)
            parts.append(Slips(rows.numbers[left], other.numbers[right], kinds))
    return Slips(*map(np.concatenate, zip(*parts, strict=True)))


def _by_length(strings: Sequence[str]) -> dict[int, _Rows]:
    numbers: dict[int, list[int]] = defaultdict(list)
    for number, string in enumerate(strings):
        numbers[len(string)].append(number)
    found = {}
    for length, group in numbers.items():
        text = "".join([strings[number] for number in group])
        letters = np.frombuffer(text.encode("utf-32-le"), "<u4").reshape(len(group), length)
        found[length] = _Rows(np.array(group, np.int32), letters)
    return found


def _comparisons(
    rows: _Rows, length: int, targets: dict[int, _Rows]
) -> Iterator[tuple[int, Array, Array, _Rows]]:
    """For each class and place, two matrices whose equal rows are one such slip apart."""
    letters = rows.letters
    if longer := targets.get(length + 1):
        for place in range(length + 1):
            yield INSERTION, letters, np.delete(longer.letters, place, 1), longer
    if shorter := targets.get(length - 1):
        for place in range(length):
            yield OMISSION, np.delete(letters, place, 1), shorter.letters, shorter
    if same := targets.get(length):
        for place in range(length):
            keys = np.delete(letters, place, 1)
            yield SUBSTITUTION, keys, np.delete(same.letters, place, 1), same
        for place in range(length - 1):
            swapped = letters.copy()
            swapped[:, [place, place + 1]] = letters[:, [place + 1, place]]
            yield SWAP, swapped, same.letters, same


def _equal_rows(left: Array, right: Array, most: int) -> tuple[Array, Array]:
    """Numbers sort far quicker than rows, so rows are paired by a hash and then compared."""
    factors = np.cumprod(np.full(left.shape[1], _HASH_FACTOR, np.uint64))
    wanted, hashes = left @ factors, right @ factors
    asking, order = np.argsort(wanted), np.argsort(hashes)
    wanted, hashes = wanted[asking], hashes[order]
    first = np.searchsorted(hashes, wanted)
    counts = np.searchsorted(hashes, wanted, "right") - first
    if counts.sum() > most:
        raise ParonymError(
            f"the list is too dense to measure: over {MOST_SLIPS:,} slips lead to its words"
        )
    rows = np.repeat(np.arange(len(wanted)), counts)
    places = (first - np.cumsum(counts) + counts)[rows] + np.arange(len(rows))
    pairs = np.stack([asking[rows], order[places]])
    found = pairs[:, _same(left, right, pairs[0], pairs[1])]
    return found[0], found[1]


def _same(left: Array, right: Array, left_rows: Array, right_rows: Array) -> Array:
    same = np.ones(len(left_rows), bool)
    for column in range(left.shape[1]):
        same &= left[left_rows, column] == right[right_rows, column]
    return same
