"""Which of a project's accepted words would hide slips in common words."""

from collections import defaultdict
from collections.abc import Iterable
from dataclasses import dataclass

from paronym.lab.demand import listed_demand
from paronym.lab.detection import mistyped_shares, possible_slips, slip_chances
from paronym.lab.matching import find_slips
from paronym.lab.word_list import WordList


@dataclass(frozen=True)
class HidingWord:
    word: str
    # The common words that one slip turns into it, the likeliest first.
    hides: list[str]
    # What their slips add to ρ.
    dysfunction: float


def hiding_words(accepted: Iterable[str], listed: WordList) -> list[HidingWord]:
    """The worst first. A word is common if it is at least as frequent as the list's average."""
    words = sorted(set(accepted))
    demand = listed_demand(listed).shares
    is_common = demand * len(demand) > 1 - 1e-9
    slips = find_slips(listed.words, words)
    chances = slip_chances(slips, possible_slips(listed.lengths, len(listed.alphabet)))
    weights = chances * mistyped_shares(listed, demand)[slips.source]
    hidden: dict[str, dict[str, float]] = defaultdict(lambda: defaultdict(float))
    for source, target, weight in zip(slips.source, slips.target, weights.tolist(), strict=True):
        if is_common[source]:
            hidden[words[target]][listed.words[source]] += weight
    found = [
        HidingWord(
            word, sorted(hides, key=lambda meant: (-hides[meant], meant)), sum(hides.values())
        )
        for word, hides in hidden.items()
    ]
    return sorted(found, key=lambda hiding: (-hiding.dysfunction, hiding.word))
