"""`paronym init`: start a project's settings."""

from argparse import ArgumentParser, Namespace
from pathlib import Path

from paronym.cli import console
from paronym.cli.status import DONE
from paronym.errors import ParonymError
from paronym.project.editing import create
from paronym.project.locations import PROJECT_FILE, PYPROJECT_FILE, SCHEMA, absolute, user_file
from paronym.project.workspace import Workspace


def add_arguments(parser: ArgumentParser) -> None:
    parser.add_argument("folder", nargs="?", type=Path, help="(default: the current folder)")
    choice = parser.add_mutually_exclusive_group()
    choice.add_argument("--user", action="store_true", help="your own file, for every project")
    choice.add_argument("--schema", action="store_true", help="only print the file's JSON schema")


def run(arguments: Namespace) -> int:
    if arguments.schema:
        print(SCHEMA.read_text("utf-8"), end="")
        return DONE
    if arguments.user and arguments.folder:
        raise ParonymError("give either a folder or --user")
    file = user_file() if arguments.user else (arguments.folder or Path()) / PROJECT_FILE
    in_force = Workspace().configuration(file).project_file
    if in_force == absolute(file).with_name(PYPROJECT_FILE):
        raise ParonymError(f"{in_force} already has [tool.paronym], which a new file would hide")
    if not create(file):
        raise ParonymError(f"{file} already exists")
    print(f"Wrote {file}")
    if not arguments.user and in_force != absolute(file) and in_force.exists():
        console.remark(f"note: {in_force} no longer holds here, unless `dictionaries` lists it")
    return DONE
