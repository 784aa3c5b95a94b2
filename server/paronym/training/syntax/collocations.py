"""Builds collocations.bin from the teacher's trees. Nothing seen only once is kept."""

from collections import defaultdict
from collections.abc import Iterator
from itertools import pairwise

import numpy as np
from tqdm import tqdm

from paronym.lexicon.curated import Curated
from paronym.lexicon.vocabulary import Trait, Vocabulary
from paronym.morphology.derivation import canonical
from paronym.scoring.models import collocations
from paronym.scoring.models.collocations import LEMMAS, PREPOSITIONS, SHAPES, table_key
from paronym.scoring.models.counts import CountTable, hash_keys
from paronym.scoring.tree import Tree
from paronym.storage import Array
from paronym.training.encoded import Encoded, load_encoded
from paronym.training.inputs import Inputs
from paronym.training.ngrams import repeated
from paronym.training.syntax.trees import Trees, load_trees
from paronym.training.vocabulary import load_vocabulary, store_counts

# The least count that is kept, set by the room there is. Collocations of a curated word go deeper.
LEAST_COUNT, LEAST_CURATED_COUNT = 3, 2
# Families add little but to the curated words.
LEAST_FAMILY_COUNT, LEAST_CURATED_FAMILY_COUNT = 12, 3
_SENTENCES_IN_CHUNK = 50_000


def build(inputs: Inputs) -> None:
    words = load_vocabulary(inputs)
    corpus = load_encoded(inputs, words)
    families, numbers = _families(words), _preposition_numbers(words)
    codes = defaultdict(list)
    for tree in _chunks(corpus, load_trees(inputs)):
        arcs = collocations.arcs_at(tree, np.arange(len(tree.heads)))
        for name, pairs in collocations.pairs_of(arcs, families, numbers).items():
            columns = tuple(it[pairs.holds] for it in pairs[:3])
            codes[name].append(np.ravel_multi_index(columns, _shape(name)))
    listed = map(words.lemma_number, Curated(inputs.output / "curated.bin").words())
    curated = [number for number in listed if 0 < number < LEMMAS]
    arrays = {"families": families, "preposition_numbers": numbers}
    hashes, kept_counts = [], []
    for name in SHAPES:
        distinct, counts = repeated(np.concatenate(codes.pop(name)), 1)
        slots, left, right = np.unravel_index(distinct, _shape(name))
        arrays |= _totals(name, slots, left, right, counts)
        is_curated = np.isin(left, curated) | np.isin(right, curated) & (SHAPES[name][1] == LEMMAS)
        least = LEAST_CURATED_COUNT, LEAST_COUNT
        if name == "families":
            is_curated = np.isin(left, families[curated]) | np.isin(right, families[curated])
            least = LEAST_CURATED_FAMILY_COUNT, LEAST_FAMILY_COUNT
        kept = counts >= np.where(is_curated, *least)
        hashes.append(hash_keys(table_key(name, slots[kept]), left[kept], right[kept]))
        kept_counts.append(counts[kept])
    arrays |= CountTable.build("arcs", np.concatenate(hashes), np.concatenate(kept_counts)).arrays
    words.write_dependent(inputs.output / collocations.FILE_NAME, arrays)


def _shape(name: str) -> tuple[int, int, int]:
    return SHAPES[name][0], LEMMAS, SHAPES[name][1]


def _chunks(corpus: Encoded, trees: Trees) -> Iterator[Tree]:
    edges = np.flatnonzero(corpus.tokens == 0)
    bounds = [*edges[::_SENTENCES_IN_CHUNK], len(corpus.tokens)]
    for start, end in tqdm(list(pairwise(bounds)), "counting arcs", mininterval=10):
        keys, offsets = corpus.tokens[start:end], trees.offsets[start:end]
        heads = (np.arange(len(keys)) + offsets) * (offsets != 0)
        relations = trees.relations[start:end].astype(int)
        yield Tree(corpus.lemma[keys], corpus.grammar[keys], corpus.traits[keys], heads, relations)


def _totals(name: str, slots: Array, left: Array, right: Array, counts: Array) -> dict[str, Array]:
    size, lefts, rights = _shape(name)
    by_left = np.bincount(slots * lefts + left, counts, size * lefts).reshape(size, -1)
    by_right = np.bincount(slots * rights + right, counts, size * rights).reshape(size, -1)
    if name == "families":
        # These pairs have no order, so a family may stand on either side.
        by_left = by_right = by_left + by_right
    return {
        f"{name}.left": store_counts(by_left.ravel()).reshape(size, -1),
        f"{name}.right": store_counts(by_right.ravel()).reshape(size, -1),
        f"{name}.all": np.log(by_left.sum(1) + 1).astype(np.float32),
    }


def _families(words: Vocabulary) -> Array:
    first: dict[str, int] = {}
    families = np.arange(LEMMAS, dtype=np.uint16)
    for number in range(min(LEMMAS, len(words.lemma_log_counts))):
        lemma = words.lemma_text(number)
        families[number] = first.setdefault(canonical(lemma) if lemma.isalpha() else lemma, number)
    return families


def _preposition_numbers(words: Vocabulary) -> Array:
    """For each lemma, from 1 for the commonest prepositions; 0 for the rest."""
    is_one = words.grammars_with("PREP")[words.form_grammar]
    is_one &= words.form_traits & Trait.FUNCTION_WORD > 0
    lemmas = np.unique(words.form_lemma[is_one])[:PREPOSITIONS]
    numbers = np.zeros(LEMMAS, np.uint8)
    numbers[lemmas] = np.arange(1, len(lemmas) + 1)
    return numbers
