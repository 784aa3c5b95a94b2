"""A document as it was last seen, so that an edit costs only the paragraphs that it changed."""

from bisect import bisect_left
from collections.abc import Callable, Iterable, Iterator, Sequence
from itertools import compress, count
from operator import ne

from paronym.batching import batched
from paronym.checking.sentence_cache import JudgedSentence, SentenceCache
from paronym.checking.terms import TermCounts
from paronym.markup.prose import Prose
from paronym.text.language import is_russian
from paronym.text.sentences import split_sentences

# From batches of sentences to what was found in each.
Judge = Callable[[Sequence[list[str]]], Iterable[dict[str, JudgedSentence]]]


class Paragraph:
    """What is known of the text of one block. Its sentences are kept with their spans in it."""

    __slots__ = ("index", "judged", "text", "waiting")

    def __init__(self, text: str) -> None:
        self.text = text
        self.index = 0
        self.judged: list[tuple[int, int, JudgedSentence]] = []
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
        self._texts: list[str] = []
        # An offset in the document, and the index of the paragraph there.
        self._focus = self._centre = 0
        # A flag for each paragraph, so that the next one to judge is found at once.
        self._incomplete = bytearray()

    @property
    def is_complete(self) -> bool:
        return True not in self._incomplete

    def revise(self, prose: Prose, focus: int = 0) -> None:
        """Take a new version of the document. `focus` is the offset of its last edit."""
        if prose is self.prose:
            return
        texts, blocks = prose.texts, prose.blocks
        self._focus = focus
        self._centre = bisect_left(blocks, focus, key=lambda it: it.span(0, len(it.text))[1])
        start, old_end, new_end = _changed_range(self._texts, texts, self._centre)
        self._texts[start:old_end] = texts[start:new_end]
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

    def judge_more(self, characters: int) -> None:
        """Judge about this much of what is left, the nearest to the focus first."""
        if waiting := next(batched(self._waiting(), characters, lambda it: len(it[1])), None):
            self._settle(waiting, self.cache.judge_batch(text for _, text in waiting))

    def judge_rest(self, characters: int, judge: Judge) -> None:
        """Judge all that is left, in batches of about this size."""
        waiting = list(self._waiting())
        batches = list(batched(dict.fromkeys(text for _, text in waiting), characters, len))
        sentences = {text: it for judged in judge(batches) for text, it in judged.items()}
        self._settle(waiting, sentences)

    def _settle(
        self, waiting: list[tuple[Paragraph, str]], sentences: dict[str, JudgedSentence]
    ) -> None:
        """Only once all are judged, so that after a failure they all still wait."""
        for paragraph, text in waiting:
            assert paragraph.waiting
            self._add(paragraph, *paragraph.waiting.pop(), sentences[text])
            self._incomplete[paragraph.index] = bool(paragraph.waiting)

    def _waiting(self) -> Iterator[tuple[Paragraph, str]]:
        for index in _flagged_around(self._incomplete, self._centre):
            paragraph = self.paragraphs[index]
            if paragraph.waiting is None:
                # The cursor stands after what was typed.
                inside = self.prose.blocks[index].locate(self._focus - 1) if self._focus else 0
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

    def _add(self, paragraph: Paragraph, start: int, end: int, sentence: JudgedSentence) -> None:
        paragraph.judged.append((start, end, sentence))
        self.term_counts.add(sentence.terms)
        if sentence.text:
            self.touched.add(paragraph)

    def _drop(self, paragraphs: Sequence[Paragraph]) -> None:
        """Their sentences go to the cache, where the paragraphs' new versions will find them."""
        self.cache.make_room(sum(len(it.text) for it in paragraphs))
        for paragraph in paragraphs:
            for start, end, sentence in paragraph.judged:
                self.cache.put(paragraph.text[start:end], sentence)
                self.term_counts.remove(sentence.terms)
                if sentence.text:
                    self.touched.add(paragraph)
            paragraph.judged = []


def _changed_range(old: list[str], new: Sequence[str], guess: int) -> tuple[int, int, int]:
    """Where two lists begin to differ, and where the difference ends in each."""
    if guess < len(old) == len(new):
        # Lists of the same objects are compared without a look at the objects.
        kept, old[guess] = old[guess], new[guess]
        is_the_only_change = old == new
        old[guess] = kept
        if is_the_only_change:
            return guess, guess + 1, guess + 1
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
