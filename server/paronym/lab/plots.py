"""The lab's curves, drawn with matplotlib, which is an extra."""

from collections.abc import Iterator
from contextlib import contextmanager
from itertools import islice
from pathlib import Path
from typing import Any

from paronym.errors import ParonymError
from paronym.lab.correction import CorrectionShares
from paronym.lab.pruning import Pruning
from paronym.lab.quality import Quality
from paronym.lab.stats import Stats

# Longer words are so few that they would only add noise.
_MOST_LENGTHS = 20
_LENGTHS_BY_POSITION = 5


def check_can_plot(path: Path) -> None:
    """Fails before the work, and not after it."""
    try:
        from matplotlib.backend_bases import FigureCanvasBase
    except ImportError as error:
        raise ParonymError("--plot needs matplotlib: `pip install matplotlib`") from error
    if path.suffix[1:].lower() not in FigureCanvasBase.get_supported_filetypes():
        raise ParonymError(f"{path}: end the name of a plot with .png, .svg or .pdf")


def plot_stats(stats: Stats, path: Path) -> None:
    rows = stats.by_length[:_MOST_LENGTHS]
    with _two_panels(path) as (by_length, by_position):
        for name in stats.share:
            shares = [100 * row.share[name] for row in rows]
            by_length.plot([row.length for row in rows], shares, marker=".", label=name)
        by_length.set(title="Words with a neighbour", xlabel="letters in the word", ylabel="%")
        commonest = sorted(rows, key=lambda row: -row.words)[:_LENGTHS_BY_POSITION]
        for row in sorted(commonest, key=lambda row: row.length):
            means = row.by_position["insertion"]
            places = range(1, len(means) + 1)
            by_position.plot(places, means, marker=".", label=f"{row.length} letters")
        by_position.set(title="Insertions by position", xlabel="position", ylabel="mean neighbours")
        for panel in (by_length, by_position):
            panel.locator_params(axis="x", integer=True)


def plot_quality(quality: Quality, path: Path) -> None:
    lengths = dict(islice(quality.undetected_by_length.items(), _MOST_LENGTHS))
    outcomes: dict[str, CorrectionShares | Quality] = {
        f"simulated\n({quality.demand})": quality,
        f"analytic\n({quality.demand})": quality.analytic,
        f"any candidate\n({quality.ranking.demand})": quality.ranking.uniform,
        f"most frequent\n({quality.ranking.demand})": quality.ranking.by_frequency,
    }
    with _two_panels(path) as (by_length, fixes):
        for name in quality.undetected:
            shares = [100 * row[name] for row in lengths.values()]
            by_length.plot(list(lengths), shares, marker=".", label=name)
        by_length.set_yscale("symlog", linthresh=0.01)
        by_length.set(title="Undetected slips", xlabel="letters in the word", ylabel="%")
        by_length.set_ylim(bottom=0)
        by_length.locator_params(axis="x", integer=True)
        right = [100 * outcome.corrected for outcome in outcomes.values()]
        wrong = [100 * outcome.miscorrected for outcome in outcomes.values()]
        bars = fixes.bar(list(outcomes), right, label="corrected")
        fixes.bar_label(bars, fmt="%.1f", label_type="center", color="white")
        bars = fixes.bar(list(outcomes), wrong, bottom=right, label="miscorrected")
        fixes.bar_label(bars, [f"{share:.1f}" for share in wrong])
        fixes.set(title="Corrections (and demand)", ylabel="% of all errors", ylim=(0, 115))


def plot_pruning(pruning: Pruning, path: Path) -> None:
    with _two_panels(path) as (by_share, trade):
        for name in ("greedy", "random"):
            states = [getattr(point, name) for point in pruning.trajectory]
            left = [state.relative_dysfunction for state in states]
            shares = [100 * point.share for point in pruning.trajectory]
            by_share.plot(shares, left, marker=".", label=name)
            trade.plot([100 * state.false_signal_rate for state in states], left, ".-", label=name)
        by_share.axvline(100 * pruning.chosen.share, color="grey", linestyle=":", label="chosen")
        by_share.set(title="Dysfunction", xlabel="words removed, %", ylabel="ρ / ρ at the start")
        trade.set(title="Its price", xlabel="false signals φ, %", ylabel="ρ / ρ at the start")


@contextmanager
def _two_panels(path: Path) -> Iterator[Any]:
    from matplotlib.figure import Figure

    figure = Figure(figsize=(12, 4.5), layout="constrained")
    yield figure.subplots(1, 2)
    for panel in figure.axes:
        panel.set_axisbelow(True)
        panel.grid(alpha=0.3)
        panel.legend()
    try:
        figure.savefig(path)
    except (OSError, RuntimeError) as error:
        raise ParonymError(f"{path}: cannot be written ({error})") from error
