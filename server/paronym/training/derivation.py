"""Builds derivation.bin by the method of Belonogov and others: swap suffixes, ask the lexicon."""

from collections import defaultdict
from collections.abc import Callable, Iterable, Mapping
from pathlib import Path

import marisa_trie
import numpy as np
from tqdm import tqdm

from paronym.errors import DictionaryError
from paronym.morphology.derivation import FILE_NAME
from paronym.morphology.sources import read_toml
from paronym.storage import SOURCES, pack_trie, write_arrays
from paronym.text.normalising import fold
from paronym.training.headwords import Headword, load_headwords
from paronym.training.inputs import Inputs

# Below this cosine two words name different things, however regular the swap: стать and статья.
LEAST_CLOSENESS = 0.25
# A shorter stem meets a word by chance, so only vectors can vouch for it.
SHORTEST_STEM = 3
# A participle has become an adjective once its noun in -ость is used this often: уверенность.
LEAST_USES_OF_QUALITY = 20
# Where one spelling is several lemmas and they are used alike, the earlier kind speaks for it.
_KINDS = ("noun", "verb", "adjective", "adverb")

# By the kinds of word from and to, then by the suffix chain: the chains to swap it for.
SuffixTable = Mapping[tuple[str, str], Mapping[str, list[str]]]
Closeness = Callable[[Headword, Headword], float | None]


def build(inputs: Inputs) -> None:
    from paronym.training.meanings import Meanings

    aspect_pairs = [(fold(row[0]), fold(row[1])) for row in inputs.table("aspect-pairs")]
    table = read_suffix_table(SOURCES / "suffixes.toml")
    normaliser = Normaliser(load_headwords(inputs), table, Meanings(inputs).closeness, aspect_pairs)
    write_families(inputs.output / FILE_NAME, normaliser.families())


def read_suffix_table(path: Path) -> SuffixTable:
    table = {}
    for source, sections in read_toml(path).items():
        for target, rows in sections.items():
            if not {source, target} <= set(_KINDS) or not isinstance(rows, dict):
                raise DictionaryError(f"{path}: [{source}.{target}] must name two of {_KINDS}.")
            table[source, target] = {
                chain: [swap.strip("-") for swap in swaps.split()] for chain, swaps in rows.items()
            }
    return table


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
        nouns = [noun for member in group for noun in self._swaps(member, "noun")]
        if not nouns:
            return min(group, key=lambda member: member.text.endswith(("ся", "сь")))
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

    def _swaps(self, word: Headword, kind: str) -> list[Headword]:
        """The words of this kind that the longest fruitful suffix chain leads to."""
        rows, lexicon = self._table.get((word.kind, kind), {}), self._words[kind]
        for cut in range(1, len(word.text)):
            stem, chain = word.text[:cut], word.text[cut:]
            found = [
                result
                for swap in rows.get(chain, ())
                if (result := lexicon.get(stem + swap)) and self._mean_the_same(word, result)
            ]
            if found:
                return found
        return []

    def _mean_the_same(self, word: Headword, result: Headword) -> bool:
        if word.kind == "verb" and "anim" in result.grammemes:
            return False
        closeness = self._closeness(word, result)
        if closeness is None:
            return word.text[:SHORTEST_STEM] == result.text[:SHORTEST_STEM]
        return closeness >= LEAST_CLOSENESS

    def _group_verbs(self, aspect_pairs: Iterable[tuple[str, str]]) -> dict[str, list[Headword]]:
        """Each verb with its partners in aspect and in -ся, the commonest first."""
        verbs = self._words["verb"]
        links = [(verb, plain) for verb in verbs.values() for plain in self._swaps(verb, "verb")]
        for imperfective, perfective in aspect_pairs:
            pair = verbs.get(imperfective), verbs.get(perfective)
            if pair[0] and pair[1] and self._mean_the_same(pair[0], pair[1]):
                links.append((pair[0], pair[1]))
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
