"""Builds combiner.bin from the other compiled files, as installed, and the left-out text."""

from collections import defaultdict

import numpy as np

from paronym.lexicon.vocabulary import vocabulary
from paronym.scoring.decision.combiner import FILE_NAME, Combiner
from paronym.scoring.error_model import priors
from paronym.storage import Array, pack_lines
from paronym.training.calibration import left_out
from paronym.training.calibration.examples import FAMILIES, CombinerExamples, Provenance, collect
from paronym.training.calibration.fitting import fit
from paronym.training.calibration.real_errors import real_errors
from paronym.training.inputs import Inputs

# A directed pair may raise this many alarms in a million words: some are the text's real errors.
ALLOWED_ALARMS = {"endings": 2.0, "typos": 1.5, "paronyms": 0.3, "homophones": 6.0, "tsya": 6.0}
# An alarm above 0.98 is taken for a real error, and is not held against its pair.
_REAL_ERROR_LOG_ODDS = 3.9


def build(inputs: Inputs) -> None:
    write_combiners(inputs, left_out_examples(inputs, test=False))


def left_out_examples(inputs: Inputs, *, test: bool) -> CombinerExamples:
    """They are also saved in the work folder, for tests/benchmarks/calibration.py."""
    sentences = [sentence for _, sentence in left_out.sample(inputs, test=test)]
    examples = collect(inputs, sentences, real_errors(inputs, test=test))
    np.savez(inputs.work / f"examples-{'test' if test else 'fit'}.npz", **examples._asdict())
    return examples


def write_combiners(inputs: Inputs, examples: CombinerExamples) -> None:
    arrays = {
        f"{family}.{name}": array
        for family in FAMILIES
        for name, array in with_pair_offsets(fit(examples, family), examples, family).items()
    }
    vocabulary().write_dependent(inputs.output / FILE_NAME, arrays)


def with_pair_offsets(
    weights: dict[str, Array], examples: CombinerExamples, family: str
) -> dict[str, Array]:
    """Each pair is lowered until it raises no more alarms on the good text than it is allowed."""
    weights = weights | {"bias": weights["bias"] + np.float32(priors.family_odds(family))}
    is_good = examples.provenance == Provenance.GOOD_TEXT
    rows = np.flatnonzero((examples.family == FAMILIES.index(family)) & is_good)
    odds = log_odds(weights, examples, rows) + examples.adjustment[rows]
    is_alarm = (odds > 0) & (odds < _REAL_ERROR_LOG_ODDS)
    alarms = defaultdict(list)
    for pair, one in zip(examples.pair[rows][is_alarm], odds[is_alarm].tolist(), strict=True):
        alarms[pair].append(one)
    allowed = round(ALLOWED_ALARMS[family] * int(examples.words) / 1e6)
    offsets = {pair: -sorted(it)[-allowed - 1] for pair, it in alarms.items() if len(it) > allowed}
    return weights | _offset_arrays(offsets)


def log_odds(weights: dict[str, Array], examples: CombinerExamples, rows: Array) -> Array:
    features = dict(zip(examples.names, examples.features[rows].T, strict=True))
    combiner = Combiner(_offset_arrays({}) | weights)
    return combiner.log_odds(features, list(range(len(rows))), examples.pair[rows].tolist())


def _offset_arrays(offsets: dict[str, float]) -> dict[str, Array]:
    return {"pairs": pack_lines(offsets), "pair_offsets": np.array(list(offsets.values()), "f4")}
