"""Builds affixes.bin, the dictionary of affix paronyms. It needs morphemes.bin."""

import json
from collections import defaultdict
from collections.abc import Iterable, Mapping, Sequence
from hashlib import blake2b
from pathlib import Path
from typing import NamedTuple

import marisa_trie
import numpy as np
from tqdm import tqdm

from paronym.lexicon.affixes import FILE_NAME, LOW_BITS
from paronym.morphology import morphemes
from paronym.morphology.morphemes import Morpheme, Segmenter
from paronym.storage import SOURCES, pack_trie, read_arrays, write_arrays
from paronym.text.normalising import fold, is_russian_spelling
from paronym.training.affix_pairs import SUFFIX_LIMITS, AffixPair, find_pairs, segmented_as
from paronym.training.headwords import Headword, load_headwords
from paronym.training.inputs import Inputs
from paronym.training.roots import Alternations, Structure, structure_of

# The corpus must use a word this often for it to get an entry.
LEAST_USES = {"participle": 10, "gerund": 10, "superlative": 10, "plural": 30}
LEAST_USES_OF_LEMMA = 1
# Rarer words of those kinds are not even segmented; commoner ones help to tie roots together.
LEAST_USES_TO_SEGMENT = 3
# The cosine at which two words with like roots surely have one root.
LEAST_CLOSENESS = 0.3
WORDS_IN_BATCH = 200
_NEGATIONS = ("не", "а", "анти", "контр", "противо")

_Pairs = set[frozenset[str]]
# For each headword and each paronym of it: the fields of AffixParonym after the first.
Entries = dict[str, dict[str, tuple[int, ...]]]


class Marks(NamedTuple):
    synonyms: _Pairs
    antonyms: _Pairs
    aspect_partners: _Pairs

    def of(self, one: Headword, other: Headword) -> tuple[bool, bool, bool]:
        texts, lemmas = frozenset((one.text, other.text)), frozenset((one.lemma, other.lemma))
        short, long = sorted(texts, key=len)
        is_negation = long.endswith(short) and long.removesuffix(short) in _NEGATIONS
        return (
            texts in self.synonyms or lemmas in self.synonyms,
            texts in self.antonyms or lemmas in self.antonyms or is_negation,
            lemmas in self.aspect_partners,
        )


def build(inputs: Inputs, *, suffix_limits: Sequence[int] = SUFFIX_LIMITS) -> None:
    """`suffix_limits[n]` is the most suffixes that may differ when n prefixes do."""
    from paronym.training.meanings import Meanings

    words = [
        word
        for word in load_headwords(inputs)
        if word.kind not in LEAST_USES or word.uses >= LEAST_USES_TO_SEGMENT
    ]
    structures = _segment(inputs, (word.text for word in words if word.kind != "plural"))
    marks = Marks(*(_pairs(inputs, name) for name in ("synonyms", "antonyms", "aspect-pairs")))
    links = marks.aspect_partners.union(
        _pairs(inputs, "derivation-derivbase", 2),
        _pairs(inputs, "derivation-koziev", 2),
        (frozenset((word.text, word.lemma)) for word in words if word.kind != "plural"),
    )
    meanings = Meanings(inputs)
    pairs = find_pairs(
        [word for word in _worth_an_entry(words) if segmented_as(word) in structures],
        structures,
        ((min(link), max(link)) for link in links if len(link) == 2),
        Alternations(SOURCES / "allomorphs.toml"),
        lambda one, other: (meanings.closeness(one, other) or 0) >= LEAST_CLOSENESS,
        suffix_limits,
    )
    write_entries(inputs.output / FILE_NAME, collect_entries(pairs, marks))


def collect_entries(pairs: Iterable[AffixPair], marks: Marks) -> Entries:
    entries: Entries = defaultdict(dict)
    for one, other, *distances in pairs:
        # Two gerunds of one verb, or two plurals of one noun, are the same word.
        is_variant = one.lemma == other.lemma and one.kind in ("gerund", "plural")
        if not is_variant and other.text not in entries[one.text]:
            relation = (*distances, *marks.of(one, other))
            entries[one.text][other.text] = entries[other.text][one.text] = relation
    return entries


def write_entries(path: Path, entries: Mapping[str, Mapping[str, tuple[int, ...]]]) -> None:
    trie = marisa_trie.Trie(sorted(entries))
    numbers = dict(trie.items())
    table: dict[tuple[int, ...], int] = {}
    starts, lows, rows = [0], [], []
    for headword in sorted(numbers, key=numbers.__getitem__):
        for word, relation in sorted(entries[headword].items(), key=_nearest_first):
            high, low = divmod(numbers[word], 1 << LOW_BITS)
            lows.append(low)
            rows.append(table.setdefault((high, *relation), len(table)))
        starts.append(len(lows))
    arrays = {
        "words": pack_trie(trie),
        "starts": np.array(starts, np.uint32),
        "lows": np.array(lows, np.uint16),
        "rows": np.array(rows, np.min_scalar_type(len(table))),
        "table": np.array(list(table), np.uint8),
    }
    write_arrays(path, arrays)


def _nearest_first(item: tuple[str, tuple[int, ...]]) -> tuple[int, int, str]:
    word, relation = item
    return relation[0] + relation[1], relation[0], word


def _pairs(inputs: Inputs, name: str, column: int = 1) -> _Pairs:
    return {frozenset((fold(row[0]), fold(row[column]))) for row in inputs.table(name)}


def _worth_an_entry(words: Sequence[Headword]) -> list[Headword]:
    lemmas = {word.lemma for word in words}
    return [
        word
        for word in words
        if word.uses >= LEAST_USES.get(word.kind, LEAST_USES_OF_LEMMA)
        # The noun душа must not get the paronyms of the gerund душа, nor люди those of человек.
        and not (word.kind in ("gerund", "plural") and word.text in lemmas)
        and word.text[0] == word.lemma[0]
    ]


def _segment(inputs: Inputs, words: Iterable[str]) -> dict[str, Structure]:
    model = inputs.output / morphemes.FILE_NAME
    texts = sorted(set(filter(is_russian_spelling, words)), key=lambda text: (len(text), text))
    digest = blake2b(model.read_bytes() + " ".join(texts).encode(), digest_size=8).hexdigest()
    saved = inputs.work / f"morphemes-{digest}.json"
    if not saved.exists():
        segmenter = Segmenter(read_arrays(model))
        starts = tqdm(range(0, len(texts), WORDS_IN_BATCH), "segmenting")
        cuts = [cut for at in starts for cut in segmenter.segment(texts[at : at + WORDS_IN_BATCH])]
        saved.write_text(json.dumps(cuts, ensure_ascii=False), "utf-8")
    return {
        text: structure_of([Morpheme(*part) for part in parts])
        for text, parts in zip(texts, json.loads(saved.read_text("utf-8")), strict=True)
    }
