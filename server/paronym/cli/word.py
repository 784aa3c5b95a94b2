"""`paronym word`: what a word is confused with."""

from argparse import ArgumentParser, Namespace
from collections.abc import Iterator
from dataclasses import asdict
from pathlib import Path
from typing import Any, get_args

from paronym.cli import console
from paronym.cli.status import DONE, FAILED
from paronym.descriptions import Description, describe
from paronym.errors import DictionaryError, ParonymError
from paronym.lexicon.affixes import AffixParonym
from paronym.project.workspace import Workspace
from paronym.settings import Language
from paronym.text.normalising import fold

_MOST_PARTNERS = 6
_RUSSIAN = {
    "not in the dictionary": "нет в словаре",
    "morphemes": "морфемы",
    "canonical": "канон",
    "family": "гнездо",
    "partners": "сочетается",
    "confused with": "путают с",
    "by affixes": "по аффиксам",
    "by one letter": "по одной букве",
    "by two letters": "по двум буквам",
    "substitutions": "замены",
    "insertions": "вставки",
    "synonym": "синоним",
    "antonym": "антоним",
    "aspect_partner": "видовая пара",
}
_MARKS = ("synonym", "antonym", "aspect_partner")


def add_arguments(parser: ArgumentParser) -> None:
    parser.add_argument("words", nargs="+", metavar="WORD", help="in any form")
    parser.add_argument("--format", choices=("full", "json"), default="full")
    parser.add_argument("--language", choices=get_args(Language), help="of the labels")


def run(arguments: Namespace) -> int:
    descriptions = []
    for word in arguments.words:
        try:
            descriptions.append(describe(word))
        except DictionaryError:
            raise
        except ParonymError as error:
            console.complain(str(error))
    if arguments.format == "json":
        console.print_json_array(map(_row, descriptions))
    else:
        language = arguments.language or Workspace().configuration(None, Path()).settings.language
        labels = _RUSSIAN if language == "ru" else {key: key.replace("_", " ") for key in _RUSSIAN}
        print("\n".join("".join(_lines(each, labels)) for each in descriptions), end="")
    return DONE if len(descriptions) == len(arguments.words) else FAILED


def _row(description: Description) -> dict[str, Any]:
    glosses = {fold(member.word): member.gloss for member in description.group}
    paronyms = [
        *(
            {"word": it, "source": "curated", "gloss": glosses.get(it)}
            for it in description.curated
        ),
        *({"word": word, "source": "letter"} for word in description.letter),
        *({"source": "affix", **paronym._asdict()} for paronym in description.affix),
    ]
    return {
        "word": description.word,
        "lemma": description.lemma,
        "known": description.is_known,
        "substitutions": description.substitutions,
        "insertions": description.insertions,
        "paronyms": paronyms,
        "canonical": description.canonical,
        "family": description.family,
        "morphemes": [morpheme._asdict() for morpheme in description.morphemes],
        "partners": description.partners,
        "group": [asdict(member) for member in description.group],
        "neighbourhood": [
            {"word": word, "distance": distance}
            for word, distance in description.neighbourhood.items()
        ],
    }


def _lines(description: Description, labels: dict[str, str]) -> Iterator[str]:
    title = description.word
    if description.lemma != fold(description.word):
        title += f" → {description.lemma}"
    yield f"{title}\n" if description.is_known else f"{title} ({labels['not in the dictionary']})\n"
    for member in description.group:
        partners = ", ".join(member.partners[:_MOST_PARTNERS])
        yield f"  {member.word} — {member.gloss}" + (f" ({partners})\n" if partners else "\n")
    far = [word for word in description.neighbourhood if word not in description.letter]
    rows = {
        "confused with": ", ".join(description.curated),
        "by affixes": ", ".join(_affix_text(paronym, labels) for paronym in description.affix),
        "by one letter": ", ".join(description.letter),
        "by two letters": ", ".join(far),
        "substitutions": _vectors(description.substitutions),
        "insertions": _vectors(description.insertions),
        "partners": ", ".join(description.partners),
        "morphemes": "·".join(morpheme.text for morpheme in description.morphemes),
        "canonical": description.canonical,
        "family": ", ".join(description.family),
    }
    for label, text in rows.items():
        if text:
            yield f"  {labels[label] + ':':16}{text}\n"


def _affix_text(paronym: AffixParonym, labels: dict[str, str]) -> str:
    marks = [labels[mark] for mark in _MARKS if getattr(paronym, mark)]
    notes = "; ".join([f"{paronym.prefix_distance}+{paronym.suffix_distance}", *marks])
    return f"{paronym.word} ({notes})"


def _vectors(vectors: tuple[str, ...]) -> str:
    return " ".join(letters or "-" for letters in vectors) if any(vectors) else ""
