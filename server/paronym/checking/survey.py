"""Judges the sentences of a document in batches, and each of them only once."""

from collections.abc import Iterator, Sequence
from dataclasses import dataclass
from functools import lru_cache
from math import inf, log
from typing import NamedTuple

from paronym.checking.memory import TextCache
from paronym.checking.terms import term_numbers
from paronym.lexicon.line_breaks import read_tokens
from paronym.markup.prose import Block
from paronym.morphology.homonymy import Resolved, resolve
from paronym.scoring.judge import Judge, Judgement
from paronym.scoring.passage import Passage
from paronym.scoring.search.project import ProjectWords
from paronym.scoring.suspects import Gate
from paronym.settings import DEFAULT_RULES, ProjectGroup, Settings
from paronym.text.language import is_russian
from paronym.text.sentences import split_sentences
from paronym.text.tokens import Token

# In characters. An editor waits for a whole batch, while numpy is faster on a large one.
_FIRST_BATCH = 2_000
SHORT_BATCH = 5_000
LONG_BATCH = 24_000
# A homonym whose reading is less sure than this is in doubt.
_DOUBT = 0.6
# Every threshold from here up shares one search, so that a higher one only takes findings away.
_USUAL_THRESHOLD = 0.5


@dataclass(frozen=True, slots=True, eq=False, weakref_slot=True)
class Sentence:
    # Kept only if there is something to report.
    tokens: Sequence[Token]
    judgements: Sequence[Judgement]
    doubts: Sequence[tuple[int, Resolved]]
    terms: bytes


class Placed(NamedTuple):
    block: Block
    start: int
    sentence: Sentence


class Progress(NamedTuple):
    """A document's sentences so far: all of them, and those with something to report."""

    sentences: list[Sentence]
    noteworthy: list[Placed]
    is_complete: bool = False


class Survey:
    def __init__(self, judge: Judge) -> None:
        self.judge = judge
        self._blocks = TextCache[Sequence[tuple[int, str]]]()
        self._sentences = TextCache[Sentence]()

    def run(self, blocks: Sequence[Block], size: int, batch: int) -> Iterator[Progress]:
        """Yields after each batch; the last one covers the document."""
        self._blocks.make_room(size)
        self._sentences.make_room(size)
        progress = Progress([], [])
        waiting: list[tuple[Block, int, str]] = []
        room = _FIRST_BATCH
        for block in blocks:
            for start, text in self._sentences_of(block.text):
                if sentence := self._sentences.get(text):
                    _add(progress, block, start, sentence)
                    continue
                waiting.append((block, start, text))
                room -= len(text)
                if room <= 0:
                    self._judge(waiting, progress)
                    waiting, room = [], batch
                    yield progress
        self._judge(waiting, progress)
        yield progress._replace(is_complete=True)

    def _sentences_of(self, text: str) -> Sequence[tuple[int, str]]:
        sentences = self._blocks.get(text)
        if sentences is None:
            spans = split_sentences(text) if is_russian(text) else ()
            sentences = tuple((start, text[start:end]) for start, end in spans)
            self._blocks.put(text, sentences)
        return sentences

    def _judge(self, waiting: list[tuple[Block, int, str]], progress: Progress) -> None:
        if not waiting:
            return
        texts = list(dict.fromkeys(text for *_, text in waiting))
        passage = Passage(list(map(read_tokens, texts)))
        results = zip(
            passage.sentences, self.judge.judge(passage), term_numbers(passage), strict=True
        )
        sentences = {}
        for text, (tokens, judgements, terms) in zip(texts, results, strict=True):
            doubts = self._doubts(tokens) if "homonym" in self.judge.rules else ()
            sentences[text] = Sentence(
                tokens if judgements or doubts else (), judgements, doubts, terms
            )
            self._sentences.put(text, sentences[text])
        for block, start, text in waiting:
            _add(progress, block, start, sentences[text])

    def _doubts(self, tokens: Sequence[Token]) -> list[tuple[int, Resolved]]:
        words = enumerate(resolve(tokens, self.judge.homonym_types_off))
        return [(at, it) for at, it in words if it and it.rival and it.probability < _DOUBT]


def _add(progress: Progress, block: Block, start: int, sentence: Sentence) -> None:
    progress.sentences.append(sentence)
    if sentence.tokens:
        progress.noteworthy.append(Placed(block, start, sentence))


_FrozenGroup = tuple[tuple[str, ...], str, tuple[tuple[str, tuple[str, ...]], ...]]


def survey_for(settings: Settings) -> Survey:
    """Settings that only filter findings share a survey, so accepting a word rechecks nothing."""
    groups = tuple(
        (tuple(it.words), it.note, tuple((word, tuple(near)) for word, near in it.contexts.items()))
        for it in settings.groups
    )
    rules = frozenset(rule for rule in DEFAULT_RULES if settings.level(rule) != "off")
    threshold = min(settings.threshold, _USUAL_THRESHOLD)
    return _survey(threshold, rules, groups, frozenset(settings.homonym_types_off))


@lru_cache(maxsize=4)
def _survey(
    threshold: float, rules: frozenset[str], groups: tuple[_FrozenGroup, ...], off: frozenset[str]
) -> Survey:
    gate = Gate(log(threshold / (1 - threshold)) if threshold > 0 else -inf)
    words = ProjectWords([ProjectGroup(words, note, dict(near)) for words, note, near in groups])
    return Survey(Judge(gate, rules, words, off))
