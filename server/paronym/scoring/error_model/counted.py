"""The part of the error model that is counted from proofreaders' edits, in compiled/errors.bin.

Every result is a natural logarithm. A rate is P(written | meant).
"""

from functools import cache
from pathlib import Path

from paronym.lexicon.endings import OtherForm
from paronym.lexicon.homophones import SoundAlike
from paronym.scoring.error_model.slips import slip_log_probability, slip_name
from paronym.storage import COMPILED, read_arrays, unpack_lines

FILE_NAME = "errors.bin"
TABLES = ("kinds", "change_classes", "changes", "slips", "typos", "paronyms", "homophones")


def homophone_class(alike: SoundAlike) -> str:
    """Its set or class, and whether the writer put in a space too many."""
    return f"{alike.name} {'apart' if alike.length > 1 else 'together'}"


class CountedErrors:
    """`kinds` holds rates. Each other table holds factors that refine a rate, where edits do."""

    def __init__(self, tables: dict[str, dict[str, float]]) -> None:
        self.tables = tables

    def ending_rate(self, form: OtherForm) -> float:
        exact, coarse = form.change
        rate = self.tables["kinds"]["ending"] + self._factor("change_classes", coarse)
        return rate + self._factor("changes", exact)

    def typo_rate(self, meant: str, written: str) -> float:
        rate = self.tables["kinds"]["typo"] + slip_log_probability(meant, written)
        rate += self._factor("slips", slip_name(meant, written))
        return rate + self._factor("typos", f"{meant} {written}")

    def repeat_rate(self) -> float:
        return self.tables["kinds"]["repeat"]

    def paronym_factor(self, meant: str, written: str) -> float:
        return self._factor("paronyms", f"{meant} {written}")

    def homophone_factor(self, alike: SoundAlike) -> float:
        return self._factor("homophones", homophone_class(alike))

    def _factor(self, table: str, name: str) -> float:
        return self.tables[table].get(name, 0.0)


def read_counted_errors(path: Path) -> CountedErrors:
    arrays = read_arrays(path)
    return CountedErrors(
        {
            table: dict(
                zip(unpack_lines(arrays[f"{table}.names"]), arrays[table].tolist(), strict=True)
            )
            for table in TABLES
        }
    )


@cache
def counted_errors() -> CountedErrors:
    return read_counted_errors(COMPILED / FILE_NAME)
