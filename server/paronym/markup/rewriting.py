"""A first pass that rewrites a dialect or a template into what a format's parser knows."""

import re
from collections.abc import Callable

from paronym.markup.collector import Collector, Fragment
from paronym.markup.excerpt import Excerpt


class Rewriter:
    """Takes changes in the order of the source, and keeps all that is between them."""

    def __init__(self, source: str | Excerpt) -> None:
        self.collector = Collector(source)
        self.text = self.collector.text
        # All before this has been dealt with.
        self.position = 0
        self.is_cut_short = False
        self._source = source
        self._kept_to = 0

    def search(self, pattern: re.Pattern[str]) -> re.Match[str] | None:
        """The next match, which stays as it is unless it is replaced."""
        match = pattern.search(self.text, self.position)
        self.position = match.end() if match else len(self.text)
        return match

    def replace(self, start: int, end: int, text: str) -> None:
        self.collector.keep(self._kept_to, start)
        self.collector.replace(start, end, text)
        self._kept_to = end
        self.position = max(self.position, end)

    def finish(self, scan: Callable[[str | Excerpt], Fragment]) -> Fragment:
        """What `scan` finds in the rewritten text."""
        source = self._source
        if self._kept_to:
            self.collector.keep(self._kept_to, len(self.text))
            source = self.collector.excerpt()
        fragment = scan(source)
        self.collector.add(fragment)
        return self.collector.finish(self.is_cut_short or fragment.is_cut_short)
