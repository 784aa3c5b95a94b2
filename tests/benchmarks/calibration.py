"""How well the combiners do on left-out text that they were not fitted on.

    python tests/benchmarks/calibration.py WORK CORPUS EDITS

They are the folders of a dictionary build, and its edits.
 It prints the share of findings that are true at each
stated probability, and the errors caught at a fixed rate of alarms without each kind of evidence.
"""

import sys
from itertools import pairwise
from pathlib import Path

import numpy as np

from paronym.storage import COMPILED
from paronym.training.calibration.combiner import left_out_examples, log_odds, with_pair_offsets
from paronym.training.calibration.examples import FAMILIES, CombinerExamples, Provenance
from paronym.training.calibration.fitting import fit
from paronym.training.inputs import Inputs

BOUNDS = [0.1, 0.3, 0.5, 0.7, 0.9, 0.98, 1.01]
ALARMS_PER_1000 = {"endings": 0.3, "typos": 0.1, "paronyms": 0.1, "homophones": 0.05, "tsya": 0.02}


def load(work, part):
    path = work / f"examples-{part}.npz"
    if not path.exists():
        corpus, edits = map(Path, sys.argv[2:4])
        left_out_examples(Inputs(corpus, work, edits, work, work, COMPILED), test=part == "test")
    return CombinerExamples(**np.load(path))


def scored(weights, examples, family):
    rows = np.flatnonzero(examples.family == FAMILIES.index(family))
    return rows, log_odds(weights, examples, rows) + examples.adjustment[rows]


def caught(weights, examples, family):
    rows, odds = scored(weights, examples, family)
    provenance, weight = examples.provenance[rows], examples.weight[rows]
    is_good = provenance == Provenance.GOOD_TEXT
    order = np.argsort(-odds[is_good])
    allowed = ALARMS_PER_1000[family] * examples.words / 1000
    bound = odds[is_good][order][np.searchsorted(np.cumsum(weight[is_good][order]), allowed)]
    found = np.bincount(
        provenance, weight * examples.is_fix[rows] * (odds > bound), len(Provenance)
    )
    totals = examples.errors[:, FAMILIES.index(family)]
    return ", ".join(
        f"{100 * found[it] / totals[it]:.1f} {it.name}" for it in Provenance if totals[it]
    )


def true_shares(weights, examples, family):
    rows, odds = scored(weights, examples, family)
    probability, weight = 1 / (1 + np.exp(-odds)), examples.weight[rows]
    for least, most in pairwise(BOUNDS):
        inside = (probability >= least) & (probability < most)
        inside &= examples.provenance[rows] != Provenance.EDITS
        yield weight[inside & examples.is_fix[rows]].sum() / weight[inside].sum()


def main():
    fitting, test = (load(Path(sys.argv[1]), part) for part in ("fit", "test"))
    print(f"fitted on {fitting.words} words, measured on {test.words}")
    kinds = sorted({name.partition(":")[0] for name in test.names})
    left_out = {kind: [f"{kind}:"] for kind in kinds}
    left_out["syntax"] = ["collocations:", "derivation:", "government:", "agreement:"]
    left_out["own fit"] = [f"{kind}: own" for kind in kinds if kind != "prior"]
    for family in FAMILIES:
        weights = fit(fitting, family)
        shipped = with_pair_offsets(weights, fitting, family)
        injected = test.errors[Provenance.INJECTED, FAMILIES.index(family)]
        print(f"{family}: {1000 * injected / test.words:.1f} errors per 1,000 words")
        print("  true:", *(f"{it:.2f}" for it in true_shares(shipped, test, family)))
        print(f"  caught with the pairs' offsets: {caught(shipped, test, family)}")
        print(f"  caught: {caught(weights, test, family)}")
        for name, prefixes in left_out.items():
            share = caught(fit(fitting, family, prefixes), test, family)
            print(f"  without {name}: {share}", flush=True)


if __name__ == "__main__":
    main()
