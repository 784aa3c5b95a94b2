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
from paronym.cli.fixing import apply_safe_fixes, unified_diff
from paronym.cli.inputs import STDIN, InputFile, Inputs, add_input_arguments
from paronym.cli.located import Located, locate
from paronym.cli.running import run_on_documents
from paronym.cli.status import DONE, FAILED, FOUND
from paronym.errors import ParonymError
from paronym.project.writing import replace_file
from paronym.settings import DEFAULT_RULES, Language, Settings
from paronym.text.decoding import Decoded

if TYPE_CHECKING:
    from paronym.checker import Checker

_FOR_PEOPLE = ("full", "concise")
_FOR_PROGRAMS = ("json", "github", "sarif")
_SUMMARY = {
    "ru": ("Проверено файлов: {}.", "Исправлено: {}.", "Замечаний: {}.", "--fix исправит: {}."),
    "en": ("Files checked: {}.", "Fixed: {}.", "Findings: {}.", "Fixable with --fix: {}."),
}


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
    inputs = Inputs(arguments, partial(_with_options, arguments))
    if arguments.diff:
        is_found = _print_diffs(inputs)
    else:
        findings, checked, fixed = _fix_all(inputs) if arguments.fix else _check_all(inputs)
        with redirect_stdout(sys.stderr if is_filter else sys.stdout):
            import_module(f"paronym.cli.reports.{arguments.format}").write(findings)
        if arguments.format in _FOR_PEOPLE and (checked or not inputs.errors):
            sys.stdout.flush()
            language = inputs.documents[0].settings.language if inputs.documents else "ru"
            console.remark(_summary(findings, checked, fixed, arguments.language or language))
        is_found = bool(findings)
    inputs.report_errors()
    return FAILED if inputs.errors else FOUND if is_found else DONE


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


def _check_all(inputs: Inputs) -> tuple[list[Located], int, int]:
    """The findings, the number of files checked and the number of fixes made."""
    results = [findings for _, findings in run_on_documents(_check, inputs)]
    return [finding for findings in results for finding in findings], len(results), 0


def _fix_all(inputs: Inputs) -> tuple[list[Located], int, int]:
    findings: list[Located] = []
    checked = fixes = 0
    # An editor takes a filter's output for the new text, so what is not checked comes back as is.
    filtered = inputs.standard_input
    # Only this process writes, so stopping a worker can never leave a file half done.
    for document, fixed in run_on_documents(_fix, inputs):
        checked += 1
        if document.data == inputs.standard_input:
            filtered = fixed.new
        elif fixed.count:
            try:
                _save(Path(document.path), fixed)
            except (ParonymError, OSError) as error:
                inputs.errors.append(str(error))
                continue
        findings += fixed.findings
        fixes += fixed.count
    if inputs.standard_input:
        sys.stdout.buffer.write(filtered)
        # There is more only if the input was over the size limit.
        if not sys.stdin.isatty():
            copyfileobj(sys.stdin.buffer, sys.stdout.buffer)
    return findings, checked, fixes


def _save(path: Path, fixed: _Fixed) -> None:
    if not path.is_file():
        raise ParonymError(f"{path}: not fixed, because it is not a regular file")
    if path.read_bytes() != fixed.old:
        raise ParonymError(f"{path}: not fixed, because it changed while it was being checked")
    replace_file(path, fixed.new)


def _print_diffs(inputs: Inputs) -> bool:
    diffs = [diff for _, diff in run_on_documents(_diff, inputs) if diff]
    # Written as bytes, so that line ends stay as they are in the files.
    sys.stdout.buffer.write("".join(diffs).encode(sys.stdout.encoding, "paronym"))
    return bool(diffs)


def _check(checker: "Checker", document: InputFile, decoded: Decoded) -> list[Located]:
    findings = checker.check(decoded.text, document.format)
    return locate(document.path, decoded.text, findings, document.settings.language)


def _fix(checker: "Checker", document: InputFile, decoded: Decoded) -> _Fixed:
    count, text = apply_safe_fixes(decoded.text, checker.check(decoded.text, document.format))
    findings = _check(checker, document, replace(decoded, text=text))
    return _Fixed(count, decoded.encode(decoded.text), decoded.encode(text), findings)


def _diff(checker: "Checker", document: InputFile, decoded: Decoded) -> str:
    count, text = apply_safe_fixes(decoded.text, checker.check(decoded.text, document.format))
    mark = "\ufeff" if decoded.mark else ""
    return unified_diff(document.path, mark + decoded.text, mark + text) if count else ""


def _summary(findings: list[Located], checked: int, fixed: int, language: str) -> str:
    fixable = sum(located.finding.is_near_certain for located in findings)
    counts = (checked, fixed or None, len(findings), fixable or None)
    phrases = zip(_SUMMARY[language], counts, strict=True)
    return " ".join(phrase.format(count) for phrase, count in phrases if count is not None)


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
