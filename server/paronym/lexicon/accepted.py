"""What a project has said is right: its words, phrases, families and ignored pairs."""

from collections import defaultdict
from collections.abc import Iterator, Sequence
from functools import cached_property, lru_cache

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
        return any(
            (one, other) in self._pairs for one in _variants(written) for other in _variants(meant)
        )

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
            words = [_spelling(token) for token in tokenize(text) if token.key != '"']
            phrase = tuple(map(_entry_names, words))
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
            name for word in self._settings.accept_families for name in _entry_names(fold(word))
        }
        return frozenset(lemmas.union(*map(family, lemmas)))

    @cached_property
    def _pairs(self) -> frozenset[tuple[str, str]]:
        pairs = {
            (one, other)
            for first, second in self._settings.ignore_pairs
            for one in _variants(first)
            for other in _variants(second)
        }
        return frozenset(pairs | {(other, one) for one, other in pairs})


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
    if not found[0].known:
        # The guess at a lemma differs from form to form, so the forms themselves are listed.
        forms = (fold(form.word) for reading in found for form in reading.parse.lexeme)
        return _names(word).union(forms)
    # Whoever accepts the noun «мыло» does not mean the verb «мыть».
    is_lemma = any(reading.lemma == word for reading in found)
    return frozenset({word}) if is_lemma else _names(word)


@lru_cache(maxsize=1 << 12)
def _variants(side: str) -> frozenset[str]:
    """One side of a pair, with the forms that need not be listed apart from it."""
    words = [_spelling(token) for token in tokenize(side)]
    if len(words) != 1:
        return frozenset({" ".join(words)})
    names = _entry_names(words[0])
    return names.union(name[:-2] for name in names if name.endswith(("ться", "тись", "чься")))
