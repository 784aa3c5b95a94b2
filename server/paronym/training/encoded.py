"""The corpus in the numbers of the vocabulary."""

from dataclasses import dataclass

import numpy as np
from tqdm import tqdm

from paronym.lexicon.vocabulary import Vocabulary
from paronym.storage import Array
from paronym.training.corpus import load_corpus
from paronym.training.inputs import Inputs


@dataclass(frozen=True)
class Encoded:
    # Key numbers, as in `Corpus`; the other arrays are indexed by them.
    tokens: Array
    form: Array
    lemma: Array
    grammar: Array
    traits: Array
    files: dict[str, int]


def load_encoded(inputs: Inputs, vocabulary: Vocabulary) -> Encoded:
    corpus = load_corpus(inputs)
    path = inputs.work / "entries.npy"
    if not path.exists():
        entries = map(vocabulary.entry, tqdm(corpus.keys, "looking up forms"))
        rows = [(entry.form, entry.lemma, entry.grammar, entry.traits) for entry in entries]
        np.save(path, np.array(rows, np.int32).T.copy())
    form, lemma, grammar, traits = np.load(path)
    return Encoded(corpus.tokens, form, lemma, grammar, traits, corpus.files)
