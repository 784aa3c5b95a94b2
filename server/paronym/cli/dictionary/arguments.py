"""The options of `paronym dictionary`."""

import re
from argparse import ArgumentParser, ArgumentTypeError
from collections.abc import Callable
from fractions import Fraction
from pathlib import Path

LEXICONS = {"lexicon:ru": "ru", "lexicon:uk": "uk"}

_LIST = (
    "a file with a word in the first tab-separated column and perhaps a frequency after it "
    f"(.gz and .bz2 too), - for standard input, or {' or '.join(LEXICONS)}"
)


def add_arguments(parser: ArgumentParser) -> None:
    jobs = parser.add_subparsers(dest="job", required=True, metavar="COMMAND")

    def job(name: str, summary: str, *groups: Callable[[ArgumentParser], None]) -> ArgumentParser:
        command = jobs.add_parser(name, help=summary, description=summary, allow_abbrev=False)
        for add in (_add_list, *groups):
            add(command)
        return command

    job("stats", "how many words have neighbours, where, and by which letters", _add_top, _add_plot)
    job("confusable", "the words easiest to mistype or to mishear", _add_top, _add_frequencies)
    model = (_add_frequencies, _add_error_model, _add_plot)
    job("quality", "the typing errors that the list detects and corrects", *model)

    prune = job("prune", "remove the words that hide the most errors for the least use", *model)
    prune.add_argument(
        "--share",
        type=_between(0, 1),
        default=0.06,
        help="the share of the words to remove (default: 0.06)",
    )
    prune.add_argument("--output", type=Path, metavar="FILE", help="write the pruned list here")
    prune.add_argument(
        "--project",
        type=Path,
        metavar="PATH",
        help="name the words accepted in this project that hide typos of the list's common words",
    )

    query = job("query", "the vectors and neighbours of some words")
    query.add_argument("words", nargs="+", metavar="WORD")
    query.add_argument(
        "-q",
        type=_between(0, 2),
        help="the most edits for each letter of the shorter word (default: 1/3)",
    )


def _add_list(parser: ArgumentParser) -> None:
    parser.add_argument("list", metavar="LIST", help=_LIST)
    parser.add_argument("--format", choices=("full", "json"), default="full")
    parser.add_argument("--encoding", metavar="NAME", help="such as cp1251 (default: detected)")
    parser.add_argument(
        "--as-written", action="store_true", help="keep capitals, ё and stress marks distinct"
    )
    parser.add_argument(
        "--only", type=_pattern, metavar="REGEX", help="take only such words, e.g. '[а-я]{2,}'"
    )


def _add_top(parser: ArgumentParser) -> None:
    parser.add_argument(
        "--top", type=_count, default=20, metavar="N", help="examples to list (default: 20; 0: all)"
    )


def _add_plot(parser: ArgumentParser) -> None:
    parser.add_argument("--plot", type=Path, metavar="FILE", help="draw to a .png, .svg or .pdf")


def _add_frequencies(parser: ArgumentParser) -> None:
    parser.add_argument("--frequencies", metavar="LIST", help="take frequencies from this list")


def _add_error_model(parser: ArgumentParser) -> None:
    parser.add_argument(
        "--lambda",
        dest="steepness",
        type=_between(0.001, 500),
        metavar="K",
        help="let use fall with rank as exp(-K rank / words); the paper has 8 and 24",
    )
    parser.add_argument(
        "--no-equal-swaps",
        dest="equal_swaps",
        action="store_false",
        help="unlike the paper, do not count a swap of equal letters as an undetected error",
    )
    parser.add_argument("--seed", type=_count, default=0, metavar="N", help="for random choices")


def _between(least: float, most: float) -> Callable[[str], Fraction]:
    def number(text: str) -> Fraction:
        if re.fullmatch(r"\d*\.?\d+|\d+/[1-9]\d*", text) and least <= Fraction(text) <= most:
            return Fraction(text)
        raise ArgumentTypeError(f"{text!r} is not a number from {least} to {most}")

    return number


def _count(text: str) -> int:
    if not text.isdecimal():
        raise ArgumentTypeError(f"{text!r} is not a whole number from 0")
    return int(text)


def _pattern(text: str) -> re.Pattern[str]:
    try:
        return re.compile(text)
    except re.error as error:
        raise ArgumentTypeError(f"{text!r} is not a regular expression: {error}") from error
