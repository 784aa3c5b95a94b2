"""Builds ngrams.bin and collocations.bin. Nothing seen only once is kept."""

from collections.abc import Iterator

import numpy as np
from tqdm import tqdm

from paronym.lexicon.curated import Curated
from paronym.lexicon.vocabulary import Vocabulary
from paronym.morphology.derivation import canonical
from paronym.scoring.counts import CountTable, hash_keys
from paronym.scoring.neighbours import REACH, WordKinds
from paronym.storage import Array, write_arrays
from paronym.training.encoded import Encoded, load_encoded
from paronym.training.inputs import Inputs
from paronym.training.vocabulary import load_vocabulary

# The least count that is kept, set by the room there is. Collocations of a curated word go deeper.
LEAST_PAIR = 3
LEAST_TRIPLE = 5
LEAST_LINK, LEAST_CURATED_LINK = 3, 2
LEAST_WINDOW, LEAST_CURATED_WINDOW = 10, 3
_CHUNK = 1 << 16


def build(inputs: Inputs) -> None:
    vocabulary = load_vocabulary(inputs)
    corpus = load_encoded(inputs, vocabulary)
    with tqdm(desc="counting", total=2) as bar:
        write_arrays(inputs.output / "ngrams.bin", _ngrams(corpus))
        bar.update()
        curated = {
            number
            for confusion in Curated(inputs.output / "curated.bin")
            for word in (confusion.written, confusion.meant)
            if (number := vocabulary.lemma_number(word))
        }
        arrays = _collocations(corpus, vocabulary, np.array(sorted(curated)))
        write_arrays(inputs.output / "collocations.bin", arrays)
        bar.update()


def _ngrams(corpus: Encoded) -> dict[str, Array]:
    forms = corpus.form[corpus.tokens]
    edges = corpus.tokens == 0
    arrays = {"log_total": np.log([len(forms)])}
    for name, size, least in [("pairs", 2, LEAST_PAIR), ("triples", 3, LEAST_TRIPLE)]:
        columns = [forms[at : len(forms) - size + 1 + at] for at in range(size)]
        usable = np.logical_and.reduce([column >= 0 for column in columns])
        if size == 3:
            usable &= ~edges[1:-1]
        hashes = np.concatenate(
            [
                hash_keys(*(column[at : at + _CHUNK] for column in columns))
                for at in range(0, len(usable), _CHUNK)
            ]
        )
        arrays |= CountTable.build(name, *_repeated(hashes[usable], least)).arrays
    return arrays


def _collocations(corpus: Encoded, vocabulary: Vocabulary, curated: Array) -> dict[str, Array]:
    kinds, tokens = WordKinds(vocabulary), corpus.tokens
    content = np.flatnonzero(kinds.is_content(corpus.lemma, corpus.traits)[tokens])
    clause = np.cumsum(kinds.ends_clause(corpus.lemma, corpus.grammar)[tokens], dtype="i4")[content]
    sentence = np.cumsum(tokens == 0, dtype="i4")[content]
    keys = tokens[content]
    lemmas, modifiers = corpus.lemma[keys], kinds.modifiers[corpus.grammar][keys]
    family = _families(vocabulary)

    def links() -> Iterator[tuple[Array, Array]]:
        unobstructed = np.ones(len(lemmas), bool)
        for step in range(1, REACH + 1):
            linked = unobstructed[:-1] & (clause[:-step] == clause[step:])
            yield lemmas[:-step][linked], lemmas[step:][linked]
            unobstructed = unobstructed[:-1] & modifiers[step:]

    def windows() -> Iterator[tuple[Array, Array]]:
        families = family[lemmas]
        for step in range(1, REACH + 1):
            near = sentence[:-step] == sentence[step:]
            left, right = families[:-step][near], families[step:][near]
            yield np.minimum(left, right), np.maximum(left, right)

    size = len(family)
    link_table, link_totals = _pair_table(
        "links", links(), size, curated, (LEAST_LINK, LEAST_CURATED_LINK)
    )
    window_table, window_totals = _pair_table(
        "windows", windows(), size, family[curated], (LEAST_WINDOW, LEAST_CURATED_WINDOW)
    )
    return {
        "family": family,
        # A link has a direction, which halves its chance.
        "link_rates": (link_totals / np.sqrt(2 * link_totals.sum())).astype(np.float16),
        "window_rates": (window_totals / np.sqrt(window_totals.sum())).astype(np.float16),
        **link_table.arrays,
        **window_table.arrays,
    }


def _families(vocabulary: Vocabulary) -> Array:
    first: dict[str, int] = {}
    lemmas = map(vocabulary.lemma_text, range(len(vocabulary.lemma_log_counts)))
    names = (canonical(lemma) if lemma.isalpha() else lemma for lemma in lemmas)
    return np.array([first.setdefault(name, at) for at, name in enumerate(names)], np.int32)


def _pair_table(
    name: str,
    pairs: Iterator[tuple[Array, Array]],
    size: int,
    curated: Array,
    least: tuple[int, int],
) -> tuple[CountTable, Array]:
    """The table, and for each lemma the number of pairs that it is in."""
    totals, codes = np.zeros(size), []
    for left, right in pairs:
        totals += np.bincount(left, minlength=size) + np.bincount(right, minlength=size)
        codes.append(left.astype(np.int64) * size + right)
    distinct, counts = _repeated(np.concatenate(codes), min(least))
    left, right = np.divmod(distinct, size)
    kept = (counts >= max(least)) | np.isin(left, curated) | np.isin(right, curated)
    return CountTable.build(name, hash_keys(left[kept], right[kept]), counts[kept]), totals


def _repeated(values: Array, least: int) -> tuple[Array, Array]:
    values.sort()
    starts = np.flatnonzero(np.concatenate([[True], values[1:] != values[:-1]]))
    counts = np.diff(starts, append=len(values))
    return values[starts[counts >= least]], counts[counts >= least]
