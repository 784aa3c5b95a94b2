"""Compiles the curated groups, with their closure, to curated.bin."""

from collections.abc import Sequence
from pathlib import Path
from typing import NamedTuple

import marisa_trie
import numpy as np
from tqdm import tqdm

from paronym.lexicon.groups import FREQUENCIES, Group, Pair, read_groups
from paronym.storage import pack_trie, write_arrays
from paronym.text.normalising import fold
from paronym.training.closure import Closure
from paronym.training.inputs import Inputs


class _Entry(NamedTuple):
    pair: Pair
    # Numbers of the group members that explain the two words.
    written_member: int
    meant_member: int
    derived: bool


def build(inputs: Inputs) -> None:
    compile_groups(read_groups(), Closure.from_inputs(inputs), inputs.output / "curated.bin")


def compile_groups(groups: Sequence[Group], closure: Closure, path: Path) -> None:
    entries = _entries(groups, closure)
    words = marisa_trie.Trie({word for it in entries for word in (it.pair.written, it.pair.meant)})
    rows = np.array(
        [
            (
                *(words[pair.written], words[pair.meant], written_member, meant_member),
                *(FREQUENCIES.index(pair.frequency), pair.overlap, derived),
            )
            for pair, written_member, meant_member, derived in entries
        ],
        np.uint32,
    )
    rows = rows[np.lexsort((rows[:, 6], rows[:, 4], rows[:, 0]))]
    members = [
        f"{member.word}\n{member.gloss}\n{' '.join(member.partners)}".encode()
        for group in groups
        for member in group.members
    ]
    sizes = [len(group.members) for group in groups]
    write_arrays(
        path,
        {
            "words": pack_trie(words),
            "confusions": rows,
            "first_row": np.searchsorted(rows[:, 0], np.arange(len(words) + 1)).astype(np.uint32),
            "members": np.frombuffer(b"".join(members), np.uint8),
            "member_start": np.cumsum([0, *map(len, members)], dtype=np.uint32),
            "member_group": np.repeat(np.arange(len(groups), dtype=np.uint32), sizes),
        },
    )


def _entries(groups: Sequence[Group], closure: Closure) -> list[_Entry]:
    entries: dict[tuple[str, str], _Entry] = {}
    first_member = 0
    for group in groups:
        numbers = {fold(it.word): number for number, it in enumerate(group.members, first_member)}
        first_member += len(group.members)
        for pair in group.pairs:
            entry = _Entry(pair, numbers[pair.written], numbers[pair.meant], derived=False)
            entries.setdefault((pair.written, pair.meant), entry)
    # A pair that is written one way only is not derived the other way round.
    settled = {frozenset(words) for words in entries}
    derived = [
        source._replace(pair=pair, derived=True)
        for source in tqdm(list(entries.values()), "closing the groups", unit="pair")
        for pair in closure.derive(source.pair)
        if frozenset((pair.written, pair.meant)) not in settled
    ]
    for entry in sorted(derived, key=lambda it: FREQUENCIES.index(it.pair.frequency)):
        entries.setdefault((entry.pair.written, entry.pair.meant), entry)
    return list(entries.values())
