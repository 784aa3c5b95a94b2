"""Builds affixes.bin, the dictionary of affix paronyms. It needs morphemes.bin."""

from collections import defaultdict
from collections.abc import Iterable, Mapping, Sequence
from pathlib import Path
from typing import NamedTuple

import marisa_trie
import numpy as np

from paronym.lexicon.affixes import FILE_NAME, LOW_BITS
from paronym.storage import SOURCES, pack_trie, write_arrays
from paronym.text.normalising import fold
from paronym.training.affix_lists import affix_lists
from paronym.training.affix_pairs import SUFFIX_LIMITS, AffixPair, PairFinder
from paronym.training.cuts import cut_words
from paronym.training.headwords import Headword, guess_headwords, load_headwords
from paronym.training.inputs import Inputs
from paronym.training.roots import Alternations, Links

# Every lemma gets an entry, and one of these forms if the corpus uses it this often.
LEAST_USES = {"participle": 3, "gerund": 10, "superlative": 10, "plural": 30}
# Rarer forms are not even segmented; commoner ones help to tie roots together.
LEAST_USES_TO_SEGMENT = 3
# Their words that pymorphy3 lacks get entries too.
MORE_WORDS = ("morphemes-tikhonov-train", "morphemes-crosslexica")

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
        negations = affix_lists().negating_prefixes
        is_negation = long.endswith(short) and long.removesuffix(short) in negations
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
    listed = {fold(row[0]) for name in MORE_WORDS for row in inputs.table(name)}
    words += guess_headwords(listed - {word.text for word in words})
    cuts = cut_words(inputs, (word.text for word in words if word.kind != "plural"))
    marks = Marks(*(_pairs(inputs, name) for name in ("synonyms", "antonyms", "aspect-pairs")))
    links = marks.aspect_partners.union(
        _pairs(inputs, "derivation-derivbase", 2),
        _pairs(inputs, "derivation-koziev", 2),
        (frozenset((word.text, word.lemma)) for word in words if word.kind != "plural"),
    )
    usable = (link for link in links if len(link) == 2 and all(map(cuts.coarse.get, link)))
    finder = PairFinder(
        cuts,
        Links((min(link), max(link)) for link in usable),
        Alternations(SOURCES / "allomorphs.toml"),
        Meanings(inputs).closeness,
        suffix_limits,
    )
    pairs = finder.pairs(worth_an_entry(words))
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


def worth_an_entry(words: Sequence[Headword]) -> list[Headword]:
    lemmas = {word.lemma for word in words}
    return [
        word
        for word in words
        if word.uses >= LEAST_USES.get(word.kind, 0)
        # The noun душа must not get the paronyms of the gerund душа, nor люди those of человек.
        and not (word.kind in ("gerund", "plural") and word.text in lemmas)
        and word.text[0] == word.lemma[0]
    ]
