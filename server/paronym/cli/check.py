"""`paronym check`: report findings, or apply the near-certain fixes."""

import sys
from argparse import ArgumentParser, ArgumentTypeError, Namespace
from contextlib import redirect_stdout
from dataclasses import dataclass, replace
from functools import partial
from importlib import import_module
from pathlib import Path
from shutil import copyfileobj
from typing import TYPE_CHECKING, get_args

from paronym.cli import console
from paronym.cli.fixing import apply_safe_fixes
from paronym.cli.input_file import InputFile
from paronym.cli.located import Located, locate
from paronym.cli.patches import patch
from paronym.cli.path_arguments import STDIN, add_input_arguments, with_dashed_files_as_paths
from paronym.cli.reports.outcome import Outcome
from paronym.cli.reports.summary import summary
from paronym.cli.running import run_on_documents
from paronym.cli.selection import Selection
from paronym.cli.status import DONE, FAILED, FOUND
from paronym.errors import ParonymError
from paronym.project.writing import replace_file
from paronym.settings import DEFAULT_RULES, Language, Settings
from paronym.text.decoding import Decoded

if TYPE_CHECKING:
    from paronym.checker import Checker

_FROM_HOOK = "--from-hook"
_FOR_PEOPLE = ("full", "concise")
_FOR_PROGRAMS = ("json", "github", "sarif")


@dataclass(frozen=True)
class _Fixed:
    count: int
    old: bytes
    new: bytes
    # What is still found in the new text.
    findings: list[Located]


def add_arguments(parser: ArgumentParser) -> None:
    parser.add_argument("--format", choices=_FOR_PEOPLE + _FOR_PROGRAMS, default="full")
    parser.add_argument(
        "--threshold",
        type=_probability,
        metavar="P",
        help="report errors of at least this probability; 0 lists every word with a candidate",
    )
    parser.add_argument("--language", choices=get_args(Language), help="of the messages")
    for flag, verb in (("--enable", "on"), ("--disable", "off")):
        parser.add_argument(
            flag,
            type=_rules,
            action="extend",
            default=[],
            metavar="RULES",
            help=f"switch {verb} some of {','.join(DEFAULT_RULES)}",
        )
    fixing = parser.add_mutually_exclusive_group()
    fixing.add_argument("--fix", action="store_true", help="apply the near-certain fixes")
    fixing.add_argument("--diff", action="store_true", help="only show what --fix would change")
    add_input_arguments(parser)
    parser.add_argument(
        _FROM_HOOK,
        action="store_true",
        help="the files come last, and are taken or passed over as if met in a folder",
    )


def prepare_arguments(arguments: list[str]) -> list[str]:
    return with_dashed_files_as_paths(arguments) if _FROM_HOOK in arguments else arguments


def run(arguments: Namespace) -> int:
    if arguments.diff and arguments.format in _FOR_PROGRAMS:
        raise ParonymError(
            f"--diff prints a diff, so it cannot go with --format {arguments.format}"
        )
    is_filter = arguments.fix and STDIN in arguments.paths
    if is_filter and arguments.format in _FOR_PROGRAMS:
        raise ParonymError(
            f"`--fix -` prints the fixed text, so it cannot go with --format {arguments.format}"
        )
    selection = Selection(arguments, partial(_with_options, arguments))
    if arguments.diff:
        is_found = _print_diffs(selection)
    else:
        outcome = Outcome(errors=selection.errors, files_checked=selection.files_without_cyrillic)
        try:
            (_fix_all if arguments.fix else _check_all)(selection, outcome)
        except ParonymError as error:
            # Only SARIF can say that its list is incomplete.
            if arguments.format != "sarif":
                raise
            selection.errors.append(str(error))
        with redirect_stdout(sys.stderr if is_filter else sys.stdout):
            import_module(f"paronym.cli.reports.{arguments.format}").write(outcome)
        if arguments.format in _FOR_PEOPLE and (outcome.files_checked or not selection.errors):
            sys.stdout.flush()
            console.remark(summary(outcome, selection.language))
        is_found = bool(outcome.findings)
    selection.report_what_was_left()
    return FAILED if selection.errors else FOUND if is_found else DONE


def _with_options(arguments: Namespace, settings: Settings) -> Settings:
    rules = dict(settings.rules)
    for rule in arguments.enable:
        # Set even if it is on now: it may be following a rule that is about to be switched off.
        rules[rule] = "on" if settings.level(rule) == "off" else settings.level(rule)
    for rule in arguments.disable:
        rules[rule] = "off"
    threshold = settings.threshold if arguments.threshold is None else arguments.threshold
    language = arguments.language or settings.language
    return replace(settings, rules=rules, threshold=threshold, language=language)


def _check_all(selection: Selection, outcome: Outcome) -> None:
    for _, findings in run_on_documents(_check, selection):
        outcome.files_checked += 1
        outcome.findings += findings


def _fix_all(selection: Selection, outcome: Outcome) -> None:
    # An editor takes a filter's output for the new text, so what is not checked comes back as is.
    filtered = selection.standard_input
    # Only this process writes, so stopping a worker can never leave a file half done.
    for document, fixed in run_on_documents(_fix, selection):
        outcome.files_checked += 1
        if document.raw.data == selection.standard_input:
            filtered = fixed.new
        elif fixed.count:
            try:
                _save(Path(document.path), fixed)
            except (ParonymError, OSError) as error:
                selection.errors.append(str(error))
                continue
        outcome.findings += fixed.findings
        outcome.fixes_made += fixed.count
    if selection.standard_input:
        sys.stdout.buffer.write(filtered)
        # There is more only if the input was over the size limit.
        if not sys.stdin.isatty():
            copyfileobj(sys.stdin.buffer, sys.stdout.buffer)


def _save(path: Path, fixed: _Fixed) -> None:
    if not path.is_file():
        raise ParonymError(f"{path}: not fixed, because it is not a regular file")
    current = path.read_bytes()
    if current == fixed.old:
        replace_file(path, fixed.new)
    # It may have been fixed already, under another hard link.
    elif current != fixed.new:
        raise ParonymError(f"{path}: not fixed, because it changed while it was being checked")


def _print_diffs(selection: Selection) -> bool:
    is_shown = sys.stdout.isatty()
    patches = b"".join(it for _, it in run_on_documents(partial(_diff, is_shown), selection))
    if is_shown:
        for line in patches.splitlines():
            print(console.printable(line.decode(errors="replace")))
    else:
        sys.stdout.buffer.write(patches)
    return bool(patches)


def _check(checker: "Checker", document: InputFile, decoded: Decoded) -> list[Located]:
    findings = checker.check(decoded.text, document.format)
    return locate(
        document.path, decoded.text, findings, document.settings.language, document.format
    )


def _fix(checker: "Checker", document: InputFile, decoded: Decoded) -> _Fixed:
    count, text = apply_safe_fixes(decoded.text, checker.check(decoded.text, document.format))
    findings = _check(checker, document, replace(decoded, text=text))
    return _Fixed(count, decoded.encode(decoded.text), decoded.encode(text), findings)


def _diff(is_shown: bool, checker: "Checker", document: InputFile, decoded: Decoded) -> bytes:
    """In the file's own encoding, unless it is shown on a terminal, where nothing can apply it."""
    count, text = apply_safe_fixes(decoded.text, checker.check(decoded.text, document.format))
    encode = str.encode if is_shown else decoded.encode
    return patch(document.path, encode(decoded.text), encode(text)) if count else b""


def _probability(text: str) -> float:
    try:
        if 0 <= (value := float(text.replace(",", "."))) <= 1:
            return value
    except ValueError:
        pass
    raise ArgumentTypeError(f"{text!r} is not a number from 0 to 1")


def _rules(text: str) -> list[str]:
    rules = [rule.strip() for rule in text.split(",")]
    if unknown := [rule for rule in rules if rule not in DEFAULT_RULES]:
        raise ArgumentTypeError(f"{unknown[0]!r} is not one of {', '.join(DEFAULT_RULES)}")
    return rules
