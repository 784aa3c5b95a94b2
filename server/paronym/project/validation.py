"""From parsed TOML or the editor's JSON to a `Layer`, with every mistake and its place."""

from collections.abc import Callable, Collection, Iterator, Mapping
from typing import Any, NamedTuple, TypeVar, get_args

from paronym.project.layers import Layer
from paronym.project.path_patterns import Patterns, is_pattern
from paronym.settings import DEFAULT_RULES, Language, ProjectGroup, RuleLevel
from paronym.text.normalising import fold, is_russian_spelling, normalise

# The keys and list indexes that lead to a value.
KeyPath = tuple[str | int, ...]
T = TypeVar("T")

SETTING_KEYS = (
    "accept",
    "accept-families",
    "ignore-pairs",
    "groups",
    "rules",
    "threshold",
    "language",
    "homonym-types-off",
    "string-literals",
)
FILE_KEYS = (*SETTING_KEYS, "exclude", "dictionaries", "overrides")
OVERRIDE_KEYS = (*SETTING_KEYS, "paths")
GROUP_KEYS = ("words", "note", "contexts")


class Mistake(NamedTuple):
    place: KeyPath
    message: str


def validate(table: object, place: KeyPath = ()) -> tuple[Layer, list[Mistake]]:
    """The layer holds whatever is right in the table."""
    reader = _Reader()
    return reader.layer(table, place, FILE_KEYS), reader.mistakes


class _Reader:
    """Each method returns what it has read, or notes a mistake and returns nothing."""

    def __init__(self) -> None:
        self.mistakes: list[Mistake] = []

    def layer(self, table: object, place: KeyPath, keys: Collection[str]) -> Layer:
        readers: dict[str, Callable[[Any, KeyPath], Any]] = {
            "accept": self._list_of(self._phrase),
            "accept-families": self._list_of(self._word),
            "ignore-pairs": self._list_of(self._pair),
            "groups": self._list_of(self._group),
            "rules": self._rules,
            "threshold": self._probability,
            "language": lambda value, at: self._choice(value, at, get_args(Language)),
            "homonym-types-off": self._homonym_types,
            "string-literals": self._switch,
            "exclude": self._list_of(self._pattern),
            "dictionaries": self._list_of(self._text),
            "overrides": self._list_of(self._override),
        }
        values = {
            key.replace("-", "_"): read
            for key, value, at in self._entries(table, place, keys)
            if key in readers and (read := readers[key](value, at)) is not None
        }
        exclude = Patterns(values.pop("exclude", ()))
        dictionaries, overrides = values.pop("dictionaries", ()), values.pop("overrides", ())
        return Layer(values, exclude, dictionaries, overrides)

    def _override(self, table: object, place: KeyPath) -> tuple[Patterns, Layer] | None:
        if not isinstance(table, Mapping) or "paths" not in table:
            self._wrong(place, 'a table with paths, such as paths = ["docs/**"]')
            return None
        paths = self._list_of(self._pattern)(table["paths"], (*place, "paths"))
        return Patterns(paths), self.layer(table, place, OVERRIDE_KEYS)

    def _group(self, table: object, place: KeyPath) -> ProjectGroup | None:
        given = {key: (value, at) for key, value, at in self._entries(table, place, GROUP_KEYS)}
        before = len(self.mistakes)
        words = self._list_of(self._word)(*given["words"]) if "words" in given else ()
        spellings = {fold(word): word for word in words}
        if len(spellings) < 2:
            if len(self.mistakes) == before and isinstance(table, Mapping):
                self._wrong((*place, "words"), "a list of two or more different words")
            return None
        note = self._text(*given["note"]) if given.get("note", ("",))[0] != "" else ""
        contexts = {}
        if "contexts" in given:
            for word, partners, at in self._entries(*given["contexts"]):
                if member := spellings.get(fold(normalise(word))):
                    contexts[member] = self._list_of(self._phrase)(partners, at)
                else:
                    self.mistakes.append(Mistake(at, f"«{word}» is not among the group's words"))
        return ProjectGroup(words, note or "", contexts)

    def _rules(self, table: object, place: KeyPath) -> dict[str, str]:
        return {
            rule: level
            for rule, value, at in self._entries(table, place, DEFAULT_RULES)
            if (level := self._choice(value, at, get_args(RuleLevel)))
        }

    def _homonym_types(self, value: object, place: KeyPath) -> frozenset[str]:
        # Imported here, because it brings numpy with it.
        from paronym.morphology.homonym_types import HOMONYM_TYPES

        read = self._list_of(lambda name, at: self._choice(name, at, HOMONYM_TYPES))
        return frozenset(read(value, place))

    def _pair(self, value: object, place: KeyPath) -> tuple[str, ...] | None:
        if not isinstance(value, list) or len(value) != 2:
            self._wrong(place, 'two words in brackets, such as ["одеть", "надеть"]')
            return None
        pair = self._list_of(self._phrase)(value, place)
        return pair if len(pair) == 2 else None

    def _word(self, value: object, place: KeyPath) -> str | None:
        if isinstance(value, str) and is_russian_spelling(word := normalise(value.strip())):
            return word
        self._wrong(place, "one Russian word in quotes")
        return None

    def _phrase(self, value: object, place: KeyPath) -> str | None:
        text = self._text(value, place)
        return text and " ".join(map(normalise, text.split()))

    def _pattern(self, value: object, place: KeyPath) -> str | None:
        text = self._text(value, place)
        if text is None or is_pattern(text):
            return text
        self._wrong(place, "a path pattern as in .gitignore, with / between folders")
        return None

    def _text(self, value: object, place: KeyPath) -> str | None:
        if isinstance(value, str) and value.strip() and "\0" not in value:
            return value
        self._wrong(place, "some text in quotes")
        return None

    def _probability(self, value: object, place: KeyPath) -> float | None:
        if isinstance(value, int | float) and not isinstance(value, bool) and 0 <= value <= 1:
            return float(value)
        self._wrong(place, "a number from 0 to 1, with no quotes")
        return None

    def _switch(self, value: object, place: KeyPath) -> bool | None:
        if isinstance(value, bool):
            return value
        self._wrong(place, "true or false, with no quotes")
        return None

    def _choice(self, value: object, place: KeyPath, choices: Collection[str]) -> str | None:
        if isinstance(value, str) and value in choices:
            return value
        self._wrong(
            place, "one of " + ", ".join(f'"{choice}"' for choice in choices) + f", not {value!r}"
        )
        return None

    def _list_of(
        self, read: Callable[[object, KeyPath], T | None]
    ) -> Callable[[object, KeyPath], tuple[T, ...]]:
        def read_list(value: object, place: KeyPath) -> tuple[T, ...]:
            if not isinstance(value, list):
                is_tables = place[-1] in ("groups", "overrides")
                self._wrong(place, f"written [[{place[-1]}]]" if is_tables else "a list: [...]")
                return ()
            items = (read(item, (*place, index)) for index, item in enumerate(value))
            return tuple(item for item in items if item is not None)

        return read_list

    def _entries(
        self, table: object, place: KeyPath, keys: Collection[str] | None = None
    ) -> Iterator[tuple[str, object, KeyPath]]:
        if not isinstance(table, Mapping):
            # Lua has one empty table, and Neovim sends it as a list.
            if table != []:
                self._wrong(place, "a table")
            return
        for key, value in table.items():
            if keys is not None and key not in keys:
                self.mistakes.append(Mistake((*place, key), _unknown(key, keys)))
            elif value is not None:
                yield key, value, (*place, key)

    def _wrong(self, place: KeyPath, expected: str) -> None:
        name = next((f"`{key}`" for key in reversed(place) if isinstance(key, str)), "the settings")
        subject = f"an entry of {name}" if place and isinstance(place[-1], int) else name
        self.mistakes.append(Mistake(place, f"{subject} must be {expected}"))


def _unknown(key: str, keys: Collection[str]) -> str:
    from difflib import get_close_matches

    if key in FILE_KEYS:
        return f"`{key}` does not belong in this table; move it above the first [table] header"
    if close := get_close_matches(key.lower(), keys, n=1):
        return f"unknown key `{key}`; did you mean `{close[0]}`?"
    return f"unknown key `{key}`; the keys here are {', '.join(keys)}"
