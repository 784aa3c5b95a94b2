"""Builds letters.bin: substitution and insertion vectors over pymorphy3's lemmas."""

from tqdm import tqdm

from paronym.lexicon.lemmas import lemmas
from paronym.lexicon.wildcard_trie import WildcardTrie
from paronym.storage import write_arrays
from paronym.text.normalising import is_russian_spelling
from paronym.training.inputs import Inputs


def build(inputs: Inputs) -> None:
    words = filter(is_russian_spelling, tqdm(lemmas(), "letter paronyms"))
    write_arrays(inputs.output / "letters.bin", WildcardTrie.build(words).to_arrays())
