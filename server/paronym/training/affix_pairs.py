"""The formal criterion of Bolshakova and Bolshakov, and the pairs of words that meet it."""

from collections import defaultdict
from collections.abc import Callable, Iterable, Iterator, Mapping, Sequence
from functools import lru_cache
from itertools import combinations, product
from typing import NamedTuple

from tqdm import tqdm

from paronym.training.headwords import Headword
from paronym.training.roots import Alternations, Kinship, Structure, cut_finer, find_allomorphs

# The paper's limits: the most suffixes that may differ when 0, 1, ... prefixes do.
SUFFIX_LIMITS = (3, 2)
_GENDERS = {"masc": ("masc",), "femn": ("femn",), "neut": ("neut",), "ms-f": ("masc", "femn")}
_CLASS_OF_KIND = {"participle": "adjective", "superlative": "adjective", "gerund": "adverb"}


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
    is_reflexive = word.kind != "adverb" and word.text.endswith(("ся", "сь"))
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


def find_pairs(
    words: Sequence[Headword],
    structures: Mapping[str, Structure],
    links: Iterable[tuple[str, str]],
    alternations: Alternations,
    are_close: Callable[[Headword, Headword], bool],
    suffix_limits: Sequence[int] = SUFFIX_LIMITS,
) -> Iterator[AffixPair]:
    """Pairs of one root and class within the limits. One may come again, cut another way.

    Words that spell their root alike need no more proof: the paper too joins homonymous roots.
    An allomorph or a finer cut may be a chance likeness, so there the words themselves must be
    linked by derivation, or close in meaning.
    """
    kinship = Kinship(structures, links)

    def within_limits(
        candidates: Iterable[tuple[Headword, Headword]], cuts: Mapping[str, Structure]
    ) -> Iterator[AffixPair]:
        for one, other in candidates:
            first, second = cuts[segmented_as(one)], cuts[segmented_as(other)]
            prefixes = affix_distance(first.prefixes, second.prefixes)
            if prefixes < len(suffix_limits) and one.text != other.text:
                suffixes = affix_distance(first.suffixes, second.suffixes)
                if suffixes <= suffix_limits[prefixes]:
                    yield AffixPair(one, other, prefixes, suffixes)

    def is_proven(pair: AffixPair) -> bool:
        one, other = pair.one, pair.other
        return kinship.are_linked(segmented_as(one), segmented_as(other)) or are_close(one, other)

    groups, allomorphs = _group(words, structures), find_allomorphs(kinship, alternations)
    for (name, head, root), group in tqdm(groups.items(), "pairing"):
        yield from within_limits(combinations(group, 2), structures)
        for spelling in sorted(allomorphs[root]):
            if spelling > root:
                others = groups.get((name, head, spelling), ())
                yield from filter(is_proven, within_limits(product(group, others), structures))
    finer = cut_finer(structures, kinship, alternations)
    for group in tqdm(_group(words, finer).values(), "pairing finer cuts"):
        roots = {word.text: structures[segmented_as(word)].root for word in group}
        newly_joined = (
            (one, other)
            for one, other in combinations(group, 2)
            if roots[one.text] != roots[other.text]
        )
        yield from filter(is_proven, within_limits(newly_joined, finer))


def segmented_as(word: Headword) -> str:
    """A plural differs from its lemma only in the ending, which does not count."""
    return word.lemma if word.kind == "plural" else word.text


def _group(
    words: Iterable[Headword], structures: Mapping[str, Structure]
) -> dict[tuple[str, str, str], list[Headword]]:
    groups = defaultdict(list)
    for word in words:
        structure = structures[segmented_as(word)]
        for name in sorted(refined_classes(word)):
            groups[name, structure.head, structure.root].append(word)
    return dict(groups)
