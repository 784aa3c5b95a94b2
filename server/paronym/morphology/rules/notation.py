"""From the text of a pattern to its conditions."""

import re
from collections.abc import Callable, Iterable, Sequence
from functools import partial

from paronym.morphology.grammemes import MAIN_CASE
from paronym.morphology.readings import Reading
from paronym.morphology.rules import conditions as on
from paronym.morphology.rules.conditions import Condition
from paronym.morphology.rules.grammar import CATEGORY_NAMES, GRAMMEMES, agree, case_of, same
from paronym.morphology.rules.patterns import Pattern, Step
from paronym.text.normalising import fold
from paronym.text.tokens import EDGE, FOREIGN, NUMBER, SYMBOL

LONGEST_TARGET = 3
MOST_REPEATS = 12

_WORD = re.compile("[а-яё]+(?:-[а-яё]+)*")
_WILDCARD = re.compile(r"([а-яё-]*)\*([а-яё-]*)")
_PATTERN = re.compile(r"([^\[\]]*)\[([^\[\]]*)\]([^\[\]]*)")
_REPEATED = re.compile(r"(.+?)(?:\{(\d{1,3}),(\d{1,3})\}|(?<![|&!])(\?))?")
_MARKS = frozenset('.,:;!?()%—"…')
_KEYS = _MARKS | {EDGE, NUMBER, FOREIGN, SYMBOL}
_PREFIXES: dict[str, Callable[[Condition], Condition]] = {
    "!": on.never,
    "-": on.other_than,
    "only:": on.only,
    "first:": on.likeliest,
}
_BUILT_IN = {
    "<any>": on.on_token(lambda token: token.key != EDGE),
    "<word>": on.on_token(lambda token: token.is_word),
    "<punct>": on.spelt(_MARKS),
    "<capital>": on.on_token(lambda token: token.text[:1].isupper()),
    "<known>": on.on_reading(lambda reading: reading.known),
    "<agrees>": on.on_pair(agree),
    **{f"={name}": on.on_pair(partial(same, name)) for name in CATEGORY_NAMES},
}


class NotationError(Exception):
    """A fault in one statement. The parser adds the file and the line."""


class Notation:
    """Reads patterns, and remembers the sets and the government that a file has declared."""

    def __init__(self) -> None:
        self._governed_cases: dict[str, set[str]] = {}
        # Rules repeat their tests, and one text is read once.
        self._steps: dict[str, Step] = {}
        self._tests: dict[str, Condition] = {}
        self._named = _BUILT_IN | {
            "<governs>": on.on_pair(self._governs),
            "<governed>": on.on_pair(lambda reading, target: self._governs(target, reading)),
        }

    def define_set(self, name: str, members: Sequence[str]) -> None:
        if f"@{name}" in self._named:
            raise NotationError(f"the set @{name} is already defined")
        self._named[f"@{name}"] = self._test("|".join(members))

    def define_government(self, case: str, lemmas: Iterable[str]) -> None:
        if case not in MAIN_CASE.values():
            raise NotationError(f"{case!r} is not a case")
        for lemma in lemmas:
            self._governed_cases.setdefault(word_key(lemma), set()).add(case)

    def pattern(self, text: str) -> Pattern:
        parts = _PATTERN.fullmatch(text)
        if not parts:
            raise NotationError("a pattern needs exactly one target in [brackets]")
        left, target, right = ([*map(self._step, part.split())] for part in parts.groups())
        if not 1 <= len(target) <= LONGEST_TARGET:
            raise NotationError(f"a target has 1 to {LONGEST_TARGET} tokens")
        if any((step.least, step.most) != (1, 1) or step.condition.relates for step in target):
            raise NotationError("a target cannot repeat, or be compared with itself")
        return Pattern(left[::-1], [step.condition for step in target], right)

    def _step(self, text: str) -> Step:
        if text not in self._steps:
            self._steps[text] = self._read_step(text)
        return self._steps[text]

    def _test(self, text: str) -> Condition:
        if text not in self._tests:
            self._tests[text] = self._read_test(text)
        return self._tests[text]

    def _read_step(self, text: str) -> Step:
        parts = _REPEATED.fullmatch(text)
        assert parts
        least, most = (int(parts[2]), int(parts[3])) if parts[2] else (0 if parts[4] else 1, 1)
        if not least <= most <= MOST_REPEATS or not most:
            raise NotationError(f"{text!r}: a window is {{least,most}}, up to {MOST_REPEATS}")
        return Step(self._test(parts[1]), least, most)

    def _read_test(self, text: str) -> Condition:
        """Words, lemmas and grammemes are each gathered, so a long list costs one look-up."""
        keys, lemmas, grammemes, parts = set(), set(), set(), []
        for option in text.split("|"):
            if option in _KEYS or _WORD.fullmatch(option):
                keys.add(fold(option))
            elif option.startswith("~") and "&" not in option:
                lemmas.add(word_key(option[1:]))
            elif option in GRAMMEMES:
                grammemes |= {option, *(name for name, main in MAIN_CASE.items() if main == option)}
            elif "&" in option:
                parts.append(on.all_of([self._test(atom) for atom in option.split("&")]))
            else:
                parts.append(self._special(option))
        if keys:
            parts.append(on.spelt(frozenset(keys)))
        if lemmas or grammemes:
            parts.append(on.having(frozenset(lemmas), frozenset(grammemes)))
        return on.any_of(parts)

    def _special(self, text: str) -> Condition:
        if text in self._named:
            return self._named[text]
        for prefix, modify in _PREFIXES.items():
            if text.startswith(prefix):
                return modify(self._test(text.removeprefix(prefix)))
        if text != "*" and _WILDCARD.fullmatch(text):
            return on.spelt_around(*fold(text).split("*"))
        if text.startswith("@"):
            raise NotationError(f"the set {text} is not defined above")
        raise NotationError(f"{text!r} is not a lower-case word, a grammeme or a known test")

    def _governs(self, head: Reading, dependent: Reading) -> bool:
        return case_of(dependent) in self._governed_cases.get(head.lemma, ())


def word_key(text: str) -> str:
    if not _WORD.fullmatch(text):
        raise NotationError(f"{text!r} is not a lower-case Russian word")
    return fold(text)
