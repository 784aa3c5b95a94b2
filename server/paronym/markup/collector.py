"""A format walks its source and tells a collector what each span is. The rest is dropped."""

import re
from collections.abc import Callable
from typing import NamedTuple

from paronym.markup.directives import DIRECTIVE, SPAN, Directive
from paronym.markup.excerpt import Excerpt, Piece
from paronym.markup.spans import SpanSet
from paronym.markup.tidying import tidy
from paronym.text.sentences import split_sentences
from paronym.text.tokens import PLACEHOLDER

CYRILLIC = re.compile("[\u0400-\u04ff]")
_PIECES_TO_LOOK_BACK = 8


class Fragment(NamedTuple):
    """What was found in one chunk of a document."""

    blocks: tuple[Excerpt, ...]
    directives: tuple[Directive, ...]
    # The chunk ends inside something, such as a code block, and cannot be read alone.
    is_cut_short: bool


class Collector:
    """Takes spans in the order of the source.

    A format may read an excerpt of the source, such as a string with its escapes decoded. It
    then passes that excerpt, gives offsets in its text, and gets a fragment of the source.
    """

    def __init__(self, source: str | Excerpt) -> None:
        self.text = source if isinstance(source, str) else source.text
        self._origin = None if isinstance(source, str) else source
        self._pieces: list[Piece] = []
        self._interrupted: list[list[Piece]] = []
        self._blocks: list[Excerpt] = []
        self._directives: list[Directive] = []
        self._protected: list[tuple[int, int]] = []
        self._doubtful: list[tuple[int, int]] = []

    @property
    def is_in_sentence(self) -> bool:
        """Whether the block so far ends in the middle of a sentence."""
        for piece in self._pieces[: -_PIECES_TO_LOOK_BACK - 1 : -1]:
            if text := piece.text.rstrip():
                return text[-1] not in ".!?…:"
        return False

    def keep(self, start: int, end: int) -> None:
        """The span is prose."""
        if self._origin is not None:
            self._pieces += self._origin.cut(start, min(end, len(self.text)))
        elif text := self.text[start:end]:
            self._pieces.append(Piece(text, start, start + len(text), True))

    def replace(self, start: int, end: int, text: str = PLACEHOLDER) -> None:
        """The span is markup that reads as `text`: by default, as a word that is not checked."""
        end = min(end, len(self.text))
        if text and start < end:
            self._pieces.append(Piece(text, *self._span(start, end), False))

    def wrap(self, start: int, end: int) -> None:
        """The span is a line end with the margins around it, which may hold a comment leader."""
        self._pieces.append(Piece("\n", *self._span(start, end), self.text[start:end].isspace()))

    def keep_decoded(
        self, start: int, end: int, markup: re.Pattern[str], read: Callable[[re.Match[str]], str]
    ) -> None:
        """The span is prose, but each match of `markup` in it stands for what `read` says."""
        for match in markup.finditer(self.text, start, end):
            if (text := read(match)) != match[0]:
                self.keep(start, match.start())
                self.replace(*match.span(), text)
                start = match.end()
        self.keep(start, end)

    def protect(self, start: int, end: int) -> None:
        """Prose in the span is checked, but no fix in it is automatic: something may depend on it.

        It may be called at any time before `finish`, and also covers what `add` takes in.
        """
        if start < min(end, len(self.text)):
            self._protected.append(self._span(start, end))

    def protect_sentence(self, start: int, end: int) -> None:
        """The span may or may not be read with its sentence, so no fix in that is automatic."""
        if start < min(end, len(self.text)):
            self._doubtful.append(self._span(start, end))

    def comment(self, start: int, end: int) -> None:
        """The span is a comment, and so may hold a directive."""
        for match in DIRECTIVE.finditer(self.text, start, end):
            self._directives.append(Directive(match[1], *self._span(start, end)))

    def silence(self, start: int, end: int) -> None:
        self._directives.append(Directive(SPAN, *self._span(start, end)))

    def end_block(self) -> None:
        if self._pieces:
            block = Excerpt(self._pieces)
            self._pieces = []
            if CYRILLIC.search(block.text) and (tidied := tidy(block)):
                self._blocks.append(tidied)

    def begin_aside(self) -> None:
        """What follows, such as a footnote, interrupts a block that goes on after it."""
        self._interrupted.append(self._pieces)
        self._pieces = []

    def end_aside(self) -> None:
        self.end_block()
        self._pieces = self._interrupted.pop()

    def excerpt(self) -> Excerpt:
        """Take all that was kept since the last block, to be read as another format."""
        pieces, self._pieces = self._pieces, []
        return Excerpt(pieces)

    def add(self, fragment: Fragment) -> None:
        """Take in what was found in an `excerpt`."""
        self._blocks += fragment.blocks
        self._directives += fragment.directives

    def finish(self, is_cut_short: bool = False) -> Fragment:
        while self._interrupted:
            self.end_aside()
        self.end_block()
        self._blocks.sort(key=lambda block: block.pieces[0].start)
        self._directives.sort(key=lambda directive: directive.start)
        blocks = self._blocks
        if self._protected or self._doubtful:
            protected, doubtful = SpanSet(self._protected), SpanSet(self._doubtful)
            blocks = [_with_protection(block, protected, doubtful) for block in blocks]
        return Fragment(tuple(blocks), tuple(self._directives), is_cut_short)

    def _span(self, start: int, end: int) -> tuple[int, int]:
        end = min(end, len(self.text))
        return (start, end) if self._origin is None else self._origin.span(start, end)


def _with_protection(block: Excerpt, protected: SpanSet, doubtful: SpanSet) -> Excerpt:
    whole = block.span(0, len(block.text))
    spans = protected.touching(*whole)
    if doubtful.touching(*whole):
        sentences = (block.span(*sentence) for sentence in split_sentences(block.text))
        spans += [sentence for sentence in sentences if doubtful.touching(*sentence)]
    return Excerpt(block.pieces, (*block.protected, *spans)) if spans else block
