"""Other spellings of the same sounds: -тся/-ться, joined or apart, and endings that sound alike.

This runs on every sentence, so it only looks words up and parses none.
"""

from collections.abc import Callable, Iterator, Sequence
from functools import cache, lru_cache
from typing import NamedTuple

from paronym.lexicon.groups import Frequency
from paronym.lexicon.homophone_sources import Description, Kind, Listed, Pattern, homophones

IsWord = Callable[[str], bool]

# With less than this between a pattern's prefix and suffix, a match is an accident: не|бо, д|ом.
_SHORTEST_STEM = 2
_SHORTEST_WORD = 4


class SoundAlike(NamedTuple):
    # The first token to replace, and how many.
    index: int  # type: ignore[assignment]  # hides tuple.index, which nothing needs
    length: int
    # Folded. May hold spaces or hyphens.
    replacement: str
    kind: Kind
    # How often a writer who means the replacement writes this.
    frequency: Frequency
    # Listed word by word, and not made by a pattern.
    listed: bool
    note_ru: str
    note_en: str
    # The set or the class, which has its own rules and its own prior.
    name: str
    # No sentence makes the written spelling right.
    always_wrong: bool


def sound_alikes(keys: Sequence[str], is_word: IsWord) -> Iterator[SoundAlike]:
    """Every other spelling for the token keys of one sentence; a listed one hides a generated one.

    `is_word` tells whether a folded form is a dictionary word in real use. Its answers are cached.
    """
    data, respell = homophones(), _respeller(is_word)
    listed, not_first, not_second = data.listed, data.not_first, data.not_second
    offered: set[tuple[int, int, str]] = set()
    for index, (key, following) in enumerate(zip(keys, [*keys[1:], "."], strict=False)):
        if not "а" <= key < "ѐ":
            continue
        if table := listed.get(key):
            for entry in _listed_here(table, keys, index, following):
                change = index + entry.offset, entry.length, entry.replacement
                if change not in offered:
                    offered.add(change)
                    yield SoundAlike(*change, *entry.description)
        for replacement, description in respell(key):
            if (index, 1, replacement) not in offered:
                yield SoundAlike(index, 1, replacement, *description)
        if following == "—" and index + 2 < len(keys):
            word = f"{key}-{keys[index + 2]}"
            if is_word(word) and (index, 3, word) not in offered:
                yield SoundAlike(index, 3, word, *data.neighbours["spaced-hyphen"])
        elif "а" <= following < "ѐ" and following not in not_second and key not in not_first:
            if is_word(word := key + following) and (index, 2, word) not in offered:
                name = "ne-joined" if key == "не" else "joined"
                yield SoundAlike(index, 2, word, *data.neighbours[name])
            if is_word(word := f"{key}-{following}") and (index, 2, word) not in offered:
                yield SoundAlike(index, 2, word, *data.neighbours["hyphenated"])


def _listed_here(
    table: dict[str, list[Listed]], keys: Sequence[str], index: int, following: str
) -> list[Listed]:
    if following not in table:
        return table.get("", [])
    phrases = [
        it for it in table[following] if tuple(keys[index : index + len(it.keys)]) == it.keys
    ]
    return phrases + table.get("", [])


@lru_cache(maxsize=4)
def _respeller(is_word: IsWord) -> Callable[[str], tuple[tuple[str, Description], ...]]:
    @lru_cache(maxsize=1 << 15)
    def respell(key: str) -> tuple[tuple[str, Description], ...]:
        found: dict[str, Description] = {}
        if len(key) >= _SHORTEST_WORD:
            for pattern in _patterns_ending(key[-2:]):
                if replacement := _apply(pattern, key, is_word):
                    found.setdefault(replacement, pattern.description)
        return tuple(found.items())

    return respell


@cache
def _patterns_ending(letters: str) -> tuple[Pattern, ...]:
    return tuple(it for it in homophones().patterns if letters.endswith(it.suffix[-2:]))


def _apply(pattern: Pattern, key: str, is_word: IsWord) -> str | None:
    if not (key.startswith(pattern.prefix) and key.endswith(pattern.suffix)):
        return None
    stem = key[len(pattern.prefix) : len(key) - len(pattern.suffix)]
    if len(stem) < _SHORTEST_STEM or key in pattern.exceptions:
        return None
    replacement = pattern.replacement.replace("*", stem)
    if all(map(is_word, replacement.split())) and not (pattern.non_words_only and is_word(key)):
        return replacement
    return None
