"""How the tagger sees a word, the same when it is trained and when it runs."""

from collections.abc import Iterable
from functools import lru_cache

from paronym.morphology.grammemes import ANIMACIES, CASES, GENDERS, MAIN_CASE, NUMBERS, PERSONS
from paronym.morphology.paradigms import PROPER
from paronym.morphology.readings import Reading

# The tagger looks at each token with its two neighbours, and then at this many of those each way.
REACH = 3
MOST_TAGS = 16

_KEPT = NUMBERS | GENDERS | PERSONS | {"impr", "Apro", "Prnt", "Prdx"}
_KEPT_BY_POS = {
    "NOUN": ANIMACIES,
    "PRTF": frozenset({"pssv"}),
    **dict.fromkeys(("VERB", "INFN", "GRND"), frozenset({"tran"})),
}
_ENDINGS = (2, 3)


@lru_cache(maxsize=1 << 12)
def tag_of(pos: str | None, grammemes: frozenset[str]) -> str:
    """What context can tell about a reading, such as "NOUN femn gent inan sing"."""
    if pos == "ADJF" and {"Apro", "Fixd"} <= grammemes:
        # The possessive его, ее and их look alike in two dozen readings.
        return "ADJF Apro Fixd"
    kept = set(grammemes & (_KEPT | _KEPT_BY_POS.get(pos or "", frozenset())))
    kept.update(MAIN_CASE[case] for case in grammemes & CASES)
    if pos == "NOUN" and grammemes & PROPER:
        kept.add("proper")
    return " ".join([pos or "other", *sorted(kept)])


def tag_shares(options: Iterable[Reading]) -> list[tuple[str, float, Reading]]:
    """A word's likeliest tags, each with its probability out of context and its first reading."""
    scores: dict[str, float] = {}
    firsts: dict[str, Reading] = {}
    for reading in options:
        tag = tag_of(reading.pos, reading.grammemes)
        scores[tag] = scores.get(tag, 1e-6) + reading.score
        firsts.setdefault(tag, reading)
    total = sum(scores.values())
    likeliest = sorted(scores, key=scores.__getitem__, reverse=True)[:MOST_TAGS]
    return [(tag, scores[tag] / total, firsts[tag]) for tag in likeliest]


def spellings(key: str) -> list[str]:
    """The token itself, and its endings for when it is too rare to have a vector."""
    return [key, *(f"*{key[-length:]}" for length in _ENDINGS)]
