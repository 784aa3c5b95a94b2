"""`paronym analyze`: the reading chosen for each word."""

from argparse import ArgumentParser, Namespace
from dataclasses import asdict
from typing import TYPE_CHECKING

from paronym.cli import console
from paronym.cli.input_file import InputFile
from paronym.cli.path_arguments import add_input_arguments
from paronym.cli.running import run_on_documents
from paronym.cli.selection import Selection
from paronym.cli.status import DONE, FAILED
from paronym.findings import AnalyzedWord
from paronym.text.decoding import Decoded
from paronym.text.lines import LineIndex

if TYPE_CHECKING:
    from paronym.checker import Checker


def add_arguments(parser: ArgumentParser) -> None:
    parser.add_argument("--format", choices=("full", "json"), default="full")
    add_input_arguments(parser)


def run(arguments: Namespace) -> int:
    selection = Selection(arguments)
    if arguments.format == "json":
        results = list(run_on_documents(_words, selection))
        console.print_json_array(
            {"path": document.path, **asdict(word)} for document, words in results for word in words
        )
    else:
        print("".join(table for _, table in run_on_documents(_table, selection)), end="")
    selection.report_what_was_left()
    return FAILED if selection.errors else DONE


def _words(checker: "Checker", document: InputFile, decoded: Decoded) -> list[AnalyzedWord]:
    return checker.analyze(decoded.text, document.format)


def _table(checker: "Checker", document: InputFile, decoded: Decoded) -> str:
    lines = LineIndex(decoded.text)
    rows = []
    for word in _words(checker, document, decoded):
        line, column = lines.position(word.start)
        place = f"{document.path}:{line + 1}:{column + 1}"
        cells = [place, word.text, word.lemma, word.pos or "-", word.homonym, word.rule]
        rows.append("\t".join(console.printable(cell) for cell in cells if cell) + "\n")
    return "".join(rows)
