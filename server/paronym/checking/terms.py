"""The rest of the document as evidence: a word that it uses throughout is no slip."""

from collections.abc import Iterable, Iterator
from zlib import crc32

import numpy as np

from paronym.lexicon.vocabulary import vocabulary
from paronym.scoring.ngrams import ngrams
from paronym.scoring.passage import Passage

# A term is used at least this often, and this many times more often than in the corpus.
_LEAST_USES = 3
_TIMES_THE_USUAL = 5


def term_number(key: str) -> int:
    """The word's lemma, or else a number from its spelling."""
    return vocabulary().entry(key).lemma or -1 - (crc32(key.encode()) >> 1)


def term_numbers(passage: Passage) -> Iterator[bytes]:
    """Those of each sentence, packed."""
    numbers = passage.words.lemma.astype(np.int32)
    for place in np.flatnonzero(numbers == 0).tolist():
        numbers[place] = term_number(passage.keys[place])
    for first, tokens in zip(passage.first_places, passage.sentences, strict=True):
        yield numbers[first : first + len(tokens)].tobytes()


def terms_among(suspects: set[int], sentences: Iterable[bytes]) -> frozenset[int]:
    if not suspects:
        return frozenset()
    # A sentence that is pasted ten times is still one use.
    used = np.sort(np.frombuffer(b"".join(set(sentences)), np.int32))
    numbers = np.fromiter(suspects, np.int32)
    uses = np.searchsorted(used, numbers, "right") - np.searchsorted(used, numbers)
    shares = np.exp(vocabulary().lemma_log_counts[numbers.clip(0)] - ngrams().log_total)
    usual = len(used) * shares * (numbers > 0)
    return frozenset(numbers[uses >= _LEAST_USES + _TIMES_THE_USUAL * usual].tolist())
