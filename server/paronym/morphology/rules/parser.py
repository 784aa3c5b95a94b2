"""Reads a rule file, statement by statement."""

import re
from collections.abc import Collection, Iterator
from pathlib import Path

from paronym.errors import DictionaryError
from paronym.morphology.rules.book import Example, Rule, Section
from paronym.morphology.rules.notation import Notation, NotationError, word_key
from paronym.morphology.rules.surroundings import LONGEST_INSERT

_COMMENT = re.compile(r"(?:^|\s)#.*")
_DEFINITION = re.compile(r"(\S+) = (.+)")
_HEADING = re.compile(r"(\S+) -> (.+)")
_EXAMPLE = re.compile(r"([^\[\]]*)\[([^\[\]]+)\]([^\[\]]*)")


def load_rules(
    path: Path, properties: Collection[str] = (), outcomes: Collection[str] | None = None
) -> dict[str, Section]:
    """The sections of a file by name. Rules above the first `section` are under "".

    `properties` are the further statements that a rule may have, such as "weight". If `outcomes`
    is given, no other is allowed. Raises DictionaryError, which names the faulty line.
    """
    parser = _Parser(properties, outcomes)
    parser.read(path)
    return parser.sections()


class _Parser:
    def __init__(self, properties: Collection[str], outcomes: Collection[str] | None) -> None:
        self._properties, self._outcomes = properties, outcomes
        self._notation = Notation()
        self._inserts: set[tuple[str, ...]] = set()
        self._rules: dict[str, list[Rule]] = {}
        self._defaults: dict[str, str] = {}
        self._names: set[str] = set()
        self._files: set[Path] = set()
        self._section = ""
        self._rule: Rule | None = None

    def read(self, path: Path) -> None:
        if path.resolve() in self._files:
            return
        self._files.add(path.resolve())
        for line, statement in _statements(path):
            keyword, _, rest = statement.partition(" ")
            try:
                if not rest:
                    raise NotationError(f"{keyword!r} is not a whole statement")
                if keyword in ("match", "unless", "example", "counter", *self._properties):
                    self._add_to_rule(keyword, rest)
                else:
                    self._declare(keyword, rest, path, line)
            except NotationError as error:
                raise DictionaryError(f"{path}:{line}: {error}") from None
        self._rule = None

    def sections(self) -> dict[str, Section]:
        for rules in self._rules.values():
            for rule in rules:
                if not rule.patterns:
                    raise DictionaryError(f"{rule.place}: the rule {rule.name} has no `match`")
        return {
            name: Section(rules, self._defaults.get(name), self._inserts)
            for name, rules in self._rules.items()
        }

    def _declare(self, keyword: str, text: str, path: Path, line: int) -> None:
        self._rule = None
        match keyword:
            case "rule":
                self._begin_rule(text, f"{path}:{line}")
            case "section":
                self._section = text
                self._rules.setdefault(text, [])
            case "default":
                if self._section in self._defaults:
                    raise NotationError("the section already has a default")
                self._defaults[self._section] = self._outcome(text)
            case "set":
                name, members = _parts(_DEFINITION, text, "set NAME = MEMBERS")
                self._notation.define_set(name, members.split())
            case "governs":
                case, lemmas = _parts(_DEFINITION, text, "governs CASE = LEMMAS")
                self._notation.define_government(case, lemmas.split())
            case "inserts":
                self._inserts.update(map(_insert, text.split(",")))
            case "include":
                if not (path.parent / text).is_file():
                    raise NotationError(f"there is no file {text!r} to include")
                self.read(path.parent / text)
            case _:
                raise NotationError(f"{keyword!r} is not a statement")

    def _begin_rule(self, text: str, place: str) -> None:
        name, outcome = _parts(_HEADING, text, "rule NAME -> OUTCOME")
        if name in self._names:
            raise NotationError(f"there is already a rule named {name}")
        self._names.add(name)
        self._rule = Rule(name, self._outcome(outcome), place)
        self._rules.setdefault(self._section, []).append(self._rule)

    def _add_to_rule(self, keyword: str, text: str) -> None:
        if self._rule is None:
            raise NotationError(f"`{keyword}` stands outside a rule")
        match keyword:
            case "match":
                self._rule.patterns.append(self._notation.pattern(text))
            case "unless":
                self._rule.exceptions.append(self._notation.pattern(text))
            case "example" | "counter":
                before, target, after = _parts(_EXAMPLE, text, "a sentence with one [target]")
                span = len(before), len(before + target)
                example = Example(before + target + after, *span, keyword == "example")
                self._rule.examples.append(example)
            case _:
                if keyword in self._rule.properties:
                    raise NotationError(f"the rule already has a `{keyword}`")
                self._rule.properties[keyword] = text

    def _outcome(self, text: str) -> str:
        if self._outcomes is not None and text not in self._outcomes:
            raise NotationError(f"the outcome {text!r} is not one of {', '.join(self._outcomes)}")
        return text


def _statements(path: Path) -> Iterator[tuple[int, str]]:
    """Each statement with the number of its first line. A closing backslash continues it."""
    try:
        lines = path.read_text("utf-8-sig").split("\n")
    except (OSError, UnicodeDecodeError) as error:
        raise DictionaryError(f"{path} cannot be read: {error}") from error
    words: list[str] = []
    first = 0
    for number, line in enumerate([*lines, ""], 1):
        first = first if words else number
        words += (_COMMENT.sub("", line) if "#" in line else line).split()
        if words and words[-1] == "\\":
            words.pop()
        elif words:
            yield first, " ".join(words)
            words = []


def _parts(form: re.Pattern[str], text: str, expected: str) -> tuple[str, ...]:
    parts = form.fullmatch(text)
    if not parts:
        raise NotationError(f"expected {expected}")
    return parts.groups()


def _insert(phrase: str) -> tuple[str, ...]:
    keys = tuple(map(word_key, phrase.split()))
    if not 1 <= len(keys) <= LONGEST_INSERT:
        raise NotationError(f"an insert has 1 to {LONGEST_INSERT} words")
    return keys
