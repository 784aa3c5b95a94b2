"""The counts that close a report for people."""

from paronym.cli.reports.outcome import Outcome
from paronym.settings import Language

_PHRASES = {
    "ru": ("Проверено файлов: {}.", "Исправлено: {}.", "Замечаний: {}.", "--fix исправит: {}."),
    "en": ("Files checked: {}.", "Fixed: {}.", "Findings: {}.", "Fixable with --fix: {}."),
}


def summary(outcome: Outcome, language: Language) -> str:
    findings = outcome.findings
    fixable = sum(located.finding.is_near_certain for located in findings)
    counts = (outcome.files_checked, outcome.fixes_made or None, len(findings), fixable or None)
    phrases = zip(_PHRASES[language], counts, strict=True)
    return " ".join(phrase.format(count) for phrase, count in phrases if count is not None)
