"""The case, preposition and animacy that each word governs, and the place that it is usually in."""

from paronym.scoring.contests import Contests, Features, own_and_gain


def measure(contests: Contests) -> Features:
    pmis = {name: found.pmi for name, found in contests.associations.items()}
    return own_and_gain(
        {
            "case under its head": pmis["government"][..., 0],
            "case after its preposition": pmis["case"][..., 0],
            "animacy under its head": pmis["animacy"][..., 0],
            "role": pmis["role"][..., 0],
            "cases of dependents": pmis["government"][..., 1:].sum(-1),
            "worst case of a dependent": pmis["government"][..., 1:].min(-1),
            "animacy of dependents": pmis["animacy"][..., 1:].sum(-1),
        }
    )
