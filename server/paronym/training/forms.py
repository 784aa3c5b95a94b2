"""Builds form_neighbours.bin: the vector trie over the word forms in real use."""

from paronym.lexicon.vocabulary import Trait
from paronym.lexicon.wildcard_trie import WildcardTrie
from paronym.storage import write_arrays
from paronym.training.inputs import Inputs
from paronym.training.vocabulary import load_vocabulary


def build(inputs: Inputs) -> None:
    vocabulary = load_vocabulary(inputs)
    is_common_word = vocabulary.form_traits & (Trait.IN_DICTIONARY | Trait.NAME)
    words = [
        key
        for key, form in vocabulary.forms.iteritems()
        if is_common_word[form] == Trait.IN_DICTIONARY and key.isalpha()
    ]
    write_arrays(inputs.output / "form_neighbours.bin", WildcardTrie.build(words).to_arrays())
