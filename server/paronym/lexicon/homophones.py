"""Other spellings of the same sounds: -тся/-ться, joined or apart, and endings that sound alike.

This runs on every sentence, so it only looks words up and parses none.
"""

from collections.abc import Callable, Iterator, Sequence
from functools import lru_cache
from typing import NamedTuple

from paronym.lexicon.groups import Frequency
from paronym.lexicon.homophone_compounds import IsWord, compounds
from paronym.lexicon.homophone_sources import Kind, Listed, Respelling, SoundAlikeClass, homophones
from paronym.text.tokens import is_word_key

# With less than this between a pattern's prefix and suffix, a match is an accident: не|бо, д|ом.
_SHORTEST_STEM = 2
_SHORTEST_WORD = 4
_SHORTEST_NOUN = 3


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


class _Word(NamedTuple):
    """What is known of a word before its neighbours are seen."""

    # The listed phrases that begin with it, by their second word.
    phrases: dict[str, list[Listed]] | None = None
    respellings: tuple[tuple[str, SoundAlikeClass], ...] = ()
    # The class of the word that it would make with the next one; None if it can be no first half.
    joined: SoundAlikeClass | None = None
    # Whether it may make a compound with any next word, and with any word before it.
    begins_compound: bool = False
    ends_compound: bool = False


_NO_WORD = _Word()


def sound_alikes(keys: Sequence[str], is_word: IsWord) -> Iterator[SoundAlike]:
    """Every other spelling for the token keys of one sentence; a listed one hides a generated one.

    `is_word` tells whether a folded form is a dictionary word in real use. Its answers are cached.
    """
    offered: set[tuple[int, int, str]] = set()
    for index, length, replacement, description in _spellings(keys, is_word):
        if (index, length, replacement) not in offered:
            offered.add((index, length, replacement))
            yield SoundAlike(index, length, replacement, *description)


def _spellings(
    keys: Sequence[str], is_word: IsWord
) -> Iterator[tuple[int, int, str, SoundAlikeClass]]:
    data, padded = homophones(), [*keys, "."]
    words = list(map(_look_up(is_word), padded))
    for index, key in enumerate(keys):
        phrases, respellings, joined, begins_compound, _ = word = words[index]
        following, next_word = padded[index + 1], words[index + 1]
        if phrases and (following in phrases or "" in phrases):
            for entry in _listed_here(phrases, keys, index, following):
                yield index + entry.offset, entry.length, entry.replacement, entry.description
        for replacement, description in respellings:
            yield index, 1, replacement, description
        are_words = word is not _NO_WORD and next_word is not _NO_WORD
        is_pair = are_words and following not in data.not_second
        if is_pair and (begins_compound or next_word.ends_compound):
            for replacement, description in compounds().of_two_words(key, following, is_word):
                yield index, 2, replacement, description
        if joined is None:
            continue
        if is_pair:
            if is_word(whole := key + following) and not _is_misspelt(whole):
                yield index, 2, whole, joined
            if is_word(whole := f"{key}-{following}") and not _is_misspelt(whole):
                yield index, 2, whole, data.neighbours["hyphenated"]
        elif following == "—" and index + 2 < len(keys):
            whole = f"{key}-{keys[index + 2]}"
            if is_word(whole):
                yield index, 3, whole, data.neighbours["spaced-hyphen"]


def _is_misspelt(word: str) -> bool:
    """The dictionary holds some misspellings: непрочь."""
    entries = homophones().listed.get(word, {}).get("", ())
    return any(entry.description.always_wrong for entry in entries)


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
    listed = homophones().listed
    begins, ends = compounds().first_halves.admits, compounds().second_halves.admits

    @lru_cache(maxsize=1 << 12)
    def look_up(key: str) -> _Word:
        if not is_word_key(key):
            return _NO_WORD
        respellings = tuple(_respellings(key, is_word)) if len(key) >= _SHORTEST_WORD else ()
        return _Word(listed.get(key), respellings, _joining(key), begins(key), ends(key))

    return look_up


def _respellings(key: str, is_word: IsWord) -> Iterator[tuple[str, SoundAlikeClass]]:
    yield from compounds().of_one_word(key, is_word)
    for pattern in _patterns_ending(key[-2:]):
        is_match = key.startswith(pattern.prefix) and key.endswith(pattern.suffix)
        if is_match and (replacement := _apply(pattern, key, is_word)):
            yield replacement, pattern.description
    if "-" in key and not is_word(key) and key not in homophones().listed:
        data, parts = homophones(), key.split("-")
        if data.hyphenated_particles.isdisjoint(parts) and all(map(is_word, parts)):
            name = "repeated-noun" if _repeats_a_noun(parts) else "hyphen-for-space"
            yield " ".join(parts), data.neighbours[name]


def _repeats_a_noun(parts: list[str]) -> bool:
    """As in метр-за-метром and из-дома-в-дом, and not in a stammer or a drawl: с-с-сколько."""
    nouns = [part for part in parts if part not in homophones().prepositions]
    stems = {noun[:_SHORTEST_NOUN] for noun in nouns}
    is_repeated = len(nouns) == 2 and len(stems) == 1 and len(min(stems)) == _SHORTEST_NOUN
    return is_repeated and parts[-2] in homophones().prepositions


def _joining(key: str) -> SoundAlikeClass | None:
    data = homophones()
    inflected = len(key) > _SHORTEST_WORD and data.endings & {key[-1], key[-2:], key[-3:]}
    if inflected or key in data.not_first:
        return None
    if key in data.prepositions:
        return data.neighbours["preposition-joined"]
    return data.neighbours["ne-joined" if key == "не" else "joined"]


@lru_cache(maxsize=1 << 10)
def _patterns_ending(letters: str) -> tuple[Respelling, ...]:
    return tuple(it for it in homophones().patterns if letters.endswith(it.suffix[-2:]))


def _apply(pattern: Respelling, key: str, is_word: IsWord) -> str | None:
    stem = key[len(pattern.prefix) : len(key) - len(pattern.suffix)]
    if len(stem) < _SHORTEST_STEM or key in pattern.exceptions:
        return None
    replacement = pattern.replacement.replace("*", stem)
    if all(map(is_word, replacement.split())) and not (pattern.non_words_only and is_word(key)):
        return replacement
    return None
