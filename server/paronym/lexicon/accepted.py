"""What a project has said is right: its words, phrases, families and ignored pairs."""

from collections import defaultdict
from collections.abc import Iterator, Sequence
from functools import cached_property, lru_cache
from itertools import product

from paronym.lexicon.curated import confusions
from paronym.morphology.inflection_lists import inflection_lists
from paronym.morphology.paradigms import lexeme
from paronym.morphology.readings import readings
from paronym.settings import Settings
from paronym.text.normalising import fold
from paronym.text.tokens import Token, tokenize

# «статичный метод» also holds in «статичный вспомогательный метод».
_MOST_MODIFIERS = 2
_MODIFIERS = {"ADJF", "PRTF"}

# For each word of a phrase, the names of what it may be a form of.
_Phrase = tuple[frozenset[str], ...]


class Accepted:
    def __init__(self, settings: Settings) -> None:
        self._settings = settings

    def covers(self, tokens: Sequence[Token], index: int, length: int) -> bool:
        """Whether an accepted word, phrase or family takes in a word of this span."""
        if not self._settings.accept and not self._settings.accept_families:
            return False
        return any(self._covers_word(tokens, at) for at in range(index, index + length))

    def ignores(self, written: str, meant: str) -> bool:
        """Whether the pair is ignored, in either direction. Takes lemmas or literal spellings."""
        if not self._settings.ignore_pairs:
            return False
        return not self._pairs.isdisjoint(_kindred_pairs(written, meant))

    def _covers_word(self, tokens: Sequence[Token], index: int) -> bool:
        names = _names(_spelling(tokens[index]))
        return not names.isdisjoint(self._families) or any(
            _continues(tokens, index, 1, phrase[position + 1 :])
            and _continues(tokens, index, -1, phrase[:position][::-1])
            for name in names
            for phrase, position in self._phrases.get(name, ())
        )

    @cached_property
    def _phrases(self) -> dict[str, list[tuple[_Phrase, int]]]:
        """Under each name, the phrases that have such a word, with its position."""
        places = defaultdict(list)
        for text in self._settings.accept:
            words = _words(text)
            phrase = tuple(map(_entry_names if len(words) > 1 else _lone_names, words))
            for position, names in enumerate(phrase):
                for name in names:
                    places[name].append((phrase, position))
        return places

    @cached_property
    def _families(self) -> frozenset[str]:
        if not self._settings.accept_families:
            return frozenset()
        from paronym.morphology.derivation import family

        lemmas = {
            name for word in self._settings.accept_families for name in _lone_names(fold(word))
        }
        return frozenset(lemmas.union(*map(family, lemmas)))

    @cached_property
    def _pairs(self) -> frozenset[frozenset[str]]:
        return frozenset(
            pair for listed in self._settings.ignore_pairs for pair in _kindred_pairs(*listed)
        )


def _continues(tokens: Sequence[Token], index: int, step: int, rest: _Phrase) -> bool:
    """Whether the rest of a phrase stands on one side of a token."""
    return not rest or any(
        not rest[0].isdisjoint(_names(_spelling(tokens[at])))
        and _continues(tokens, at, step, rest[1:])
        for at in _next_places(tokens, index, step)
    )


def _next_places(tokens: Sequence[Token], index: int, step: int) -> Iterator[int]:
    skipped = 0
    for at in range(index + step, len(tokens) if step > 0 else -1, step):
        token = tokens[at]
        if token.key == '"':
            continue
        yield at
        skipped += 1
        if skipped > _MOST_MODIFIERS or not token.is_word:
            return
        if readings(token.key)[0].pos not in _MODIFIERS:
            return


def _words(entry: str) -> list[str]:
    return [_spelling(token) for token in tokenize(entry) if token.key != '"']


def _spelling(token: Token) -> str:
    # The key of a number or of a Latin word would match any other.
    return fold(token.text) if token.key.startswith("<") else token.key


def _names(word: str) -> frozenset[str]:
    """A word's own spelling and all its lemmas."""
    return frozenset({word, *(reading.lemma for reading in readings(word))})


@lru_cache(maxsize=1 << 14)
def _entry_names(word: str) -> frozenset[str]:
    """The names under which a word of the settings is met in a text."""
    found = readings(word)
    if found[0].known:
        return _names(word)
    # The guess at a lemma differs from form to form, so the forms themselves are listed.
    forms = (fold(form.word) for reading in found for form in lexeme(reading.parse))
    return _names(word).union(forms)


def _lone_names(word: str) -> frozenset[str]:
    """With no second word to say which is meant, the noun «мыло» does not bring in «мыть»."""
    likeliest = readings(word)[0]
    return frozenset({word}) if likeliest.known and likeliest.lemma == word else _entry_names(word)


def _side_names(side: str) -> frozenset[str]:
    words = _words(side)
    return _entry_names(words[0]) if len(words) == 1 else frozenset({" ".join(words)})


def _kindred_pairs(first: str, second: str) -> Iterator[frozenset[str]]:
    """The pair; for verbs, also without -ся, and in the aspect that a curated group has it in."""
    lists = inflection_lists()
    reflexive = lists.reflexive_infinitive_endings
    for one, other in product(_side_names(first), _side_names(second)):
        yield frozenset((one, other))
        if one.endswith(reflexive) and other.endswith(reflexive) and one != other:
            one, other = one[:-2], other[:-2]
            yield frozenset((one, other))
        if one.endswith(lists.infinitive_endings):
            for known in (*confusions(one), *confusions(other)):
                if {known.written, known.meant} == {one, other}:
                    yield frozenset(map(fold, (known.written_entry.word, known.meant_entry.word)))
