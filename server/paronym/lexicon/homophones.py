"""Other spellings of the same sounds: -тся/-ться, joined or apart, and endings that sound alike.

This runs on every sentence, so it only looks words up and parses none.
"""

from collections.abc import Callable, Iterator, Sequence
from functools import lru_cache
from typing import NamedTuple

from paronym.lexicon.groups import Frequency
from paronym.lexicon.homophone_sources import Description, Kind, Listed, Pattern, homophones
from paronym.text.tokens import is_word_key

IsWord = Callable[[str], bool]
# The listed phrases that begin with a word, its other spellings, and the class of the word that it
# would make with the next one (None if it can be no first half).
_Word = tuple[
    dict[str, list[Listed]] | None, tuple[tuple[str, Description], ...], Description | None
]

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
    data, look_up = homophones(), _look_up(is_word)
    offered: set[tuple[int, int, str]] = set()
    for index, (key, following) in enumerate(zip(keys, [*keys[1:], "."], strict=False)):
        table, respellings, joined = look_up(key)
        if table and (following in table or "" in table):
            for entry in _listed_here(table, keys, index, following):
                start, length, word = index + entry.offset, entry.length, entry.replacement
                if (start, length, word) not in offered:
                    offered.add((start, length, word))
                    yield SoundAlike(start, length, word, *entry.description)
        for replacement, description in respellings:
            if (index, 1, replacement) not in offered:
                yield SoundAlike(index, 1, replacement, *description)
        if joined is None:
            continue
        if "а" <= following < "ѐ" and following not in data.not_second:
            if is_word(word := key + following) and _is_new(word, index, offered):
                yield SoundAlike(index, 2, word, *joined)
            if is_word(word := f"{key}-{following}") and _is_new(word, index, offered):
                yield SoundAlike(index, 2, word, *data.neighbours["hyphenated"])
        elif following == "—" and index + 2 < len(keys):
            word = f"{key}-{keys[index + 2]}"
            if is_word(word) and (index, 3, word) not in offered:
                yield SoundAlike(index, 3, word, *data.neighbours["spaced-hyphen"])


def _is_new(word: str, index: int, offered: set[tuple[int, int, str]]) -> bool:
    """Not offered yet, and none of the misspellings that the dictionary holds (непрочь)."""
    entries = homophones().listed.get(word, {}).get("", ())
    misspelt = any(entry.description.always_wrong for entry in entries)
    return not misspelt and (index, 2, word) not in offered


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
def _look_up(is_word: IsWord) -> Callable[[str], _Word]:
    @lru_cache(maxsize=1 << 13)
    def look_up(key: str) -> _Word:
        if not is_word_key(key):
            return None, (), None
        found: dict[str, Description] = {}
        if len(key) >= _SHORTEST_WORD:
            for pattern in _patterns_ending(key[-2:]):
                if replacement := _apply(pattern, key, is_word):
                    found.setdefault(replacement, pattern.description)
        return homophones().listed.get(key), tuple(found.items()), _joining(key)

    return look_up


def _joining(key: str) -> Description | None:
    data = homophones()
    inflected = len(key) > _SHORTEST_WORD and data.endings & {key[-1], key[-2:], key[-3:]}
    if inflected or key in data.not_first:
        return None
    if key in data.prepositions:
        return data.neighbours["preposition-joined"]
    return data.neighbours["ne-joined" if key == "не" else "joined"]


@lru_cache(maxsize=1 << 10)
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
