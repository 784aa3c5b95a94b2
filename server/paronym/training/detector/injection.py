"""Puts errors into a stream of good sentences, some ten times as often as writers do."""

from typing import NamedTuple

import numpy as np

from paronym.lexicon.vocabulary import Vocabulary, log_counts
from paronym.scoring.models.detector import Fault
from paronym.storage import Array
from paronym.training.encoded import Encoded
from paronym.training.errors import channel
from paronym.training.genres import weighted_counts
from paronym.training.inputs import Inputs

# Of all tokens.
_SHARES = {Fault.ENDING: 0.04, Fault.TYPO: 0.012, Fault.PARONYM: 0.008}
# The counted rates are raised to this power, so that rare errors are learned too.
_FLATTENING = 0.75
_MOST_RATE = 0.25
_TSYA_RATE = 0.08
_SPACING_RATE = 0.08
# One error puts no more copies of a word into the text than this many for each right use.
_MOST_COPIES = 2.0
# Writers drop commas, and that must not make the words around them look wrong.
_LOST_COMMAS = 0.04


class Injected(NamedTuple):
    """For each token of the new stream."""

    keys: Array
    faults: Array
    # The place in the old stream that it comes from.
    origins: Array


class FaultInjector:
    def __init__(self, inputs: Inputs, words: Vocabulary, corpus: Encoded) -> None:
        # A form that the corpus lacks gets 0, the edge.
        self.key_of = np.zeros(len(words.forms), np.int64)
        self.key_of[corpus.form[corpus.form >= 0]] = np.flatnonzero(corpus.form >= 0)
        self._size = len(corpus.form)
        self._counts = np.exp(log_counts(words.form_count))
        shares = weighted_counts(corpus.tokens, corpus.files)
        self._shares = (shares / shares.sum())[self.key_of] * (self.key_of > 0)
        self.endings = channel.ending_errors(inputs, words)
        errors = {
            Fault.ENDING: self.endings,
            Fault.TYPO: channel.typo_errors(inputs, words),
            Fault.PARONYM: channel.paronym_errors(inputs, words),
        }
        rates = {fault: self._rates(it, _SHARES[fault]) for fault, it in errors.items()}
        rates[Fault.ENDING][_is_tsya(self.endings, words)] = _TSYA_RATE
        meant = self.key_of[np.concatenate([it.meant for it in errors.values()])]
        order = np.argsort(meant, kind="stable")
        self._written = self.key_of[np.concatenate([it.written for it in errors.values()])][order]
        self._faults = np.repeat(list(errors), list(map(len, rates.values())))[order]
        usable = (self._written > 0) & (meant[order] > 0)
        self._cumulative = np.cumsum(np.concatenate(list(rates.values()))[order] * usable)
        bounds = np.searchsorted(meant[order], np.arange(self._size + 1))
        self._bounds = np.concatenate([[0], self._cumulative])[bounds]
        self._prepare_spacing(channel.spellings_apart(words))
        self._comma = self.key_of[words.forms[","]]

    def inject(self, keys: Array, random: np.random.Generator) -> Injected:
        new, faults = keys.astype(np.int64), np.zeros(len(keys), np.int64)
        start, total = self._bounds[keys], self._bounds[keys + 1] - self._bounds[keys]
        hit = np.flatnonzero(random.random(len(keys)) < np.minimum(total, _MOST_RATE))
        rows = np.searchsorted(self._cumulative, start[hit] + total[hit] * random.random(len(hit)))
        new[hit], faults[hit] = self._written[rows], self._faults[rows]
        copies = np.where((keys == self._comma) & (random.random(len(keys)) < _LOST_COMMAS), 0, 1)

        codes = keys[:-1].astype(np.int64) * self._size + keys[1:]
        rows = np.searchsorted(self._pair_codes, codes) % len(self._pair_codes)
        chances = self._joining[rows] * (self._pair_codes[rows] == codes)
        joined = np.flatnonzero(random.random(len(codes)) < chances)
        new[joined], faults[joined] = self._joined[rows[joined]], Fault.SPACING
        copies[joined + 1] = 0

        is_split = (random.random(len(keys)) < self._splitting[keys]) & (copies > 0)
        is_split &= faults != Fault.SPACING
        faults[is_split], copies[is_split] = Fault.SPACING, 2
        origins = np.repeat(np.arange(len(keys)), copies)
        new = new[origins]
        new[is_split[origins]] = self._halves[keys[is_split]].ravel()
        return Injected(new, faults[origins], origins)

    def _rates(self, errors: channel.Errors, share: float) -> Array:
        rates = errors.rates**_FLATTENING
        most = _MOST_COPIES * self._counts[errors.written] / self._counts[errors.meant]
        rates *= share / (rates * self._shares[errors.meant]).sum()
        return np.asarray(np.minimum(rates, most))

    def _prepare_spacing(self, rows: Array) -> None:
        rows = rows[(self.key_of[rows[:, [0, 1, 3]]] > 0).all(1)]
        first, second, _, joined = self.key_of[rows].T
        ratios = self._counts[rows[:, 3]] / self._counts[rows[:, 2]]
        order = np.argsort(first * self._size + second)
        self._pair_codes, self._joined = (first * self._size + second)[order], joined[order]
        self._joining = np.minimum(_SPACING_RATE, _MOST_COPIES * ratios)[order]
        self._splitting, self._halves = np.zeros(self._size), np.zeros((self._size, 2), np.int64)
        # Of the ways to split a word, the one that is commonest in good text is the last written.
        order = np.argsort(-ratios)
        self._splitting[joined[order]] = np.minimum(_SPACING_RATE, _MOST_COPIES / ratios[order])
        self._halves[joined[order]] = np.stack([first, second], 1)[order]


def _is_tsya(errors: channel.Errors, words: Vocabulary) -> Array:
    partners = np.full(len(words.forms), -1)
    for key, form in words.forms.iteritems():
        if key.endswith("ться") and (other := words.forms.get(key[:-3] + "ся")) is not None:
            partners[form], partners[other] = other, form
    return np.asarray(partners[errors.written] == errors.meant)
