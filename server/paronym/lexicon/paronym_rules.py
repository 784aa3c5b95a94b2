"""What the context rules of dictionaries/ru/paronym-rules say of a word and its paronym."""

import re
from collections.abc import Sequence
from functools import cache
from pathlib import Path

from paronym.errors import DictionaryError
from paronym.lexicon.homophone_rules import OUTCOMES, Verdict, verdict_of
from paronym.morphology.rules.book import Match, Rule, Section
from paronym.morphology.rules.parser import load_rules
from paronym.storage import SOURCES
from paronym.text.tokens import Token

FOLDER = SOURCES / "paronym-rules"

# With the lines that continue it.
_HEADING = re.compile(r"^[ \t]*section[ \t]((?:[^#\n]*\\[ \t]*\n)*[^#\n]*)", re.MULTILINE)
_PAIR = re.compile(r"([а-я-]+)>([а-я-]+)")

# Folded headwords: the written one and the meant one.
_Pair = tuple[str, str]


class RuleFolder:
    """Knows the pairs from the headings alone, and parses a file when one of its pairs is met."""

    def __init__(self, folder: Path) -> None:
        self.places: dict[_Pair, tuple[Path, str]] = {}
        self._load = cache(lambda path: load_rules(path, outcomes=OUTCOMES))
        for path in sorted(folder.glob("*.rules")):
            for heading in _headings(path):
                for name in heading.split():
                    self._add(name, path, heading)

    def section(self, written: str, meant: str) -> Section | None:
        place = self.places.get((written, meant))
        return self._load(place[0])[place[1]] if place else None

    def _add(self, name: str, path: Path, heading: str) -> None:
        words = _PAIR.fullmatch(name)
        if not words:
            raise DictionaryError(
                f"{path}: write {name!r} as written>meant, in lower case, with е."
            )
        if (words[1], words[2]) in self.places:
            raise DictionaryError(f"{path}: {name} already has a section.")
        self.places[words[1], words[2]] = path, heading


def has_rules(written: str, meant: str) -> bool:
    return (written, meant) in rule_folder().places


def paronym_verdict(
    tokens: Sequence[Token], index: int, written: str, meant: str
) -> Verdict | None:
    """None where no rule holds and the section has no default, so statistics decide alone."""
    section = rule_folder().section(written, meant)
    if section is None:
        return None
    match = section.first_match(tokens, index)
    if match is None and section.default:
        match = Match(Rule("default", section.default, place=""), index, index + 1)
    return verdict_of(match) if match else None


@cache
def rule_folder() -> RuleFolder:
    return RuleFolder(FOLDER)


def _headings(path: Path) -> list[str]:
    try:
        text = path.read_text("utf-8-sig")
    except (OSError, UnicodeDecodeError) as error:
        raise DictionaryError(f"{path} cannot be read: {error}") from error
    return [" ".join(found.replace("\\", " ").split()) for found in _HEADING.findall(text)]
