"""`paronym learn`: count reviewed text into the project's usage file."""

from argparse import ArgumentParser, Namespace
from pathlib import Path

from paronym.checker import Checker
from paronym.cli.input_file import InputFile
from paronym.cli.path_arguments import add_input_arguments
from paronym.cli.running import run_on_documents
from paronym.cli.selection import Selection
from paronym.cli.status import DONE
from paronym.errors import ParonymError
from paronym.project.editing import create
from paronym.project.learning import Observations, doubting, observe
from paronym.project.locations import PROJECT_FILE, USAGE_FILE
from paronym.project.usage_file import format_usage
from paronym.project.workspace import Workspace
from paronym.project.writing import replace_file
from paronym.text.decoding import Decoded


def add_arguments(parser: ArgumentParser) -> None:
    add_input_arguments(parser, paths="+")


def run(arguments: Namespace) -> int:
    project_file = _project_file(arguments.paths)
    usage_file = project_file.with_name(USAGE_FILE)
    # A damaged usage file must not stand in the way of its own remedy.
    selection = Selection(arguments, doubting, forgiven=usage_file)
    seen = Observations()
    files = 0
    for _, observations in run_on_documents(_observe, selection):
        seen.add(observations)
        files += 1
    selection.report_what_was_left()
    if selection.errors or not seen.everywhere:
        reason = (
            "some of the text could not be read" if selection.errors else "there is no Russian text"
        )
        raise ParonymError(f"nothing is learned, because {reason}")
    if create(project_file):
        print(f"Wrote {project_file}")
    learned = seen.learned()
    replace_file(usage_file, format_usage(learned).encode())
    print(f"Wrote {usage_file} (files: {files}, counts: {len(learned)})")
    return DONE


def _project_file(paths: list[str]) -> Path:
    """Of the project that the command is run in; failing that, of the one that it reads."""
    workspace = Workspace()
    files = [
        workspace.configuration(Path(name, PROJECT_FILE)).project_file for name in (".", *paths)
    ]
    return next((file for file in files if file.exists()), files[0])


def _observe(checker: Checker, document: InputFile, decoded: Decoded) -> Observations:
    return observe(checker, decoded.text, document.format)
