"""The one facade: text and settings in, findings out."""

from collections.abc import Iterable, Iterator, Sequence
from itertools import count

from paronym.checking import words
from paronym.checking.draft import Draft
from paronym.checking.report import Report
from paronym.checking.sentence_cache import JudgedSentence, sentence_cache_for
from paronym.findings import AnalyzedWord, Explanation, Finding
from paronym.markup.comment_prefix import comment_prefix_in, with_usual_comments
from paronym.markup.prose import Prose
from paronym.markup.registry import extract
from paronym.settings import Settings

# In characters. An editor waits for a whole batch, while numpy is faster on a large one.
_FIRST_BATCH = 1_000
_SHORT_BATCH = 2_500
_LONG_BATCH = 24_000
# Findings are gathered again only when the work done has grown this much, which keeps it linear.
_GROWTH = 1.2
# In characters: even finding the prose in so long a text would delay its first findings.
_LONG_TEXT = 200_000


class Checker:
    """Finds real-word errors in Russian text.

    It is cheap to make, and remembers the sentences that it has seen, so checking a text again
    after an edit costs little. Use it from one thread at a time. `format` is a name from
    docs/formats.md. The methods raise `DocumentError` for a text past a limit, and
    `DictionaryError` for a damaged installation.
    """

    def __init__(self, settings: Settings | None = None) -> None:
        self.settings = settings or Settings()
        self._draft = Draft(sentence_cache_for(self.settings))
        self._report = Report(self._draft, self.settings)

    def reconfigure(self, settings: Settings) -> None:
        """Change the settings, and keep all that is known of the last text and still holds."""
        self.settings = settings
        if (cache := sentence_cache_for(settings)) is not self._draft.cache:
            self._draft = Draft(cache)
        self._report = Report(self._draft, settings)

    def check(self, text: str, format: str = "text") -> list[Finding]:
        """The findings, in the order of the text."""
        prose = self._prose(text, format)
        self._draft.revise(prose)
        self._draft.judge_rest(_LONG_BATCH, self._judge)
        return self._report.findings(text)

    def check_gradually(
        self, text: str, format: str = "text", focus: int = 0
    ) -> Iterator[list[Finding]]:
        """The findings so far, after each short step. The last list is what `check` gives.

        The text around the offset `focus` comes first.
        """
        if not (focus or self._draft.paragraphs) and (opening := _opening(text, format)):
            yield self.check(opening, format)
        prose = self._prose(text, format)
        findings: list[Finding] = []
        reported_step = 0
        for step in count(1):
            # Each time, because another text may have been checked between the steps.
            self._draft.revise(prose, focus)
            self._draft.judge_more(_FIRST_BATCH if step == 1 else _SHORT_BATCH)
            is_complete = self._draft.is_complete
            if is_complete or step >= _GROWTH * reported_step:
                findings, reported_step = self._report.findings(text), step
            yield findings
            if is_complete:
                return

    def analyze(self, text: str, format: str = "text") -> list[AnalyzedWord]:
        """The reading chosen for each Russian word."""
        return list(words.analyze(text, self._prose(text, format), self.settings.homonym_types_off))

    def explain(self, text: str, offset: int, format: str = "text") -> Explanation | None:
        """The reading and the paronyms of the word at an offset, if a Russian word is there."""
        return words.explain(text, self._prose(text, format), offset, self._draft.cache.search)

    def _judge(self, batches: Sequence[list[str]]) -> Iterable[dict[str, JudgedSentence]]:
        return map(self._draft.cache.judge_batch, batches)

    def _prose(self, text: str, format: str) -> Prose:
        if format == "commit":
            text = with_usual_comments(text, comment_prefix_in(text))
        return extract(text, format, string_literals=self.settings.string_literals)


def _opening(text: str, format: str) -> str:
    """The first paragraphs of a long text, if they can be read without the rest."""
    if len(text) < _LONG_TEXT or format not in ("text", "markdown"):
        return ""
    end = max(text.rfind(blank, 0, _FIRST_BATCH) for blank in ("\n\n", "\r\n\r\n"))
    # Front matter ends further on, and a comment anywhere may silence the whole file.
    if end < 0 or text.lstrip("\ufeff").startswith(("---", "+++")) or "ignore-file" in text:
        return ""
    return text[:end]
