"""One line for each finding, as compilers write them."""

from paronym.cli.console import printable
from paronym.cli.located import Located
from paronym.cli.reports.outcome import Outcome

OR = {"ru": "или", "en": "or"}


def write(outcome: Outcome) -> None:
    for located in outcome.findings:
        finding = located.finding
        title = f"{located.place}: {finding.severity}[{finding.rule}]"
        print(printable(f"{title} {one_line(located)}"))


def one_line(located: Located) -> str:
    """The word, its best fix, the best one that changes another word, and the reason."""
    line, previews = located.written, located.previews
    if previews:
        line = str(previews[0]) if previews[0].is_elsewhere else f"{line} → {previews[0].new}"
    if other := next((it for it in previews[1:] if it.is_elsewhere), None):
        line += f" ({OR[located.language]}: {other})"
    return f"{line}: {located.finding.message}"


def annotation(located: Located) -> str:
    """For the services that place it by the line of the file, which says little in a notebook."""
    cell = "cell {}:{}:{}: ".format(*located.in_cell) if located.in_cell else ""
    return cell + one_line(located)
