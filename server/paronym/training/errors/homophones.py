"""The classes of sound-alikes that edits mend, and the chances that good text gives for each."""

from collections import defaultdict
from collections.abc import Iterator
from itertools import islice
from math import exp

from paronym.lexicon.homophones import SoundAlike, sound_alikes
from paronym.lexicon.vocabulary import vocabulary
from paronym.scoring.error_model import priors
from paronym.scoring.error_model.counted import homophone_class
from paronym.text.tokens import is_word_key, tokenize
from paronym.training.corpus import left_out_sentences
from paronym.training.errors.edits import RealEdit
from paronym.training.genres import likeness
from paronym.training.inputs import Inputs

_CONTEXT = 3
_READ_EVERY = 10


def mirrored_sound_alikes(keys: list[str]) -> Iterator[tuple[SoundAlike, SoundAlike]]:
    """Each error that could be made in a good sentence, and the candidate that would mend it."""
    is_word = vocabulary().is_word
    for error in sound_alikes(keys, is_word):
        start, end = error.index, error.index + error.length
        before, after = keys[max(start - _CONTEXT, 0) : start], keys[end : end + _CONTEXT]
        found = sound_alikes([*before, *error.replacement.split(), *after], is_word)
        if fix := next((it for it in found if it.replacement == " ".join(keys[start:end])), None):
            yield error, fix


def expected_per_word(inputs: Inputs) -> dict[str, float]:
    """By class, the errors that priors.toml expects."""
    expected, words = defaultdict[str, float](float), 0.0
    for file, sentence in islice(left_out_sentences(inputs), 0, None, _READ_EVERY):
        keys, weight = [token.key for token in tokenize(sentence)], likeness(file)
        words += weight * sum(map(is_word_key, keys))
        for _, fix in mirrored_sound_alikes(keys):
            expected[homophone_class(fix)] += weight * exp(priors.homophone_rate(fix))
    return {name: total / words for name, total in expected.items()}


def class_of(edit: RealEdit) -> str:
    """Empty if no sound-alike mends it."""
    keys, index = [it.key for it in tokenize(edit.text)], len(tokenize(edit.text[: edit.start]))
    found = sound_alikes(keys, vocabulary().is_word)
    fixes = (it for it in found if (it.index, it.replacement) == (index, edit.meant))
    return next(map(homophone_class, fixes), "")
