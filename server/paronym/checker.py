"""The one facade: text and settings in, findings out."""

from collections.abc import Iterator

from paronym.checking import words
from paronym.checking.report import Reporter
from paronym.checking.survey import LONG_BATCH, SHORT_BATCH, survey_for
from paronym.findings import AnalyzedWord, Explanation, Finding
from paronym.markup.prose import Prose
from paronym.markup.registry import extract
from paronym.settings import Settings

# Findings are gathered again only when the work done has grown this much, which keeps it linear.
_GROWTH = 1.2


class Checker:
    """Finds real-word errors in Russian text.

    It is cheap to make, and remembers the sentences that it has seen, so checking a text again
    after an edit costs little. Use it from one thread at a time. `format` is a name from
    docs/formats.md. The methods raise `DocumentError` for a text past a limit, and
    `DictionaryError` for a damaged installation.
    """

    def __init__(self, settings: Settings | None = None) -> None:
        self.settings = settings or Settings()
        self._survey = survey_for(self.settings)
        self._reporter = Reporter(self.settings)

    def check(self, text: str, format: str = "text") -> list[Finding]:
        """The findings, in the order of the text."""
        prose = self._prose(text, format)
        *_, progress = self._survey.run(prose.blocks, len(text), LONG_BATCH)
        return self._reporter.report(text, prose, progress)

    def check_gradually(self, text: str, format: str = "text") -> Iterator[list[Finding]]:
        """The findings so far, after each short step. The last list is what `check` gives."""
        prose = self._prose(text, format)
        findings: list[Finding] = []
        reported = 0
        for progress in self._survey.run(prose.blocks, len(text), SHORT_BATCH):
            if progress.is_complete or len(progress.sentences) >= _GROWTH * reported:
                findings = self._reporter.report(text, prose, progress)
                reported = len(progress.sentences)
            yield findings

    def analyze(self, text: str, format: str = "text") -> list[AnalyzedWord]:
        """The reading chosen for each Russian word."""
        return list(words.analyze(text, self._prose(text, format), self.settings.homonym_types_off))

    def explain(self, text: str, offset: int, format: str = "text") -> Explanation | None:
        """The reading and the paronyms of the word at an offset, if a Russian word is there."""
        return words.explain(text, self._prose(text, format), offset, self._survey.judge)

    def _prose(self, text: str, format: str) -> Prose:
        return extract(text, format, string_literals=self.settings.string_literals)
