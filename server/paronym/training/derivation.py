"""Builds derivation.bin by the method of Belonogov and others: swap suffixes, ask the lexicon."""

from collections import defaultdict
from collections.abc import Iterable, Mapping
from pathlib import Path
from typing import NamedTuple

import marisa_trie
import numpy as np
from tqdm import tqdm

from paronym.errors import DictionaryError
from paronym.morphology.derivation import FILE_NAME
from paronym.storage import SOURCES, pack_trie, read_toml, write_arrays
from paronym.text.normalising import fold
from paronym.training.headwords import Closeness, Headword, load_headwords
from paronym.training.inputs import Inputs

# Below these cosines two words name different things: пытать and пытаться.
LEAST_CLOSENESS = 0.22
LEAST_CLOSENESS_IF_REGULAR = 0.12
# Where a word is too rare for a vector, counts speak: how many times commoner the other may be.
GREATEST_RATIO = 10
GREATEST_RATIO_IF_REGULAR = 100
# Added to both counts, because small ones say little.
SMOOTHING = 5
# A shorter stem meets a word by chance, so only vectors can vouch for it.
SHORTEST_STEM = 3
# A participle has become an adjective once its noun in -ость is used this often: уверенность.
LEAST_USES_OF_QUALITY = 20
# Where one spelling is several lemmas and they are used alike, the earlier kind speaks for it.
_KINDS = ("noun", "verb", "adjective", "adverb")


class SuffixTable(NamedTuple):
    # By the kinds of word from and to, then by the suffix chain: the chains to swap it for.
    rows: Mapping[tuple[str, str], Mapping[str, list[str]]]
    regular: tuple[str, ...]
    apart: frozenset[frozenset[str]]


def build(inputs: Inputs) -> None:
    from paronym.training.meanings import Meanings

    aspect_pairs = [(fold(row[0]), fold(row[1])) for row in inputs.table("aspect-pairs")]
    table = read_suffix_table(SOURCES / "suffixes.toml")
    normaliser = Normaliser(load_headwords(inputs), table, Meanings(inputs).closeness, aspect_pairs)
    write_families(inputs.output / FILE_NAME, normaliser.families())


def read_suffix_table(path: Path) -> SuffixTable:
    document = read_toml(path)
    regular = tuple(document.pop("regular", "").split())
    apart = frozenset(frozenset(pair.split()) for pair in document.pop("apart", ()))
    table = {}
    for source, sections in document.items():
        for target, rows in sections.items():
            if not {source, target} <= set(_KINDS):
                raise DictionaryError(f"{path}: [{source}.{target}] must name two of {_KINDS}.")
            table[source, target] = {
                chain: [swap.strip("-") for swap in swaps.split()] for chain, swaps in rows.items()
            }
    return SuffixTable(table, regular, apart)


class Normaliser:
    def __init__(
        self,
        headwords: Iterable[Headword],
        table: SuffixTable,
        closeness: Closeness,
        aspect_pairs: Iterable[tuple[str, str]],
    ) -> None:
        self._table, self._closeness = table, closeness
        self._words: dict[str, dict[str, Headword]] = defaultdict(dict)
        for word in sorted(headwords, key=lambda word: word.uses):
            self._words[word.kind][word.text] = word
        self._verb_groups = self._group_verbs(aspect_pairs)

    def families(self) -> list[list[str]]:
        """Every family of two words or more: the canonical form, then the commonest."""
        spellings: dict[str, Headword] = {}
        for kind in _KINDS:
            for text, word in self._words[kind].items():
                if text not in spellings or word.uses > spellings[text].uses:
                    spellings[text] = word
        members = defaultdict(list)
        for word in tqdm(sorted(spellings.values(), key=_commonest_first), "normalising"):
            head = self._canonical(word).text
            # A canonical form must stay put, even if it is spelled like a commoner word.
            if head != word.text and self._canonical(spellings[head]).text == head:
                members[head].append(word.text)
        return [[head, *rest] for head, rest in sorted(members.items())]

    def _canonical(self, word: Headword) -> Headword:
        if word.kind == "verb":
            return self._canonical_of_verb(word)
        if word.kind == "adjective":
            return self._canonical_of_adjective(word)
        if word.kind == "adverb":
            adjectives = self._swaps(word, "adjective")
            return self._canonical(max(adjectives, key=lambda a: a.uses)) if adjectives else word
        return word

    def _canonical_of_verb(self, verb: Headword) -> Headword:
        group = self._verb_groups[verb.text]
        nouns = [noun for member in group for noun in self._swaps(member, "noun", group[0])]
        if not nouns:
            return group[0]
        return max(nouns, key=lambda noun: (self._closeness(group[0], noun) or 0, noun.uses))

    def _canonical_of_adjective(self, adjective: Headword) -> Headword:
        nouns = self._swaps(adjective, "noun")
        participle = self._words["participle"].get(adjective.text)
        verb = participle and self._words["verb"].get(participle.lemma)
        if verb and not (nouns and nouns[0].uses >= LEAST_USES_OF_QUALITY):
            return self._canonical_of_verb(verb)
        if nouns:
            return nouns[0]
        verbs = self._swaps(adjective, "verb")
        return self._canonical_of_verb(verbs[0]) if verbs else adjective

    def _swaps(self, word: Headword, kind: str, sense: Headword | None = None) -> list[Headword]:
        """The words of this kind that the longest fruitful suffix chain leads to.

        They must mean the same as `sense`: the word itself, or a commoner word of its family.
        """
        rows, lexicon = self._table.rows.get((word.kind, kind), {}), self._words[kind]
        for cut in range(1, len(word.text)):
            stem, chain = word.text[:cut], word.text[cut:]
            found = [
                result
                for swap in rows.get(chain, ())
                if (result := lexicon.get(stem + swap))
                and {word.text, result.text} not in self._table.apart
                and self._mean_the_same(sense or word, result)
            ]
            if found:
                return found
        return []

    def _mean_the_same(self, word: Headword, result: Headword) -> bool:
        if word.kind == "verb" and "anim" in result.grammemes:
            return False
        is_regular = result.text.endswith(self._table.regular)
        closeness = self._closeness(word, result)
        if closeness is not None:
            return closeness >= (LEAST_CLOSENESS_IF_REGULAR if is_regular else LEAST_CLOSENESS)
        if word.text[:SHORTEST_STEM] != result.text[:SHORTEST_STEM] and not is_regular:
            return False
        ratio = (word.uses + SMOOTHING) / (result.uses + SMOOTHING)
        if is_regular or word.kind == result.kind:
            return ratio <= GREATEST_RATIO_IF_REGULAR
        # A thing may be far commoner than its adjective; an action is about as common as its verb.
        return ratio <= GREATEST_RATIO and (word.kind != "verb" or ratio >= 1 / GREATEST_RATIO)

    def _group_verbs(self, aspect_pairs: Iterable[tuple[str, str]]) -> dict[str, list[Headword]]:
        """Each verb with its partners in aspect and in -ся, the commonest first."""
        verbs = self._words["verb"]
        links = [(verb, plain) for verb in verbs.values() for plain in self._swaps(verb, "verb")]
        for pair in aspect_pairs:
            one, other = map(verbs.get, pair)
            if one and other and set(pair) not in self._table.apart:
                closeness = self._closeness(one, other)
                if closeness is None or closeness >= LEAST_CLOSENESS:
                    links.append((one, other))
        groups = {text: [verb] for text, verb in verbs.items()}
        for one, other in links:
            if groups[one.text] is not groups[other.text]:
                joined = sorted(groups[one.text] + groups[other.text], key=_commonest_first)
                groups.update({verb.text: joined for verb in joined})
        return groups


def _commonest_first(word: Headword) -> tuple[int, str]:
    return -word.uses, word.text


def write_families(path: Path, families: list[list[str]]) -> None:
    trie = marisa_trie.Trie([word for family in families for word in family])
    canonical, following = np.zeros((2, len(trie)), np.uint32)
    for family in families:
        numbers = [trie[word] for word in family]
        canonical[numbers] = numbers[0]
        following[numbers] = np.roll(numbers, -1)
    write_arrays(path, {"words": pack_trie(trie), "canonical": canonical, "next": following})
