"""`paronym dictionary`: measure, prune and query any word list."""

from argparse import Namespace

from paronym.cli.dictionary.arguments import add_arguments
from paronym.cli.status import DONE

__all__ = ["add_arguments", "run"]


def run(arguments: Namespace) -> int:
    from paronym.cli.dictionary.subcommands import COMMANDS

    COMMANDS[arguments.job](arguments)
    return DONE
