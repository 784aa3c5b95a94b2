"""Copies of good sentences with one error each, drawn so that every family has enough."""

from collections.abc import Iterator, Sequence
from math import exp
from typing import NamedTuple

import numpy as np

from paronym.lexicon.curated import all_confusions, headwords
from paronym.lexicon.vocabulary import vocabulary
from paronym.morphology.homonymy import resolve_word
from paronym.morphology.inflection import inflect_like, match_spelling
from paronym.ranges import ranges
from paronym.scoring.candidates.homophones import homophone_rate, origin_of
from paronym.scoring.candidates.paronyms import curated_rate
from paronym.scoring.models.candidate_tables import candidate_tables
from paronym.scoring.models.confusion_table import headword_number
from paronym.storage import Array
from paronym.text.tokens import Token, tokenize
from paronym.training.errors import channel
from paronym.training.errors.homophones import mirrored_sound_alikes
from paronym.training.inputs import Inputs

# An error of rate r is drawn with the chance `scale * r ** power`, so rare ones are drawn too.
_CHANCES = {
    "endings": (0.7, 0.75),
    "typos": (1.2, 0.75),
    "paronyms": (1.2, 0.6),
    "homophones": (0.8, 0.6),
    "tsya": (1.0, 0.6),
}


class Error(NamedTuple):
    tokens: Sequence[Token]
    family: str
    # The first wrong token, and the keys of what was meant there.
    index: int  # type: ignore[assignment]  # hides tuple.index, which nothing needs
    meant: str
    # How many of a draft's errors it stands for.
    weight: float


class _Table:
    """Errors by the number of the meant form or lemma."""

    def __init__(self, family: str, meant: Array, rates: Array) -> None:
        self._order = np.argsort(meant, kind="stable")
        self._meant, self._chances = meant[self._order].astype(int), _chance(family, rates)
        self.weights = rates / self._chances

    def draw(self, numbers: Array, random: np.random.Generator) -> Iterator[tuple[int, int]]:
        """The index of a number, and the row of its error."""
        bounds = self._meant.searchsorted(numbers), self._meant.searchsorted(numbers, "right")
        owners, rows = ranges(*bounds)
        rows = self._order[rows]
        drawn = random.random(len(rows)) < self._chances[rows]
        return zip(owners[drawn].tolist(), rows[drawn].tolist(), strict=True)


class ErrorInjector:
    def __init__(self, inputs: Inputs) -> None:
        words = vocabulary()
        self._by_form = {
            family: (_Table(family, errors.meant, errors.rates), errors.written)
            for family, errors in (
                ("endings", channel.ending_errors(inputs, words)),
                ("typos", channel.typo_errors(inputs, words)),
            )
        }
        rates = _generated_paronyms()
        rates |= {(it.written, it.meant): curated_rate(it) for it in all_confusions()}
        self._pairs = list(rates)
        meant = np.array([headword_number(meant) or -1 for _, meant in rates])
        self._by_lemma = _Table("paronyms", meant, np.exp(list(rates.values())))

    def inject(self, text: str, random: np.random.Generator) -> Iterator[Error]:
        tokens, words = tokenize(text), vocabulary()
        forms, lemmas = np.array([words.entry(token.key)[:2] for token in tokens]).T
        for family, (table, written) in self._by_form.items():
            for index, row in table.draw(forms, random):
                new, meant = _changed(text, tokens, index, 1, words.forms.restore_key(written[row]))
                yield Error(new, family, index, meant, table.weights[row])
        for index, row in self._by_lemma.draw(lemmas, random):
            if form := _paronym(tokens, index, *self._pairs[row]):
                new, meant = _changed(text, tokens, index, 1, form)
                yield Error(new, "paronyms", index, meant, self._by_lemma.weights[row])
        keys = [token.key for token in tokens]
        for alike, back in mirrored_sound_alikes(keys):
            family, rate = str(origin_of(back).combiner), exp(homophone_rate(back))
            if random.random() < (chance := float(_chance(family, rate))):
                new, meant = _changed(text, tokens, alike.index, alike.length, alike.replacement)
                yield Error(new, family, alike.index, meant, rate / chance)


def _chance(family: str, rates: Array | float) -> Array:
    scale, power = _CHANCES[family]
    return np.asarray(np.minimum(1, scale * rates**power))


def _changed(
    text: str, tokens: Sequence[Token], index: int, length: int, written: str
) -> tuple[list[Token], str]:
    span = tokens[index : index + length]
    spelled = match_spelling(span[0].text, written, uses_yo=False)
    meant = " ".join(token.key for token in span)
    return tokenize(text[: span[0].start] + spelled + text[span[-1].end :]), meant


def _paronym(tokens: Sequence[Token], index: int, written: str, meant: str) -> str | None:
    if not tokens[index].is_word:
        return None
    reading = resolve_word(tokens, index).reading
    return inflect_like(reading, written) if meant in headwords(reading) else None


def _generated_paronyms() -> dict[tuple[str, str], float]:
    words = vocabulary()
    lemmas = np.arange(len(words.lemma_log_counts))
    return {
        (words.lemma_text(written), words.lemma_text(meant)): rate
        for name in ("letter", "affix")
        for written, meant, rate in zip(*candidate_tables()[name](lemmas), strict=True)
    }
