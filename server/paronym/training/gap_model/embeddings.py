"""The lemma vectors that training starts from: Navec's, averaged over each lemma's forms."""

from bisect import bisect

import numpy as np
from navec import Navec

from paronym.lexicon.vocabulary import Vocabulary
from paronym.storage import Array
from paronym.text.normalising import fold, shared_letters
from paronym.training.inputs import Inputs

_SHARED_LETTERS = 5


def initial_vectors(inputs: Inputs, vocabulary: Vocabulary, rows: int, size: int) -> Array:
    """Vectors of length one, along the `size` principal axes."""
    navec = Navec.load(next((inputs.natasha / "emb").glob("navec*.tar")))
    source = navec.pq.unpack()
    sums = np.zeros((rows, source.shape[1]), np.float32)
    for word, vector in zip(navec.vocab.words, source, strict=True):
        if fold(word) in vocabulary.forms:
            entry = vocabulary.entry(fold(word))
            if 0 < entry.lemma < rows:
                sums[entry.lemma] += vector * np.exp(entry.log_count / 4)
    found = np.asarray(sums.any(axis=1))
    centred = _unit(sums[found])
    centred -= centred[: rows // 2].mean(axis=0)
    common = centred[: rows // 2]
    axes = np.linalg.eigh(common.T @ common)[1][:, ::-1][:, :size]
    vectors = np.random.default_rng(0).normal(0, 0.3 / size**0.5, (rows, size)).astype(np.float32)
    vectors[found] = _unit(centred @ axes)
    _borrow_from_relatives(vectors, found, [vocabulary.lemma_text(row) for row in range(rows)])
    return vectors


def _borrow_from_relatives(vectors: Array, found: Array, lemmas: list[str]) -> None:
    """A lemma that Navec lacks starts near the one that begins most like it."""
    known = sorted((lemmas[row], row) for row in np.flatnonzero(found))
    for row in np.flatnonzero(~found):
        place = bisect(known, (lemmas[row], row))
        shared, relative = max(
            (shared_letters(lemma, lemmas[row]), other)
            for lemma, other in known[max(place - 1, 0) : place + 1]
        )
        if shared >= _SHARED_LETTERS:
            vectors[row] += 0.6 * vectors[relative]


def _unit(vectors: Array) -> Array:
    return np.asarray(vectors / np.linalg.norm(vectors, axis=1, keepdims=True))
