"""The error model for one slip: Litvinov's four classes, sharpened by keyboard and by sound.

The class shares are the paper's. The weights within a class are estimates, kept mild so that
no slip is ruled out.
"""

import math
from collections.abc import Mapping
from typing import Literal

from paronym.lexicon.sounds import sound_model, sounds_alike
from paronym.scoring.error_model.keyboard import misses
from paronym.text.normalising import shared_letters

SlipKind = Literal["substitution", "insertion", "omission", "swap"]

# Shares of all typing errors. The remaining tenth is not single slips.
CLASS_SHARES: Mapping[SlipKind, float] = {
    "substitution": 0.56,
    "insertion": 0.16,
    "omission": 0.12,
    "swap": 0.06,
}
SINGLE_SLIPS = sum(CLASS_SHARES.values())

# The slips of one class at one place weigh 1 together. One that cannot be heard weighs this more.
_UNHEARD: Mapping[SlipKind, float] = {"substitution": 0.3, "insertion": 0.15, "omission": 4.0}
# What that brings the average place to.
_PLACE_WEIGHT: Mapping[SlipKind, float] = {
    "substitution": 1.25,
    "insertion": 1.1,
    "omission": 1.05,
    "swap": 1.0,
}
# The share of insertions that strike a key twice.
_REPEATS = 0.15
# For a hyphen or a foreign letter, and beside one.
_OFF_THE_LAYOUT = 0.02


def slip_kind(meant: str, written: str) -> SlipKind | None:
    """The one slip that turns `meant` into `written`, if there is one."""
    return _kind(meant, written, shared_letters(meant, written))


def slip_name(meant: str, written: str) -> str:
    """The slip with its letters, as "substitution о а", under which such edits are counted."""
    place = shared_letters(meant, written)
    kind = _kind(meant, written, place)
    lost = meant[place] if kind in ("substitution", "omission") else ""
    gained = written[place] if kind in ("substitution", "insertion") else ""
    return f"{kind} {lost} {gained}"


def slip_log_probability(meant: str, written: str) -> float:
    """log P(written | one slip was made in meant), for folded words; -inf if no slip gives it."""
    place = shared_letters(meant, written)
    kind = _kind(meant, written, place)
    places = len(meant)
    if kind is None:
        return -math.inf
    if kind == "substitution":
        letters = meant[place] + written[place]
        weight = misses().get(letters, _OFF_THE_LAYOUT)
        may_be_unheard = letters in sound_model().alike
    elif kind == "insertion":
        places += 1
        run = _run(written, place)
        weight = sum(_stray_key(meant, gap, written[place]) for gap in run)
        may_be_unheard = len(run) > 1 or written[place] in sound_model().mute
    elif kind == "omission":
        weight = len(_run(meant, place))
        may_be_unheard = weight > 1 or meant[place] in sound_model().mute
    else:
        places -= 1
        weight, may_be_unheard = 1, False
    if may_be_unheard and sounds_alike(meant, written):
        weight += _UNHEARD[kind]
    return math.log(CLASS_SHARES[kind] / SINGLE_SLIPS * weight / (places * _PLACE_WEIGHT[kind]))


def _kind(meant: str, written: str, place: int) -> SlipKind | None:
    meant, written = meant[place:], written[place:]
    if len(meant) > len(written):
        return "omission" if meant[1:] == written else None
    if len(meant) < len(written):
        return "insertion" if meant == written[1:] else None
    if not meant:
        return None
    if meant[1:] == written[1:]:
        return "substitution"
    return "swap" if meant[1] + meant[0] + meant[2:] == written else None


def _run(word: str, last: int) -> range:
    """The places of the equal letters that end at `last`: losing any one gives the same word."""
    return range(len(word[:last].rstrip(word[last])), last + 1)


def _stray_key(word: str, gap: int, letter: str) -> float:
    """The probability that a letter inserted here is this one: a finger strays from either side."""
    beside = word[max(gap - 1, 0) : gap + 1]
    table, total = misses(), 0.0
    for aimed in beside:
        if aimed == letter:
            total += _REPEATS
        else:
            total += (1 - _REPEATS) * table.get(aimed + letter, _OFF_THE_LAYOUT)
    return total / len(beside) if beside else _OFF_THE_LAYOUT
