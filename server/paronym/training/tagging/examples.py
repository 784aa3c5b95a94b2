"""The text that the tagger learns from, as arrays."""

from collections.abc import Iterable, Sequence
from dataclasses import dataclass
from itertools import pairwise

import numpy as np
from tqdm import tqdm

from paronym.morphology.conversions import all_readings
from paronym.morphology.homonym_types import homonym_type
from paronym.morphology.tags import MOST_TAGS, tag_shares
from paronym.storage import Array
from paronym.text.tokens import is_word_key
from paronym.training.corpus import Corpus
from paronym.training.tagging.universal import TaggedSentence, fit_matrix

_COMMON_KEYS = 140_000
_LONGEST_SENTENCE = 32
# A sentence is drawn for its homonyms, about this many times for each, or else by chance.
_SENTENCES_A_HOMONYM = 40
_CHANCE = 0.012
# How much of a word's habits out of context goes into a label.
_PRIOR_POWER = 0.4


@dataclass(frozen=True)
class TokenTable:
    """Tokens, the commonest first; but number 0 is the sentence edge."""

    keys: list[str]
    tag_names: list[str]
    # MOST_TAGS for each token; a share of 0 marks an empty place.
    tags: Array
    shares: Array
    is_homonym: Array


@dataclass(frozen=True)
class Text:
    """Sentences as numbers of `TokenTable`, with an edge before and after each."""

    words: Array
    capitals: Array
    # The probability of each of the word's tags.
    labels: Array


def common_keys(corpus: Corpus) -> tuple[Array, Array]:
    """The corpus's numbers for its commonest tokens, the edge first, and their counts."""
    counts = np.bincount(corpus.tokens)
    order = np.concatenate([[0], 1 + np.argsort(-counts[1:], kind="stable")[:_COMMON_KEYS]])
    return order, counts[order]


def describe_words(keys: Iterable[str]) -> TokenTable:
    distinct, numbers = list(dict.fromkeys(keys)), {"other": 0}
    tags = np.zeros((len(distinct), MOST_TAGS), np.int64)
    shares = np.zeros(tags.shape, np.float32)
    is_homonym = np.zeros(len(distinct), bool)
    for row, key in enumerate(tqdm(distinct, "reading words")):
        options = all_readings(key) if is_word_key(key) else ()
        is_homonym[row] = homonym_type(options) is not None
        for column, (tag, share, _) in enumerate(tag_shares(options)):
            tags[row, column], shares[row, column] = numbers.setdefault(tag, len(numbers)), share
    return TokenTable(distinct, list(numbers), tags, shares, is_homonym)


def sample_corpus(
    corpus: Corpus, common: Array, counts: Array, words: TokenTable
) -> tuple[Array, Array]:
    """Shuffled sentences of common words, rich in homonyms; and which tokens have a capital."""
    random = np.random.default_rng(0)
    numbers = np.full(len(corpus.keys), -1, np.int32)
    numbers[common] = np.arange(len(common))
    stream = numbers[corpus.tokens]
    edges = np.flatnonzero(stream == 0)
    wanted = (words.is_homonym[: len(common)] * _SENTENCES_A_HOMONYM / counts).astype(np.float32)
    chances = _CHANCE + np.maximum.reduceat(wanted[stream], edges)[:-1]
    usable = (np.minimum.reduceat(stream, edges)[:-1] == 0) & (np.diff(edges) <= _LONGEST_SENTENCE)
    chosen = random.permutation(np.flatnonzero(usable & (random.random(len(usable)) < chances)))
    sample = np.concatenate([*(stream[edges[n] : edges[n + 1]] for n in chosen), [0]])
    # The corpus keeps only how often each word has a capital.
    capitals = random.random(len(sample)) < (corpus.capitalised[common] / counts)[sample]
    capitals[1:] |= sample[:-1] == 0
    return sample, capitals & (words.shares[sample, 0] > 0)


def tagged_text(sentences: Sequence[TaggedSentence], words: TokenTable) -> Text:
    numbers = {key: number for number, key in enumerate(words.keys)}
    universal, rows = {"X": 0}, [(0, 0, 0)]
    for position in np.random.default_rng(0).permutation(len(sentences)):
        for token, tag in zip(*sentences[position], strict=True):
            capital = token.is_word and token.text[0].isupper()
            rows.append((numbers[token.key], capital, universal.setdefault(tag, len(universal))))
        rows.append((0, 0, 0))
    stream, capitals, tags = np.array(rows).T
    support = fit_matrix(list(universal), words.tag_names)[tags[:, None], words.tags[stream]]
    return Text(stream, capitals.astype(bool), labels(support, words.shares[stream]))


def labels(support: Array, shares: Array) -> Array:
    """Spreads an annotator's or the teacher's verdict over the readings that the word has."""
    weights = support * shares**_PRIOR_POWER
    spread: Array = weights / np.maximum(weights.sum(1, keepdims=True), 1e-30)
    return spread.astype(np.float16)


def slices(stream: Array, size: int) -> list[slice]:
    """Runs of whole sentences, about `size` tokens each, with an edge at both ends."""
    edges = np.flatnonzero(stream == 0)
    cuts = np.unique([*edges[np.searchsorted(edges, range(0, len(stream), size))], edges[-1]])
    return [slice(start, end + 1) for start, end in pairwise(cuts)]
