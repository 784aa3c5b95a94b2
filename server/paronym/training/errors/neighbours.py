"""Every pair of forms in real use that one error turns into each other."""

from typing import NamedTuple

import numpy as np
from tqdm import tqdm

from paronym.lexicon.endings import other_forms
from paronym.lexicon.letters import form_trie
from paronym.lexicon.vocabulary import Trait, Vocabulary, log_counts
from paronym.scoring.error_model.slips import slip_log_probability, slip_name
from paronym.storage import Array
from paronym.training.inputs import Inputs

# Rarer forms are a fiftieth of the text and more than half of the work.
_LEAST_COUNT_FOR_ENDINGS = 5


class Neighbours(NamedTuple):
    """Rows of form numbers, sorted by the written form, and the names that they are counted by."""

    # Written, meant, the change and its class.
    endings: Array
    # Written, meant, the slip.
    typos: Array
    slip_log_probabilities: Array
    names: Array


def load_neighbours(inputs: Inputs, words: Vocabulary) -> Neighbours:
    path = inputs.work / "neighbours.npz"
    if not path.exists():
        np.savez(path, **_find(words)._asdict())
    return Neighbours(**np.load(path))


def _find(words: Vocabulary) -> Neighbours:
    names: dict[str, int] = {}

    def number(name: str) -> int:
        return names.setdefault(name, len(names))

    endings, typos, slips = [], [], []
    is_common = log_counts(words.form_count) >= np.log(_LEAST_COUNT_FOR_ENDINGS)
    for form in tqdm(range(len(words.forms)), "finding neighbours", mininterval=10):
        key, traits = words.forms.restore_key(form), words.form_traits.item(form)
        if traits & Trait.NAME or not key.replace("-", "").isalpha():
            continue
        own = other_forms(key) if is_common[form] else []
        endings += [
            (form, meant, *map(number, it.change))
            for it in own
            if (meant := words.forms.get(it.word)) is not None
        ]
        if traits & Trait.IN_DICTIONARY and key.isalpha():
            lemma, skipped = words.form_lemma.item(form), {it.word for it in own}
            for word in form_trie().neighbours(key):
                if word not in skipped and words.form_lemma.item(words.forms[word]) != lemma:
                    typos.append((form, words.forms[word], number(slip_name(word, key))))
                    slips.append(slip_log_probability(word, key))
    return Neighbours(
        np.array(endings, np.int32).reshape(-1, 4).T,
        np.array(typos, np.int32).reshape(-1, 3).T,
        np.array(slips, np.float32),
        np.array(list(names)),
    )
