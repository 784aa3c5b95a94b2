"""Which words have one root: their morphemes, cut finer, and the allomorphs of each root."""

from collections import Counter, defaultdict
from collections.abc import Iterable, Iterator, Mapping, Sequence
from itertools import permutations
from pathlib import Path
from typing import NamedTuple

from paronym.morphology.morphemes import Morpheme
from paronym.storage import read_toml

# Letters count as an affix once this many words have them as one.
LEAST_USES_OF_AFFIX = 30
SHORTEST_INNER_ROOT = 3
# Two roots are related if there are this many links for each word of the rarer one.
LEAST_SHARE_OF_LINKS = 0.1
_VOWELS = "аеиоуыюя"
_THEME_VOWELS = ("а", "я", "е", "и", "о")
_INFINITIVE_ENDS = ("ть", "ти", "чь")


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
    suffixes: list[str] = []
    for text, kind in zip(texts[roots[-1] + 1 :], kinds[roots[-1] + 1 :], strict=True):
        # As in the paper, a theme vowel is one with what follows, and -ать is an ending.
        if kind == "suffix":
            is_after_theme = suffixes and suffixes[-1] in _THEME_VOWELS
            suffixes.append(suffixes.pop() + text if is_after_theme else text)
    if suffixes and suffixes[-1].lstrip("".join(_THEME_VOWELS)) in _INFINITIVE_ENDS:
        suffixes.pop()
    return Structure(
        tuple(text.rstrip("ъ") for text in texts[: roots[0]]),
        "".join(texts[roots[0] : roots[-1]]),
        texts[roots[-1]].rstrip("ь"),
        tuple(suffixes),
    )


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


class Kinship:
    """What the known derivational links say about two words, and about two roots."""

    def __init__(self, words: Mapping[str, Structure], links: Iterable[tuple[str, str]]) -> None:
        self.sizes = Counter(word.root for word in words.values())
        self._links: dict[str, Counter[str]] = defaultdict(Counter)
        self._neighbours: dict[str, set[str]] = defaultdict(set)
        for one, other in links:
            if one in words and other in words:
                self._neighbours[one].update((one, other))
                self._neighbours[other].update((one, other))
                self._links[words[one].root][words[other].root] += 1
                self._links[words[other].root][words[one].root] += 1

    def are_linked(self, one: str, other: str) -> bool:
        """Whether one word is made from the other, or both are linked with a third."""
        return not self._neighbours[one].isdisjoint(self._neighbours[other])

    def relatives(self, root: str) -> set[str]:
        return {
            other
            for other, count in self._links[root].items()
            if other != root
            and count >= LEAST_SHARE_OF_LINKS * min(self.sizes[root], self.sizes[other])
        }


def find_allomorphs(kinship: Kinship, alternations: Alternations) -> dict[str, set[str]]:
    """For each root, itself and its other spellings.

    The relation is not closed: леч is a spelling of лет and of лек, which are two roots.
    """
    allomorphs = {root: {root} for root in kinship.sizes}
    pairs = [pair for pair in alternations.roots if allomorphs.keys() >= set(pair)]
    for root in allomorphs:
        if relatives := kinship.relatives(root):
            pairs += [(root, other) for other in relatives & alternations.variants(root)]
    for one, other in pairs:
        allomorphs[one].add(other)
        allomorphs[other].add(one)
    return allomorphs


def cut_finer(
    words: Mapping[str, Structure], kinship: Kinship, alternations: Alternations
) -> dict[str, Structure]:
    """Frees the affixes that Tikhonov leaves in a root once they have lost their meaning.

    Paronyms differ in just those: пред-став-ить, предо-став-ить; труд-н-ый, труд-ов-ой.
    """
    prefixes = _common(affix for word in words.values() for affix in word.prefixes)
    suffixes = _common(affix for word in words.values() for affix in word.suffixes)
    inner = {}
    for root in kinship.sizes:
        relatives = kinship.relatives(root)
        for cut in _cuts(root, prefixes, suffixes) if relatives else ():
            if cut.root in kinship.sizes and relatives & alternations.variants(cut.root):
                inner[root] = cut
                break
    finer = {}
    for text, word in words.items():
        while cut_root := inner.get(word.root):
            word = Structure(
                word.prefixes if word.head else word.prefixes + cut_root.prefixes,
                word.head and word.head + "".join(cut_root.prefixes),
                cut_root.root,
                cut_root.suffixes + word.suffixes,
            )
        finer[text] = word
    return finer


def _common(affixes: Iterable[str]) -> set[str]:
    return {affix for affix, uses in Counter(affixes).items() if uses >= LEAST_USES_OF_AFFIX}


def _cuts(root: str, prefixes: set[str], suffixes: set[str]) -> Iterator[Structure]:
    """The ways to take a prefix, a suffix or both off a root, the shortest remainder first."""
    for length in range(SHORTEST_INNER_ROOT, len(root)):
        for start in range(len(root) - length + 1):
            prefix, suffix = root[:start].rstrip("ъ"), root[start + length :].lstrip("ь")
            if (not prefix or prefix in prefixes) and (not suffix or suffix in suffixes):
                middle = root[start : start + length]
                yield Structure((prefix,) * bool(prefix), "", middle, (suffix,) * bool(suffix))
