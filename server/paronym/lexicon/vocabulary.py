"""The word forms in real use, each with its lemma, grammar and count, without parsing it.

A spelling apart that competes with a joined one («так же», «не трудно») is a form too.
"""

from collections.abc import Mapping, Sequence
from functools import cache, cached_property, lru_cache
from pathlib import Path
from typing import NamedTuple

import numpy as np

from paronym.morphology.features import form_features
from paronym.morphology.readings import readings
from paronym.morphology.standard import standard_readings
from paronym.ranges import equal_ranges
from paronym.storage import (
    COMPILED,
    Array,
    key_numbers,
    map_trie,
    read_arrays,
    unpack_lines,
    unusable,
    write_arrays,
)
from paronym.text.tokens import is_word_key

UNKNOWN = "<unknown>"
# Counts are stored as one byte: their logarithm in steps of 1/COUNT_STEPS, less that of a half.
COUNT_STEPS = 12
UNSEEN = float(np.log(0.5))


class Trait:
    """Bits of `Entry.traits`. Plain numbers, because an enum is slow in the innermost loops."""

    IN_DICTIONARY = 1
    NAME = 2
    SEVERAL_LEMMAS = 4
    FUNCTION_WORD = 8


class Entry(NamedTuple):
    # -1 for a form that the corpus lacks.
    form: int
    # Lemmas are numbered from the most useful; 0 is UNKNOWN. A function word is its own lemma.
    lemma: int
    # A row of `Vocabulary.grammars`.
    grammar: int
    log_count: float
    traits: int


class Vocabulary:
    def __init__(self, path: Path) -> None:
        self._arrays = arrays = read_arrays(path)
        self.forms = map_trie(arrays["forms"])
        self._lemmas = map_trie(arrays["lemmas"])
        self.form_lemma, self.form_grammar = arrays["form_lemma"], arrays["form_grammar"]
        self.form_traits, self.form_count = arrays["form_traits"], arrays["form_count"]
        # One bit for each of `feature_names`.
        self.grammars = arrays["grammars"]
        self.feature_names = unpack_lines(arrays["feature_names"])
        self.lemma_log_counts = log_counts(arrays["lemma_count"])
        # The files that are written in this vocabulary's numbers carry the same id.
        self.build_id = arrays["build_id"]
        self.entry = lru_cache(maxsize=1 << 10)(self._entry)
        # Parsing is slow, and the many words that are only looked up must not push its results out.
        self._parsed = lru_cache(maxsize=1 << 10)(self._parse)

    def read_dependent(self, path: Path) -> dict[str, Array]:
        """The arrays of a file that is in this vocabulary's numbers."""
        arrays = read_arrays(path)
        if not np.array_equal(arrays.pop("build_id", ()), self.build_id):
            raise unusable(path, "is from another build than the vocabulary")
        return arrays

    def write_dependent(self, path: Path, arrays: Mapping[str, Array]) -> None:
        write_arrays(path, {"build_id": self.build_id, **arrays})

    def is_word(self, key: str) -> bool:
        """Whether this is a dictionary word that people use."""
        form = self.forms.get(key)
        return form is not None and bool(self.form_traits.item(form) & Trait.IN_DICTIONARY)

    def is_abbreviation(self, key: str) -> bool:
        entry = self.entry(key)
        return bool(self._abbreviations[entry.grammar]) and not entry.traits & Trait.FUNCTION_WORD

    def lemma_number(self, lemma: str) -> int:
        place = self._lemmas.get(lemma)
        return 0 if place is None else int(self._arrays["lemma_number"].item(place))

    def lemma_numbers(self, lemmas: Sequence[str]) -> Array:
        places = key_numbers(self._lemmas, lemmas)
        return np.asarray(self._arrays["lemma_number"][places] * (places >= 0))

    def lemma_text(self, number: int) -> str:
        return str(self._lemmas.restore_key(self._arrays["lemma_place"].item(number)))

    def lemma_count(self, lemma: str) -> int:
        number = self.lemma_number(lemma)
        return round(float(np.exp(self.lemma_log_counts[number]))) if number else 0

    def other_lemmas(self, forms: Array) -> tuple[Array, Array]:
        """Those that forms may belong to besides the likeliest: the form's index, and the lemma."""
        listed, lemmas = self._arrays["other_lemmas"]
        # -1 wraps round to a number that no form has.
        owners, rows = equal_ranges(listed, forms.astype(listed.dtype))
        return owners, lemmas[rows]

    def parsed_lemmas(self, key: str) -> tuple[str, ...]:
        """Every lemma that pymorphy3 gives a word which the corpus lacks."""
        return self._parsed(key)[1]

    def features(self, grammars: Array) -> Array:
        """A row of ones and zeros for each grammar."""
        return np.unpackbits(self.grammars[grammars], axis=-1).astype(np.float32)

    def grammars_with(self, *features: str) -> Array:
        """For each grammar, whether it has any of these features."""
        columns = [at for at, name in enumerate(self.feature_names) if name in features]
        return np.asarray(np.unpackbits(self.grammars, axis=1)[:, columns].any(axis=1))

    def _entry(self, key: str) -> Entry:
        form = self.forms.get(key)
        if form is not None:
            return Entry(
                form,
                self.form_lemma.item(form),
                self.form_grammar.item(form),
                self.form_count.item(form) / COUNT_STEPS + UNSEEN,
                self.form_traits.item(form),
            )
        if " " in key or not is_word_key(key):
            return Entry(-1, 0, 0, UNSEEN, 0)
        return self._parsed(key)[0]

    def _parse(self, key: str) -> tuple[Entry, tuple[str, ...]]:
        options = standard_readings(key)
        grammar = self._grammar_number(form_features(key, options)) or self._grammar_number(
            form_features(key, options[:1])
        )
        traits = Trait.SEVERAL_LEMMAS | (Trait.IN_DICTIONARY if options[0].known else 0)
        entry = Entry(-1, self.lemma_number(options[0].lemma), grammar, UNSEEN, traits)
        return entry, tuple({it.lemma for it in readings(key)})

    def _grammar_number(self, features: frozenset[str]) -> int:
        bits = np.packbits([name in features for name in self.feature_names])
        return self._grammar_numbers.get(bits.tobytes(), 0)

    @cached_property
    def _abbreviations(self) -> Array:
        return self.grammars_with("Abbr")

    @cached_property
    def _grammar_numbers(self) -> dict[bytes, int]:
        return {bits.tobytes(): number for number, bits in enumerate(self.grammars)}


def log_counts(stored: Array) -> Array:
    return np.asarray(stored.astype(np.float32) / COUNT_STEPS + UNSEEN)


@cache
def vocabulary() -> Vocabulary:
    return Vocabulary(COMPILED / "vocabulary.bin")
