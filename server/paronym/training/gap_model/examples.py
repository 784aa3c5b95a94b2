"""Batches of sentences with the gaps to fill in them. A frequent word is seldom the gap."""

from collections import defaultdict
from dataclasses import dataclass

import numpy as np

from paronym.lexicon.vocabulary import Vocabulary, log_counts
from paronym.storage import Array
from paronym.training.encoded import load_encoded
from paronym.training.gap_model.courses import Course
from paronym.training.inputs import Inputs

TOKENS_IN_BATCH = 2048
SENTENCE_LENGTHS = range(3, 81)
# Of one sentence in one course.
MOST_READINGS = 2.0
FREQUENT = 4e-4


@dataclass(frozen=True)
class GapBatch:
    # Sentences of one length, as columns, with an edge at both ends.
    lemmas: Array
    grammars: Array
    # For each gap: the flat places of the tokens around it, and what stood in it.
    before: Array
    after: Array
    gap_lemmas: Array
    gap_grammars: Array
    # For some gaps: a word that might be confused with the right one, and the log-odds of the
    # right one before any context is seen.
    contested: Array
    competitor_lemmas: Array
    competitor_grammars: Array
    competitor_odds: Array


class GapExamples:
    def __init__(self, inputs: Inputs, vocabulary: Vocabulary, rows: int, course: Course) -> None:
        self._course = course
        self._vocabulary, self._rows = vocabulary, rows
        self._corpus = load_encoded(inputs, vocabulary)
        self._apart, self._apart_forms, self._spelling_competitor = _spelling_competitors(
            vocabulary
        )
        self._paronyms = _paronym_competitors(course.groups, vocabulary, rows)
        form_counts = np.exp(log_counts(vocabulary.form_count))
        self._gap_chance = np.minimum(1, np.sqrt(FREQUENT * form_counts.sum() / form_counts))
        self._gap_chance[self._spelling_competitor >= 0] **= 0.5
        self._form_odds = np.log(form_counts * self._gap_chance)
        self._batches = self._plan()

    def __len__(self) -> int:
        return len(self._batches)

    def batch(self, number: int) -> GapBatch:
        random = np.random.default_rng(number)
        starts, length = self._batches[number]
        keys = self._corpus.tokens[starts + np.arange(length + 2)[:, None]]
        width, forms = len(starts), self._corpus.form[keys].ravel()
        single = np.arange(width, width * (length + 1))
        pairs = _pair_code(forms[single], forms[single + width])
        place = np.searchsorted(self._apart, pairs) % len(self._apart)
        is_apart = self._apart[place] == pairs
        before = np.concatenate([single, single[is_apart]]) - width
        after = np.concatenate([single + width, single[is_apart] + 2 * width])
        gaps = np.concatenate([forms[single], self._apart_forms[place[is_apart]]])
        kept = (gaps >= 0) & (random.random(len(gaps)) < self._gap_chance[gaps])
        chosen = random.permutation(np.flatnonzero(kept))
        gaps = gaps[chosen]
        return GapBatch(
            self._row(self._corpus.lemma[keys]),
            self._corpus.grammar[keys].astype(np.int64),
            before[chosen],
            after[chosen],
            *self._describe(gaps),
            *self._competitors(gaps, random),
        )

    def _row(self, lemmas: Array) -> Array:
        return np.where(lemmas < self._rows, lemmas, 0).astype(np.int64)

    def _describe(self, forms: Array) -> tuple[Array, Array]:
        grammars = self._vocabulary.form_grammar[forms].astype(np.int64)
        return self._row(self._vocabulary.form_lemma[forms]), grammars

    def _competitors(
        self, gaps: Array, random: np.random.Generator
    ) -> tuple[Array, Array, Array, Array]:
        lemmas, grammars = self._describe(gaps)
        competitors, sizes = self._paronyms
        by_lemma = np.flatnonzero(sizes[lemmas])
        right = lemmas[by_lemma]
        wrong = competitors[right, random.integers(sizes[right])]
        share = self._vocabulary.lemma_log_counts - np.log(np.maximum(sizes, 1))
        by_form = np.flatnonzero(self._spelling_competitor[gaps] >= 0)
        misspelt = self._spelling_competitor[gaps[by_form]]
        form_lemmas, form_grammars = self._describe(misspelt)
        odds = (
            share[right] - share[wrong],
            self._form_odds[gaps[by_form]] - self._form_odds[misspelt],
        )
        return (
            np.concatenate([by_lemma, by_form]),
            np.concatenate([wrong, form_lemmas]),
            np.concatenate([grammars[by_lemma], form_grammars]),
            np.concatenate(odds).astype(np.float32),
        )

    def _plan(self) -> list[tuple[Array, int]]:
        corpus, random = self._corpus, np.random.default_rng(self._course.seed)
        edges = np.flatnonzero(corpus.tokens == 0)
        starts, lengths = edges[:-1], np.diff(edges) - 1
        by_file = [self._course.readings(name) for name in corpus.files]
        ends = np.array(list(corpus.files.values())) - 1
        showings = self._course.showings / np.exp(self._vocabulary.lemma_log_counts)
        wanted = np.where(self._paronyms[1] > 0, np.minimum(showings, MOST_READINGS), 0)
        for_paronyms = wanted.astype(np.float32)[corpus.lemma][corpus.tokens]
        expected = np.maximum(
            np.array(by_file)[np.searchsorted(ends, starts, "right")],
            np.maximum.reduceat(for_paronyms, starts),
        )
        times = (expected + random.random(len(starts))).astype(int)
        order = random.permutation(np.repeat(np.arange(len(starts)), times))
        starts, lengths = starts[order], lengths[order]
        batches = []
        for length in SENTENCE_LENGTHS:
            alike, width = starts[lengths == length], TOKENS_IN_BATCH // (length + 2)
            batches += [(alike[at : at + width], length) for at in range(0, len(alike), width)]
        return [batches[number] for number in random.permutation(len(batches))]


def _pair_code(first: Array, second: Array) -> Array:
    return np.asarray((first.astype(np.int64) << 32) + second)


def _spelling_competitors(vocabulary: Vocabulary) -> tuple[Array, Array, Array]:
    """The codes of the spellings apart, their form numbers, and each form's other spelling."""
    forms = vocabulary.forms
    competitor = np.full(len(forms), -1)
    apart = []
    for key, form in forms.iteritems():
        others = []
        if " " in key:
            apart.append((*(forms[half] for half in key.split()), form))
            others = [key.replace(" ", ""), key.replace(" ", "-")]
        elif key.endswith("тся"):
            others = [key.removesuffix("ся") + "ься"]
        for other in filter(vocabulary.is_word, others):
            competitor[form], competitor[forms[other]] = forms[other], form
    first, second, numbers = np.array(apart).T
    codes = _pair_code(first, second)
    return np.sort(codes), numbers[np.argsort(codes)], competitor


def _paronym_competitors(
    groups: list[list[str]], vocabulary: Vocabulary, rows: int
) -> tuple[Array, Array]:
    """For each lemma, its paronyms and their number."""
    found: dict[int, set[int]] = defaultdict(set)
    for group in groups:
        numbers = {number for number in map(vocabulary.lemma_number, group) if 0 < number < rows}
        for number in numbers:
            found[number] |= numbers - {number}
    sizes = np.zeros(len(vocabulary.lemma_log_counts), np.int64)
    competitors = np.zeros((rows, max(map(len, found.values()), default=1)), np.int64)
    for number, others in found.items():
        sizes[number] = len(others)
        competitors[number, : len(others)] = sorted(others)
    return competitors, sizes
