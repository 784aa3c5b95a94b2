"""Which words have one root: their morphemes, and the allomorphs of each root."""

from collections import Counter, defaultdict
from collections.abc import Iterable, Mapping, Sequence
from functools import cache
from itertools import permutations
from pathlib import Path
from typing import NamedTuple

from paronym.morphology.morphemes import Morpheme
from paronym.storage import read_toml
from paronym.training.affix_lists import affix_lists

# Two roots are related if there are this many links for each word of the rarer one.
LEAST_SHARE_OF_LINKS = 0.1
_VOWELS = "аеиоуыюя"


class Structure(NamedTuple):
    """A word less its ending. In a compound, all that precedes the last root is the `head`."""

    prefixes: tuple[str, ...]
    head: str
    root: str
    suffixes: tuple[str, ...]


def structure_of(parts: Sequence[Morpheme]) -> Structure:
    kinds = [_kind_at(parts, place) for place in range(len(parts))]
    roots = [place for place, kind in enumerate(kinds) if kind == "root"] or [0]
    texts = [part.text for part in parts]
    suffixes = (texts[at] for at in range(roots[-1] + 1, len(parts)) if kinds[at] == "suffix")
    return Structure(
        tuple(text.rstrip("ъ") for text in texts[: roots[0]]),
        "".join(texts[roots[0] : roots[-1]]),
        texts[roots[-1]].rstrip("ь"),
        _counted_suffixes(tuple(suffixes)),
    )


@cache
def _counted_suffixes(texts: tuple[str, ...]) -> tuple[str, ...]:
    """As in the paper, a theme vowel is one with what follows, and -ать is an ending."""
    lists = affix_lists()
    chain: list[str] = []
    for text in texts:
        joins = chain and (
            chain[-1] in lists.theme_vowels or f"{chain[-1]}+{text}" in lists.joined_suffixes
        )
        chain.append(chain.pop() + text if joins else text)
    if chain and chain[-1].lstrip("".join(lists.theme_vowels)) in lists.infinitive_suffixes:
        chain.pop()
    # The soft sign belongs to the spelling: иде-аль-ный and иде-ал-ист have one suffix.
    return tuple(suffix.rstrip("ь") or suffix for suffix in chain)


def _kind_at(parts: Sequence[Morpheme], place: int) -> str:
    text, kind = parts[place]
    if kind == "root" and text.endswith("ъ"):
        return "prefix"
    # Tikhonov's data marks some suffixes as roots: чуд-ес-н-ый, квал-ифиц-ировать.
    if kind == "root" and (len(text) <= 2 or text[0] in _VOWELS):
        follows_stem = place and _kind_at(parts, place - 1) in ("root", "suffix")
        return "suffix" if follows_stem else kind
    return kind


class Alternations:
    """The table of dictionaries/ru/allomorphs.toml."""

    def __init__(self, path: Path) -> None:
        table = read_toml(path)
        self._final, self._initial, self._inner, self.roots = (
            [
                (one.strip("-"), other.strip("-"))
                for row in table.get(name, ())
                for one, other in permutations(row.split(), 2)
            ]
            for name in ("final", "initial", "inner", "roots")
        )

    def variants(self, root: str) -> set[str]:
        """The spellings that at most one change inside and one at the end make of a root."""
        stems = {root}
        stems.update(new + root[len(old) :] for old, new in self._initial if root.startswith(old))
        for place in range(1, len(root)):
            stems.update(
                root[:place] + new + root[place + len(old) :]
                for old, new in self._inner
                if root.startswith(old, place) and place + len(old) < len(root)
            )
        return stems | {
            stem.removesuffix(old) + new
            for stem in stems
            for old, new in self._final
            if stem.endswith(old)
        }


class Links:
    """The known derivational links between words."""

    def __init__(self, links: Iterable[tuple[str, str]]) -> None:
        self.pairs = list(links)
        self._neighbours: dict[str, set[str]] = defaultdict(set)
        for link in self.pairs:
            for word in link:
                self._neighbours[word].update(link)

    def are_linked(self, one: str, other: str) -> bool:
        """Whether one word is made from the other, or both are linked with a third."""
        return not self._neighbours[one].isdisjoint(self._neighbours[other])


class RootLinks:
    """What the links between words say about their roots."""

    def __init__(self, words: Mapping[str, Structure], links: Links) -> None:
        self.sizes = Counter(word.root for word in words.values())
        self._links: dict[str, Counter[str]] = defaultdict(Counter)
        for one, other in links.pairs:
            if one in words and other in words and words[one].root != words[other].root:
                self._links[words[one].root][words[other].root] += 1
                self._links[words[other].root][words[one].root] += 1

    def relatives(self, root: str) -> set[str]:
        return {
            other
            for other, count in self._links[root].items()
            if count >= LEAST_SHARE_OF_LINKS * min(self.sizes[root], self.sizes[other])
        }


def find_allomorphs(links: RootLinks, alternations: Alternations) -> dict[str, set[str]]:
    """For each root, itself and its other spellings.

    The relation is not closed: леч is a spelling of лет and of лек, which are two roots.
    """
    allomorphs = {root: {root} for root in links.sizes}
    pairs = [pair for pair in alternations.roots if allomorphs.keys() >= set(pair)]
    for root in allomorphs:
        if relatives := links.relatives(root):
            pairs += [(root, other) for other in relatives & alternations.variants(root)]
    for one, other in pairs:
        allomorphs[one].add(other)
        allomorphs[other].add(one)
    return allomorphs
