"""A document as it was last seen, so that an edit costs only the paragraphs that it changed."""

from bisect import bisect_left
from collections.abc import Iterator, Sequence
from itertools import compress, count
from operator import ne

from paronym.checking.sentence_cache import Sentence, SentenceCache
from paronym.checking.terms import TermCounts
from paronym.markup.prose import Prose
from paronym.text.language import is_russian
from paronym.text.sentences import split_sentences


class Paragraph:
    """What is known of the text of one block. Its sentences are kept with their spans in it."""

    __slots__ = ("index", "judged", "text", "waiting")

    def __init__(self, text: str) -> None:
        self.text = text
        self.index = 0
        self.judged: list[tuple[int, int, Sentence]] = []
        # The next to be judged is the last. None until the text is split.
        self.waiting: list[tuple[int, int]] | None = None


class Draft:
    def __init__(self, cache: SentenceCache) -> None:
        self.cache = cache
        self.prose = Prose()
        self.paragraphs: list[Paragraph] = []
        self.term_counts = TermCounts()
        # Those that gained or lost a sentence with something to report. The report empties it.
        self.touched: set[Paragraph] = set()
        # A flag for each paragraph, so that the next one to judge is found at once.
        self._incomplete = bytearray()

    @property
    def is_complete(self) -> bool:
        return True not in self._incomplete

    def revise(self, prose: Prose) -> None:
        """Take a new version of the document."""
        if prose is self.prose:
            return
        texts = prose.texts
        start, old_end, new_end = _changed_range(self.prose.texts, texts)
        spare: dict[str, list[Paragraph]] = {}
        for paragraph in self.paragraphs[start:old_end]:
            spare.setdefault(paragraph.text, []).append(paragraph)
        new = [spare[it].pop() if spare.get(it) else Paragraph(it) for it in texts[start:new_end]]
        self._drop([paragraph for same in spare.values() for paragraph in same])
        self.prose = prose
        self.paragraphs[start:old_end] = new
        self._incomplete[start:old_end] = bytes(it.waiting != [] for it in new)
        for index in range(start, new_end if new_end == old_end else len(texts)):
            self.paragraphs[index].index = index

    def judge_more(self, characters: int, focus: int) -> None:
        """Judge about this much of what is left, nearest first to the document's offset `focus`."""
        batch: list[tuple[Paragraph, str]] = []
        for paragraph, text in self._waiting(focus):
            batch.append((paragraph, text))
            characters -= len(text)
            if characters <= 0:
                break
        # If this fails, they all still wait.
        sentences = self.cache.judge_batch(text for _, text in batch) if batch else {}
        for paragraph, text in batch:
            assert paragraph.waiting
            self._add(paragraph, *paragraph.waiting.pop(), sentences[text])
            self._incomplete[paragraph.index] = bool(paragraph.waiting)

    def _waiting(self, focus: int) -> Iterator[tuple[Paragraph, str]]:
        blocks = self.prose.blocks
        centre = bisect_left(blocks, focus, key=lambda it: it.span(0, len(it.text))[1])
        for index in _flagged_around(self._incomplete, centre):
            paragraph = self.paragraphs[index]
            if paragraph.waiting is None:
                # The cursor stands after what was typed.
                inside = blocks[index].locate(focus - 1) if index == centre else None
                paragraph.waiting = self._split(paragraph, inside or 0)
                self._incomplete[index] = bool(paragraph.waiting)
            for start, end in reversed(paragraph.waiting):
                yield paragraph, paragraph.text[start:end]

    def _split(self, paragraph: Paragraph, focus: int) -> list[tuple[int, int]]:
        """Add the sentences that are known; return the others, the nearest to `focus` last."""
        text, unknown = paragraph.text, []
        for start, end in split_sentences(text) if is_russian(text) else ():
            if sentence := self.cache.get(text[start:end]):
                self._add(paragraph, start, end, sentence)
            else:
                unknown.append((start, end))
        return sorted(unknown, key=lambda it: max(it[0] - focus, focus - it[1]), reverse=True)

    def _add(self, paragraph: Paragraph, start: int, end: int, sentence: Sentence) -> None:
        paragraph.judged.append((start, end, sentence))
        self.term_counts.add(sentence.terms)
        if sentence.tokens:
            self.touched.add(paragraph)

    def _drop(self, paragraphs: Sequence[Paragraph]) -> None:
        """Their sentences go to the cache, where the paragraphs' new versions will find them."""
        self.cache.make_room(sum(len(it.text) for it in paragraphs))
        for paragraph in paragraphs:
            for start, end, sentence in paragraph.judged:
                self.cache.put(paragraph.text[start:end], sentence)
                self.term_counts.remove(sentence.terms)
                if sentence.tokens:
                    self.touched.add(paragraph)
            paragraph.judged = []


def _changed_range(old: Sequence[str], new: Sequence[str]) -> tuple[int, int, int]:
    """Where two lists begin to differ, and where the difference ends in each."""
    shorter = min(len(old), len(new))
    head = next(compress(count(), map(ne, old, new)), shorter)
    tail = next(compress(count(), map(ne, reversed(old), reversed(new))), shorter)
    tail = min(tail, shorter - head)
    return head, len(old) - tail, len(new) - tail


def _flagged_around(flags: bytearray, centre: int) -> Iterator[int]:
    """The indexes of the flags that are set, the nearest to `centre` first."""
    before, after = flags.rfind(True, 0, centre), flags.find(True, centre)
    while before >= 0 or after >= 0:
        if before < 0 or 0 <= after - centre <= centre - before:
            yield after
            after = flags.find(True, after + 1)
        else:
            yield before
            before = flags.rfind(True, 0, before)
