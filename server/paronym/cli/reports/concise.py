"""One line for each finding, as compilers write them."""

from collections.abc import Sequence

from paronym.cli.console import printable
from paronym.cli.located import Located


def write(findings: Sequence[Located]) -> None:
    for located in findings:
        finding, (line, column) = located.finding, located.start
        title = f"{located.path}:{line}:{column}: {finding.severity}[{finding.rule}]"
        print(printable(f"{title} {one_line(located)}"))


def one_line(located: Located) -> str:
    """The word, its best fix and the reason."""
    written = " ".join(located.finding.text.split())
    return f"{' → '.join([written, *located.previews[:1]])}: {located.finding.message}"
