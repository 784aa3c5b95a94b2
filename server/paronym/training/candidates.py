"""Builds candidates.bin: for each form or lemma, the others that it may stand for."""

from collections.abc import Callable, Iterable

import numpy as np
from tqdm import tqdm

from paronym.lexicon.affixes import affix_paronyms
from paronym.lexicon.letters import letter_paronyms
from paronym.lexicon.vocabulary import Vocabulary, log_counts
from paronym.scoring.error_model import priors
from paronym.scoring.models.candidate_tables import FILE_NAME, RATE_STEP
from paronym.storage import Array
from paronym.training.errors.channel import Errors, typo_errors
from paronym.training.inputs import Inputs
from paronym.training.vocabulary import load_vocabulary

# Before context. No context lifts an error from lower log-odds to a finding.
_LEAST_ODDS = -12.5
# Rarer lemmas have no vector, so nothing could speak for them.
_LEAST_COUNT_OF_A_MEANT_LEMMA = 10


def build(inputs: Inputs) -> None:
    words = load_vocabulary(inputs)
    arrays = _table("typo", typo_errors(inputs, words), log_counts(words.form_count))
    for name, paronyms in (("affix", _unlike_affix_paronyms), ("letter", letter_paronyms)):
        arrays |= _table(name, _paronym_errors(name, paronyms, words), words.lemma_log_counts)
    words.write_dependent(inputs.output / FILE_NAME, arrays)


def _table(name: str, errors: Errors, counts: Array) -> dict[str, Array]:
    rates = np.log(errors.rates)
    kept = rates + counts[errors.meant] - counts[errors.written] >= _LEAST_ODDS
    starts = np.searchsorted(errors.written[kept], np.arange(len(counts) + 1))
    return {
        f"{name}.starts": starts.astype(np.uint32),
        f"{name}.candidates": errors.meant[kept].astype(np.uint32),
        f"{name}.rates": np.rint(-rates[kept] / RATE_STEP).clip(0, 255).astype(np.uint8),
    }


def _paronym_errors(
    name: str, paronyms: Callable[[str], Iterable[str]], words: Vocabulary
) -> Errors:
    counts = words.lemma_log_counts
    pairs = [
        (written, meant)
        for written in tqdm(range(1, len(counts)), f"{name} paronyms", mininterval=10)
        for meant in map(words.lemma_number, paronyms(words.lemma_text(written)))
        if meant and counts[meant] >= np.log(_LEAST_COUNT_OF_A_MEANT_LEMMA)
    ]
    written, meant = np.array(pairs).T
    rates = priors.paronym_rate(priors.paronym_odds(name), counts[written], counts[meant])
    return Errors(written, meant, np.exp(rates))


def _unlike_affix_paronyms(lemma: str) -> Iterable[str]:
    """Where a synonym, an antonym or the other aspect fits, so does the word itself."""
    found = affix_paronyms(lemma)
    return (it.word for it in found if not (it.synonym or it.antonym or it.aspect_partner))
