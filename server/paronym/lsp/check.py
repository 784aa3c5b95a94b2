"""One check of one version of a document, run in small steps between the editor's messages."""

import asyncio
import logging
import time
from collections.abc import Callable, Iterable, Sequence

from paronym.errors import ParonymError
from paronym.findings import Finding

logger = logging.getLogger(__name__)

# A check of a long text, or one that has run for this long, shows what it has found so far.
_SLOW_SECONDS = 0.1
_PROGRESS_INTERVAL_SECONDS = 0.5
# Between steps: time enough for the event loop to answer all that has come in.
_BREATH_SECONDS = 0.001
# How long the writer must pause before the word under the cursor counts as finished.
_TYPING_SECONDS = 0.5


class Check:
    """Starts when made. `on_news` is called whenever the findings are worth showing."""

    def __init__(
        self,
        steps: Callable[[], Iterable[Sequence[Finding]]],
        on_news: Callable[[], None],
        *,
        show_progress: bool,
        replaces_findings: bool,
        is_long: bool,
        typing_at: int | None,
    ) -> None:
        self.findings: Sequence[Finding] = ()
        self.error: ParonymError | None = None
        self.is_complete = False
        self.is_slow = False
        self.is_outdated = False
        self._has_news = False
        self._has_final_news = False
        self._on_news = on_news
        self._show_progress = show_progress
        self._replaces_findings = replaces_findings
        self._patience = 0 if is_long else _SLOW_SECONDS
        self._changed = asyncio.Event()
        self._task = asyncio.create_task(self._run(steps, typing_at))

    def cancel(self) -> None:
        self.is_outdated = True
        self._task.cancel()
        self._wake_waiters()

    async def until(self, condition: Callable[[], bool]) -> None:
        """Wait until the condition holds or the check is outdated."""
        while not (self.is_outdated or condition()):
            await self._changed.wait()

    async def until_news(self, *, final: bool) -> None:
        await self.until(lambda: self._has_final_news if final else self._has_news)

    async def _run(
        self, steps: Callable[[], Iterable[Sequence[Finding]]], typing_at: int | None
    ) -> None:
        try:
            await self._take(steps())
        except ParonymError as error:
            self.findings, self.error = (), error
        except Exception:
            logger.exception("could not check a document")
            # Silence would pass for a text with no errors.
            self.findings = ()
            self.error = ParonymError("not checked, by a fault in paronym; see the server's log")
        self.is_complete = True
        self._wake_waiters()
        # Half a word is often another word, and its underline would only flash.
        if any(finding.end == typing_at for finding in self.findings):
            await asyncio.sleep(_TYPING_SECONDS)
        self._has_final_news = True
        self._announce()

    async def _take(self, steps: Iterable[Sequence[Finding]]) -> None:
        due = None
        for number, findings in enumerate(steps):
            self.findings = findings
            now = time.monotonic()
            # Timed from the end of the first step, which may have loaded the dictionaries.
            due = due or now + self._patience
            self.is_slow |= now >= due
            self._wake_waiters()
            # An edit that arrived during the step cancels the check here, before it is shown.
            # A keystroke takes one step, and does not wait for a breath.
            await asyncio.sleep(_BREATH_SECONDS if number else 0)
            if self._show_progress and (findings or self._replaces_findings) and now >= due:
                due = now + _PROGRESS_INTERVAL_SECONDS
                self._announce()

    def _announce(self) -> None:
        self._has_news = True
        self._on_news()
        self._wake_waiters()

    def _wake_waiters(self) -> None:
        self._changed.set()
        self._changed.clear()
