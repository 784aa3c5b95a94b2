"""The formal criterion of Bolshakova and Bolshakov, and the pairs of words that meet it."""

from collections import defaultdict
from collections.abc import Iterable, Iterator, Mapping, Sequence
from dataclasses import dataclass
from functools import lru_cache
from itertools import combinations, combinations_with_replacement, product
from typing import NamedTuple

from tqdm import tqdm

from paronym.training.affix_lists import affix_lists
from paronym.training.cuts import Cuts
from paronym.training.headwords import Closeness, Headword
from paronym.training.roots import Alternations, Links, RootLinks, Structure, find_allomorphs

# The paper's limits: the most suffixes that may differ when 0, 1, ... prefixes do.
SUFFIX_LIMITS = (3, 2)
# The cosine at which two words with like roots surely have one root.
LEAST_CLOSENESS = 0.3
# Unrelated words seldom share this many letters of a root.
LONG_ROOT = 4
_GENDERS = {"masc": ("masc",), "femn": ("femn",), "neut": ("neut",), "ms-f": ("masc", "femn")}
_CLASS_OF_KIND = {"participle": "adjective", "superlative": "adjective", "gerund": "adverb"}

# The words of one class and root, by their prefixes, each with its suffixes.
_Nest = dict[tuple[str, ...], list[tuple[Headword, tuple[str, ...]]]]


class AffixPair(NamedTuple):
    one: Headword
    other: Headword
    prefix_distance: int
    suffix_distance: int


def refined_classes(word: Headword) -> set[str]:
    """Two words share a class if one can take the other's place with no other edit."""
    if word.kind == "plural" or "Pltm" in word.grammemes:
        return {"plural"}
    if word.kind == "noun":
        return {gender for mark in word.grammemes for gender in _GENDERS.get(mark, ())}
    name = _CLASS_OF_KIND.get(word.kind, word.kind)
    is_reflexive = word.kind != "adverb" and word.text.endswith(affix_lists().reflexive_postfixes)
    return {f"reflexive {name}" if is_reflexive else name}


@lru_cache(maxsize=1 << 18)
def affix_distance(one: tuple[str, ...], other: tuple[str, ...]) -> int:
    """The fewest insertions, deletions and replacements of whole affixes between two chains."""
    if not one or not other:
        return len(one) + len(other)
    return min(
        affix_distance(one[1:], other) + 1,
        affix_distance(one, other[1:]) + 1,
        affix_distance(one[1:], other[1:]) + (one[0] != other[0]),
    )


@dataclass(frozen=True)
class PairFinder:
    cuts: Cuts
    links: Links
    alternations: Alternations
    closeness: Closeness
    suffix_limits: Sequence[int] = SUFFIX_LIMITS

    def pairs(self, words: Sequence[Headword]) -> Iterator[AffixPair]:
        """Pairs of one root and class within the limits. One may come again, cut another way."""
        yield from self._by_coarse_cuts(words)
        yield from self._by_fine_cuts(words)

    def _by_coarse_cuts(self, words: Sequence[Headword]) -> Iterator[AffixPair]:
        """A root spelled alike needs no proof: the paper too joins homonymous roots."""
        nests = _nests(words, self.cuts.coarse)
        allomorphs = find_allomorphs(RootLinks(self.cuts.coarse, self.links), self.alternations)
        for (name, head, root), nest in tqdm(nests.items(), "pairing"):
            yield from self._within_limits(nest, nest)
            for spelling in sorted(allomorphs[root]):
                if spelling > root and (others := nests.get((name, head, spelling))):
                    for pair in self._within_limits(nest, others):
                        if self._is_proven(pair) and self._is_near_or_common(pair):
                            yield pair

    def _by_fine_cuts(self, words: Sequence[Headword]) -> Iterator[AffixPair]:
        """A fine cut may be a chance likeness, the more so with a short root or an allomorph."""
        nests = _nests(words, self.cuts.fine)
        allomorphs = find_allomorphs(RootLinks(self.cuts.fine, self.links), self.alternations)
        for (name, head, root), nest in tqdm(nests.items(), "pairing fine cuts"):
            is_long = len(root) >= LONG_ROOT
            for pair in self._within_limits(nest, nest):
                if self._may_be_recut(pair) and (
                    (is_long and not self._compounds(pair) and self._is_near_or_common(pair))
                    or self._is_proven(pair)
                ):
                    yield pair
            variants = self.alternations.variants(root) if is_long else ()
            spellings = allomorphs[root].union(it for it in variants if len(it) >= LONG_ROOT)
            for spelling in sorted(spellings - {root}):
                others = nests.get((name, head, spelling), {})
                for prefixes in sorted(nest.keys() & others.keys()):
                    alike = {prefixes: nest[prefixes]}, {prefixes: others[prefixes]}
                    for pair in self._within_limits(*alike):
                        if self._may_be_recut(pair) and self._is_proven(pair):
                            yield pair

    def _within_limits(self, nest: _Nest, others: _Nest) -> Iterator[AffixPair]:
        chains = combinations_with_replacement(nest, 2) if nest is others else product(nest, others)
        for first, second in chains:
            prefixes = affix_distance(first, second)
            if prefixes >= len(self.suffix_limits):
                continue
            ones, twos = nest[first], others[second]
            couples = combinations(ones, 2) if ones is twos else product(ones, twos)
            for (one, its_suffixes), (other, their_suffixes) in couples:
                suffixes = affix_distance(its_suffixes, their_suffixes)
                if suffixes <= self.suffix_limits[prefixes] and one.text != other.text:
                    yield AffixPair(one, other, prefixes, suffixes)

    def _is_proven(self, pair: AffixPair) -> bool:
        """Linked by derivation, or close in meaning."""
        if self.links.are_linked(segmented_as(pair.one), segmented_as(pair.other)):
            return True
        return (self.closeness(pair.one, pair.other) or 0) >= LEAST_CLOSENESS

    def _is_near_or_common(self, pair: AffixPair) -> bool:
        """Rare words are cut and linked worst, so a doubtful root may not also change prefix."""
        return not pair.prefix_distance or self.closeness(pair.one, pair.other) is not None

    def _may_be_recut(self, pair: AffixPair) -> bool:
        """Fine cuts take a second root for suffixes, and would join any compounds in авто-."""
        return self._compounds(pair) < 2

    def _compounds(self, pair: AffixPair) -> int:
        coarse = self.cuts.coarse
        return bool(coarse[segmented_as(pair.one)].head) + bool(
            coarse[segmented_as(pair.other)].head
        )


def segmented_as(word: Headword) -> str:
    """A plural differs from its lemma only in the ending, which does not count."""
    return word.lemma if word.kind == "plural" else word.text


def _nests(
    words: Iterable[Headword], structures: Mapping[str, Structure]
) -> dict[tuple[str, str, str], _Nest]:
    nests: dict[tuple[str, str, str], _Nest] = defaultdict(dict)
    for word in words:
        if cut := structures.get(segmented_as(word)):
            for name in sorted(refined_classes(word)):
                nest = nests[name, cut.head, cut.root]
                nest.setdefault(cut.prefixes, []).append((word, cut.suffixes))
    return dict(nests)
