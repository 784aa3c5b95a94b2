"""The options that say what to read, and paths as Windows and git hooks hand them over."""

import glob
import os
from argparse import ArgumentParser, ArgumentTypeError
from collections.abc import Iterable, Iterator, Sequence

from paronym.markup.registry import FORMATS

STDIN = "-"

_SHELL_LEAVES_WILDCARDS = os.name == "nt"


def add_input_arguments(parser: ArgumentParser, paths: str = "*") -> None:
    parser.add_argument(
        "paths", nargs=paths, metavar="PATH", help="a file, a folder, or - for standard input"
    )
    parser.add_argument(
        "--input-format",
        choices=FORMATS,
        metavar="NAME",
        help="read every file as this format: %(choices)s (default: by the file's name)",
    )
    parser.add_argument(
        "--stdin-filename",
        metavar="PATH",
        help="the name, format and settings to give to standard input",
    )
    parser.add_argument(
        "--encoding", type=_encoding, metavar="NAME", help="such as cp1251 (default: detected)"
    )
    parser.set_defaults(from_hook=False)


def with_dashed_files_as_paths(arguments: Sequence[str]) -> list[str]:
    """A hook puts file names after the user's options, with no `--` between."""
    options, files = list(arguments), list[str]()
    if "--" not in arguments:
        while options and os.path.lexists(options[-1]):
            name = options.pop()
            files.append(f"./{name}" if name.startswith("-") else name)
    return options + files[::-1]


def with_wildcards_expanded(names: Iterable[str]) -> Iterator[str]:
    """A pattern that matches nothing stays, to be reported as a missing file."""
    for name in names:
        is_pattern = _SHELL_LEAVES_WILDCARDS and ("*" in name or "?" in name)
        # To Windows a bracket is a plain character.
        pattern = name.replace("[", "[[]")
        matches = glob.glob(pattern, recursive=True) if is_pattern else []  # noqa: PTH207
        yield from sorted(matches) or [name]


def _encoding(name: str) -> str:
    try:
        "".encode(name)
    except (LookupError, ValueError):
        raise ArgumentTypeError(f"{name!r} is not a known encoding") from None
    return name
