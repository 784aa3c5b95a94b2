"""The lists that the command line names: reading them, and writing a pruned one."""

import sys
from argparse import Namespace
from collections.abc import Callable, Collection
from dataclasses import dataclass
from pathlib import Path

from paronym.cli import console
from paronym.cli.dictionary.arguments import LEXICONS
from paronym.errors import ParonymError
from paronym.lab.list_file import ListFile, compressed, parse_list
from paronym.lab.word_list import WordList, as_written, folded, gather, lexicon_entries
from paronym.project.workspace import Workspace
from paronym.project.writing import replace_file


@dataclass(frozen=True)
class NamedList:
    listed: WordList
    # None for a built-in lexicon.
    file: ListFile | None
    # The share of the use in --frequencies that falls to words outside the list.
    false_signal_rate: float = 0.0


def spelling(arguments: Namespace) -> Callable[[str], str]:
    return as_written if arguments.as_written else folded


def load_list(arguments: Namespace) -> NamedList:
    named = _load(arguments.list, arguments)
    if getattr(arguments, "frequencies", None) is None:
        return named
    usage = _load(arguments.frequencies, arguments).listed
    listed, missing = named.listed.with_frequencies_of(usage)
    return NamedList(listed, named.file, missing)


def check_outputs(arguments: Namespace) -> None:
    """Fails before the work if a result has nowhere to go, or would replace an input."""
    inputs = [Path(name) for name in (arguments.list, vars(arguments).get("frequencies")) if name]
    for path in filter(None, map(vars(arguments).get, ("output", "plot"))):
        if not path.parent.is_dir() or path.is_dir():
            raise ParonymError(f"{path}: name a file in a folder that exists")
        if path.exists() and any(other.exists() and path.samefile(other) for other in inputs):
            raise ParonymError(f"{path} is being read; write the result to another file")


def write_pruned(named: NamedList, removed: Collection[str], arguments: Namespace) -> None:
    gone, spell, listed = set(removed), spelling(arguments), named.listed
    if named.file:
        data = named.file.without(lambda written: spell(written) in gone)
    else:
        counts = listed.frequencies
        data = "".join(
            f"{word}\n" if counts is None else f"{word}\t{counts[number]:.12g}\n"
            for number, word in enumerate(listed.words)
            if word not in gone
        ).encode()
    replace_file(arguments.output, compressed(data, arguments.output.suffix.lower()))


def accepted_words(project: Path) -> list[str]:
    """Phrases are left out: they accept a word only beside the others."""
    if not project.exists():
        raise ParonymError(f"{project}: there is no such file or folder")
    configuration = Workspace().configuration(None, project if project.is_dir() else project.parent)
    if configuration.problems:
        raise ParonymError("; ".join(map(str, configuration.problems)))
    settings = configuration.settings
    return [word for word in settings.accept + settings.accept_families if " " not in word]


def _load(name: str, arguments: Namespace) -> NamedList:
    spell = spelling(arguments)
    if name in LEXICONS:
        return NamedList(gather(lexicon_entries(LEXICONS[name]), spell, arguments.only), None)
    try:
        data = sys.stdin.buffer.read() if name == "-" else Path(name).read_bytes()
        file = parse_list(data, arguments.encoding)
        for doubt in file.doubts():
            console.remark(f"warning: {name}: {doubt}")
        return NamedList(gather(file.entries.values(), spell, arguments.only), file)
    except OSError as error:
        raise ParonymError(f"{name}: cannot be read ({error.strerror})") from error
    except ParonymError as error:
        raise ParonymError(f"{name}: {error}") from error
