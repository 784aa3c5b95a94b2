"""What the gap model reads: first the language at large, then more of the curated words.

Only part of the corpus is read, so modern prose and sentences with a rare paronym come first.
"""

from collections import defaultdict
from dataclasses import dataclass

from paronym.lexicon.curated import Curated
from paronym.text.normalising import fold
from paronym.training.inputs import Inputs
from paronym.training.vocabulary import listed_groups

GENERAL_STEPS = 26_000
STEPS = 42_000
# How many times a sentence is expected to be read, by the start of its file's name.
_READINGS = {"tech": 1.3, "science": 0.9, "sentences": 0.5, "wiki": 1, "news": 0.35, "legal": 0.35}
_READINGS_OF_OTHERS = 0.14


@dataclass(frozen=True)
class Course:
    last_step: int
    seed: int
    # Words to tell apart, and about how often each of them is shown.
    groups: list[list[str]]
    showings: int
    # The share of the usual readings that other sentences get.
    breadth: float

    def readings(self, file: str) -> float:
        return self.breadth * _READINGS.get(file.partition("-")[0], _READINGS_OF_OTHERS)


def courses(inputs: Inputs) -> list[Course]:
    curated = [[it.written, it.meant] for it in Curated(inputs.output / "curated.bin")]
    return [
        Course(GENERAL_STEPS, 0, _listed_with_relatives(inputs), showings=1000, breadth=1.4),
        Course(STEPS, 1, curated, showings=700, breadth=0.6),
    ]


def _listed_with_relatives(inputs: Inputs) -> list[list[str]]:
    aspects = defaultdict(list)
    for imperfective, perfective in inputs.table("aspect-pairs"):
        aspects[fold(imperfective)].append(fold(perfective))
        aspects[fold(perfective)].append(fold(imperfective))
    return [
        [word + ending for word in words]
        for group in listed_groups(inputs)
        for words in (group, [other for word in group for other in aspects[word][:1]])
        for ending in ("", "ся")
    ]
