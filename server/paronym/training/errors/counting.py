"""Builds errors.bin. Each level refines the one above it, as far as its edits allow."""

from collections import defaultdict
from collections.abc import Iterable, Mapping
from math import exp, log

import numpy as np

from paronym.lexicon.curated import all_confusions
from paronym.lexicon.endings import other_forms
from paronym.lexicon.vocabulary import Vocabulary
from paronym.scoring.candidates.paronyms import listed_rate
from paronym.scoring.error_model.counted import FILE_NAME
from paronym.scoring.error_model.priors import errors_per_word
from paronym.scoring.error_model.slips import slip_name
from paronym.scoring.models.confusion_table import headword_number
from paronym.storage import Array, pack_lines, write_arrays
from paronym.text.tokens import is_word_key
from paronym.training.encoded import load_encoded
from paronym.training.errors import homophones
from paronym.training.errors.edits import RealEdit, read_edits, weigh
from paronym.training.errors.neighbours import Neighbours, load_neighbours
from paronym.training.genres import weighted_counts
from paronym.training.inputs import Inputs
from paronym.training.vocabulary import load_vocabulary

# The weight of edits that the level above is worth: the shape of a gamma prior on each factor.
_BACK_OFF = {"change_classes": 0.5, "changes": 0.6, "slips": 2.0, "typos": 1.0, "paronyms": 0.4}
_BACK_OFF |= {"homophones": 2.0}
_LEAST_FACTOR_KEPT = 0.1
# The edits are mostly of documentation, and other writers confuse other words. So they move the
# rate of a paronym or a homophone by no more than this.
_MOST_FACTOR = 5.0


_Factors = dict[str, float]


def build(inputs: Inputs) -> None:
    words = load_vocabulary(inputs)
    edits = [it for it in read_edits(inputs) if it.kind != "other" and not it.is_left_out]
    weigh(edits)
    neighbours = load_neighbours(inputs, words)
    # The length of a draft that would hold these errors, and the uses of each form in it.
    length = sum(it.weight for it in edits) / errors_per_word()
    uses = length * _form_shares(inputs, words)
    by_kind = {kind: [it for it in edits if it.kind == kind] for kind in {it.kind for it in edits}}
    ending_rate, ending_tables = _endings(by_kind["ending"], neighbours, uses)
    typo_rate, typo_tables = _typos(by_kind["typo"], neighbours, uses, words)
    repeat_rate = sum(it.weight for it in by_kind["repeat"]) / length
    tables = {
        "kinds": {"ending": log(ending_rate), "typo": log(typo_rate), "repeat": log(repeat_rate)},
        "paronyms": _paronyms(by_kind["paronym"], uses, words),
        "homophones": _homophones(edits, homophones.expected_per_word(inputs), length),
        **ending_tables,
        **typo_tables,
    }
    arrays: dict[str, Array] = {}
    for name, table in tables.items():
        arrays[f"{name}.names"] = pack_lines(table)
        arrays[name] = np.array(list(table.values()), np.float16)
    write_arrays(inputs.output / FILE_NAME, arrays)


def _form_shares(inputs: Inputs, words: Vocabulary) -> Array:
    corpus = load_encoded(inputs, words)
    counts, known = weighted_counts(corpus.tokens, corpus.files), corpus.form >= 0
    by_form = np.bincount(corpus.form[known], counts[known], len(words.forms))
    marks = [form for key, form in words.forms.iteritems() if not is_word_key(key)]
    return np.asarray(by_form / (by_form.sum() - by_form[marks].sum()))


def _endings(
    edits: list[RealEdit], neighbours: Neighbours, uses: Array
) -> tuple[float, dict[str, _Factors]]:
    _, meant, changes, classes = neighbours.endings
    forms = [next(f for f in other_forms(it.written) if f.word == it.meant) for it in edits]
    rate = sum(it.weight for it in edits) / uses[meant].sum()
    expected, tables = rate * uses[meant], {}
    for table, numbers, names in (
        ("change_classes", classes, [it.change.coarse for it in forms]),
        ("changes", changes, [it.change.exact for it in forms]),
    ):
        seen = _totals(names, edits)
        tables[table] = _factors(table, seen, _by_name(neighbours, numbers, expected))
        expected = expected * np.exp(row_factors(tables[table], neighbours, numbers))
    return rate, tables


def _typos(
    edits: list[RealEdit], neighbours: Neighbours, uses: Array, words: Vocabulary
) -> tuple[float, dict[str, _Factors]]:
    """Litvinov's classes are the back-off; then come a slip's letters, then the pair of words."""
    written, meant, slips = neighbours.typos
    chances = uses[meant] * np.exp(neighbours.slip_log_probabilities)
    rate = sum(it.weight for it in edits) / chances.sum()
    seen = _totals([slip_name(it.meant, it.written) for it in edits], edits)
    by_slip = _factors("slips", seen, _by_name(neighbours, slips, rate * chances))
    expected = rate * chances * np.exp(row_factors(by_slip, neighbours, slips))
    # Short words have so many uses that the lack of an edit tells as much as an edit does.
    telling = expected > _LEAST_FACTOR_KEPT * _BACK_OFF["typos"]
    telling |= np.isin(written, [words.forms[it.written] for it in edits])
    spell = words.forms.restore_key
    by_pair = {
        f"{spell(meant[at])} {spell(written[at])}": expected[at] for at in np.where(telling)[0]
    }
    seen = _totals([f"{it.meant} {it.written}" for it in edits], edits)
    return rate, {"slips": by_slip, "typos": _factors("typos", seen, by_pair)}


def _paronyms(edits: list[RealEdit], uses: Array, words: Vocabulary) -> _Factors:
    """The groups' frequencies are the back-off. A rare word has too few uses to move its own."""
    lemma_uses = np.bincount(words.form_lemma, uses, len(words.lemma_log_counts))
    pairs = {f"{it.meant} {it.written}": it for it in all_confusions()}
    expected = {
        name: lemma_uses[headword_number(it.meant)] * exp(listed_rate(it))
        for name, it in pairs.items()
    }
    seen = _totals([" ".join(it.lemmas) for it in edits], edits)
    # Only the pairs' shares are counted: how many errors they make together is set by their alarms.
    scale = sum(seen.values()) / sum(expected.values())
    expected = {name: it * scale for name, it in expected.items()}
    # Where both words often fit, an edit is more likely a matter of taste.
    return {
        name: min(max(factor, -log(_MOST_FACTOR)), 0 if pairs[name].overlap else log(_MOST_FACTOR))
        for name, factor in _factors("paronyms", seen, expected).items()
    }


def _homophones(edits: list[RealEdit], per_word: dict[str, float], length: float) -> _Factors:
    seen = _totals(map(homophones.class_of, edits), edits)
    factors = _factors("homophones", seen, {name: it * length for name, it in per_word.items()})
    # Writers of other things than documentation err more by ear, so no rate is lowered.
    return {name: min(it, log(_MOST_FACTOR)) for name, it in factors.items() if it > 0}


def row_factors(table: Mapping[str, float], neighbours: Neighbours, numbers: Array) -> Array:
    return np.asarray(np.array([table.get(name, 0.0) for name in neighbours.names])[numbers])


def _totals(names: Iterable[str], edits: list[RealEdit]) -> Mapping[str, float]:
    totals = defaultdict[str, float](float)
    for name, edit in zip(names, edits, strict=True):
        totals[name] += edit.weight
    return totals


def _by_name(neighbours: Neighbours, numbers: Array, expected: Array) -> dict[str, float]:
    sums = np.bincount(numbers, expected)
    return {str(neighbours.names[number]): float(sums[number]) for number in np.unique(numbers)}


def _factors(table: str, seen: Mapping[str, float], expected: Mapping[str, float]) -> _Factors:
    prior = _BACK_OFF[table]
    factors = {name: log((seen[name] + prior) / (it + prior)) for name, it in expected.items()}
    return {name: it for name, it in sorted(factors.items()) if abs(it) > _LEAST_FACTOR_KEPT}
