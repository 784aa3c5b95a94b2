"""Where a build reads and writes."""

import bz2
from collections.abc import Iterator
from dataclasses import dataclass
from pathlib import Path


@dataclass(frozen=True)
class Inputs:
    corpus: Path
    lexicon: Path
    # Proofreaders' one-word edits, as JSON lines.
    edits: Path
    # The data folder of the natasha wheel, with emb/ and model/.
    natasha: Path
    # Intermediate results and checkpoints.
    work: Path
    output: Path

    def table(self, name: str) -> Iterator[list[str]]:
        """The rows of a tab-separated file of the lexicon folder, compressed or not."""
        plain = self.lexicon / f"{name}.tsv"
        for line in read_lines(plain if plain.exists() else plain.with_suffix(".tsv.bz2")):
            yield line.split("\t")


def read_lines(path: Path) -> Iterator[str]:
    opener = bz2.open if path.suffix == ".bz2" else open
    with opener(path, "rt", encoding="utf-8") as file:
        for line in file:
            yield line.rstrip("\n")
