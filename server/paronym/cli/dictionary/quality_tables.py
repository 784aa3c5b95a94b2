"""`quality` and `prune` for people."""

from collections.abc import Iterator
from pathlib import Path

from paronym.cli.dictionary.table import table
from paronym.lab.correction import GAMMA, Estimate
from paronym.lab.hiding import HidingWord
from paronym.lab.pruning import Pruning, State
from paronym.lab.quality import Quality

_DEMANDS = {
    "equal": "all used equally",
    "frequencies": "used by their frequencies",
    "exponential": "used exponentially less with rank",
}
_FIRST_REMOVED = 15


def of_quality(quality: Quality, equal_swaps: bool) -> Iterator[str]:
    yield (
        f"{quality.words:,} words in an alphabet of {len(quality.alphabet)}, "
        f"{_DEMANDS[quality.demand]}"
    )
    note = " (as in the paper, a swap of equal letters is one)" if equal_swaps else ""
    yield table(
        f"Undetected errors{note}",
        ["class", "share"],
        [[name, f"{share:.2%}"] for name, share in quality.undetected.items()],
    )
    outside = "" if quality.false_signal_rate else " (no word outside the list is known to be used)"
    yield (
        f"Dysfunction ρ: {quality.dysfunction:.3%}\n"
        f"False-signal rate φ: {quality.false_signal_rate:.3%}{outside}"
    )
    analytic, ranking = quality.analytic, quality.ranking
    yield table(
        f"Correction by uniform choice ({quality.samples:,} errors, "
        f"{quality.confidence:.0%} confidence intervals)",
        ["model", "corrected", "interval", "miscorrected", "interval"],
        [
            ["simulation", *_estimate(quality)],
            [
                f"analytic, γ = {GAMMA}",
                f"{analytic.corrected:.4f}",
                "",
                f"{analytic.miscorrected:.4f}",
            ],
        ],
    )
    gain = ranking.by_frequency.corrected - ranking.uniform.corrected
    yield table(
        f"Ranking by frequency gains {gain:.4f}, with words {_DEMANDS[ranking.demand]}",
        ["choice", "corrected", "interval", "miscorrected", "interval"],
        [
            ["uniform", *_estimate(ranking.uniform)],
            ["by frequency", *_estimate(ranking.by_frequency)],
        ],
    )


def of_pruning(
    pruning: Pruning, output: Path | None, hiding: list[HidingWord] | None
) -> Iterator[str]:
    chosen = pruning.chosen
    yield f"{pruning.words:,} words, {_DEMANDS[pruning.demand]}"
    yield table(
        f"Dysfunction ρ, relative to {pruning.trajectory[0].greedy.dysfunction:.3%} at the start, "
        "and false-signal rate φ",
        ["removed", "share", "greedy ρ", "greedy φ", "random ρ", "random φ", ""],
        [
            [
                f"{point.removed:,}",
                f"{point.share:.1%}",
                *_state(point.greedy),
                *_state(point.random),
                "<- chosen" if point == chosen else "",
            ]
            for point in pruning.trajectory
        ],
    )
    if pruning.removed:
        yield f"First to go: {', '.join(pruning.removed[:_FIRST_REMOVED])}"
    kept = f"{pruning.words - chosen.removed:,} words"
    yield f"Wrote {kept} to {output}." if output else f"--output FILE writes the {kept} that stay."
    if hiding is not None:
        yield table(
            "Accepted words that hide typos of common words",
            ["word", "adds to ρ", "hides typos of"],
            [[row.word, f"{row.dysfunction:.1e}", ", ".join(row.hides)] for row in hiding],
        )


def _estimate(found: Estimate | Quality) -> list[str]:
    return [
        f"{found.corrected:.4f}",
        "{:.4f}-{:.4f}".format(*found.corrected_interval),
        f"{found.miscorrected:.4f}",
        "{:.4f}-{:.4f}".format(*found.miscorrected_interval),
    ]


def _state(state: State) -> list[str]:
    return [f"{state.relative_dysfunction:.3f}", f"{state.false_signal_rate:.2e}"]
