"""The `paronym` command. Each subcommand is a module, imported only when it is asked for."""

import os
import sys
from argparse import ArgumentParser, RawDescriptionHelpFormatter
from collections.abc import Sequence
from importlib import import_module

from paronym.cli import console, tuning
from paronym.cli.status import CLOSED_PIPE, FAILED, INTERRUPTED
from paronym.errors import ParonymError

_COMMANDS = {
    "check": "find wrong words in files, folders or standard input",
    "analyze": "show the lemma and part of speech of each word",
    "word": "show what a word is confused with",
    "init": "write a commented paronym.toml",
    "learn": "count reviewed text, so that its usage stops raising alarms",
    "serve": "run the language server on standard input and output",
    "dictionary": "measure a word list",
}


def main(argv: Sequence[str] | None = None) -> int:
    console.prepare_streams()
    tuning.use_one_blas_thread()
    tuning.collect_garbage_seldom()
    try:
        status = _run(list(sys.argv[1:] if argv is None else argv))
        if not sys.stdout.closed:
            sys.stdout.flush()
    except KeyboardInterrupt:
        return INTERRUPTED
    except BrokenPipeError:
        _drop_output()
        return CLOSED_PIPE
    except (ParonymError, OSError) as error:
        console.complain(str(error))
        _drop_output()
        return FAILED
    except Exception:
        # Left to Python, a fault of ours would end with status 1, which means findings.
        sys.excepthook(*sys.exc_info())
        return FAILED
    return status


def _run(argv: list[str]) -> int:
    if not argv or argv[0] not in _COMMANDS:
        return _run_without_command(argv)
    name, *rest = argv
    command = import_module(f"paronym.cli.{name}")
    parser = ArgumentParser(f"paronym {name}", description=_COMMANDS[name], allow_abbrev=False)
    command.add_arguments(parser)
    if hasattr(command, "prepare_arguments"):
        rest = command.prepare_arguments(rest)
    # Options may stand between paths. argparse cannot do that with subcommands, or after `--`.
    is_plain = name == "dictionary" or "--" in rest
    status: int = command.run(
        (parser.parse_args if is_plain else parser.parse_intermixed_args)(rest)
    )
    return status


def _run_without_command(argv: list[str]) -> int:
    parser = ArgumentParser(
        "paronym",
        usage="%(prog)s [-h] [--version] COMMAND ...",
        description="Finds Russian errors where the wrong word is a real word.",
        epilog="commands:\n" + "".join(f"  {name:12}{job}\n" for name, job in _COMMANDS.items()),
        formatter_class=RawDescriptionHelpFormatter,
    )
    parser.add_argument("-V", "--version", action="store_true", help="show the version and exit")
    arguments, rest = parser.parse_known_args(argv)
    if arguments.version:
        from paronym.cli.version import version

        print(f"paronym {version()}")
        return 0
    if rest:
        parser.error(f"`{rest[0]}` is not a command; begin with one of {', '.join(_COMMANDS)}")
    parser.print_help(sys.stderr)
    return FAILED


def _drop_output() -> None:
    """Output that cannot be written would fail again when Python flushes it at exit."""
    try:
        sys.stdout.flush()
    except OSError:
        os.dup2(os.open(os.devnull, os.O_WRONLY), sys.stdout.fileno())
