"""The tokens of a sentence as the checker reads them: a word hyphenated at a line end is one.

The prose keeps a line feed only there. Whether the hyphen belongs to the word («из-за») or to the
line («нра-вится») takes a dictionary to tell.
"""

import re

from paronym.lexicon.vocabulary import Trait, vocabulary
from paronym.text.hyphenation import BREAKING_HYPHENS, HYPHENS
from paronym.text.normalising import SILENT
from paronym.text.tokens import TOKEN, Token, is_word_key, spell, tokenize

# With a space, it is what remains of a line end when a text has been reflowed.
_BREAK = re.compile(rf"(?P<hyphen>[{HYPHENS}])(?<=[\w{SILENT}].)(?P<gap>[ \n])(?=\w)")
# They follow a suspended hyphen: «пред- и послевоенный».
_CONJUNCTIONS = frozenset({"и", "а", "или", "либо"})


def read_tokens(sentence: str) -> list[Token]:
    tokens: list[Token] = []
    position = 0
    for split in _BREAK.finditer(sentence):
        tokens += tokenize(sentence, position, split.start())
        position = max(position, split.start())
        second = TOKEN.match(sentence, split.end())
        if tokens and second and (word := _whole_word(tokens[-1].text, split, second[0])):
            position = second.end()
            tokens[-1] = Token(tokens[-1].start, position, *spell(word))
    return tokens + tokenize(sentence, position)


def _whole_word(first: str, split: re.Match[str], second: str) -> str | None:
    """None if the two are not the halves of one word."""
    solid, hyphenated = first + second, f"{first}-{second}"
    if split["hyphen"] in BREAKING_HYPHENS:
        return solid
    is_carried_over = len(second) > 1  # One letter never is.
    known = [word for word in (hyphenated, solid) if _is_known(word)]
    if spell(second)[1] in _CONJUNCTIONS and not (known and is_carried_over):
        return None
    if known:
        return max(known, key=lambda word: vocabulary().entry(spell(word)[1]).log_count)
    if split["gap"] == " ":
        return None
    is_compound = (_is_known(first) and _is_known(second)) or not is_word_key(spell(solid)[1])
    return hyphenated if is_compound or (second.istitle() and is_carried_over) else solid


def _is_known(word: str) -> bool:
    key = spell(word)[1]
    return is_word_key(key) and bool(vocabulary().entry(key).traits & Trait.IN_DICTIONARY)
