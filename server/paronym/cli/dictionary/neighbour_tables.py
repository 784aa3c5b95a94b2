"""`stats`, `confusable` and `query` for people."""

from collections.abc import Iterator

from paronym.cli.dictionary.table import table
from paronym.lab.confusable import Confusable
from paronym.lab.make_up import MAKE_UPS
from paronym.lab.query import Query
from paronym.lab.stats import Length, Stats

# JSON has all lengths and all letters.
_LONGEST_BY_POSITION = 13
_MOST_LETTERS = 10
_MOST_NEIGHBOURS = 10


def of_stats(stats: Stats) -> Iterator[str]:
    yield f"{stats.words:,} words in an alphabet of {len(stats.alphabet)}"
    yield table(
        "Words with a neighbour (any: by substitution, insertion or deletion)",
        ["length", "words", *stats.share],
        [
            *([row.length, f"{row.words:,}", *_percents(row.share)] for row in stats.by_length),
            ["all", f"{stats.words:,}", *_percents(stats.share)],
        ],
    )
    for name in ("substitution", "insertion"):
        yield _by_position(name, stats.by_length)
    yield table(
        "Record holders: the most neighbours",
        ["length", *stats.share],
        [
            [row.length, *(_record(row, name) for name in stats.share)]
            for row in stats.by_length
            if row.records
        ],
    )
    yield table(
        "Commonest inserted letters (position -1 is after the word)",
        ["position", "letters"],
        [
            [place, ", ".join([f"{letter} {n}" for letter, n in letters.items()][:_MOST_LETTERS])]
            for place, letters in stats.inserted_letters.items()
            if letters
        ],
    )
    yield table(
        "Make-up of the vectors",
        ["vectors", *MAKE_UPS],
        [[name.replace("_", " "), *counts.values()] for name, counts in stats.make_up.items()],
    )
    size = stats.size
    yield (
        f"Size: {size.as_vectors:,} characters as vectors, "
        f"{size.as_vectors / size.plain_list:.1%} of the plain list's {size.plain_list:,}"
    )
    yield table(
        "Longest chains of extensions",
        ["growing", "words", "chain"],
        [
            [way.replace("_", " "), len(chain), ", ".join(chain)]
            for way, chains in stats.chains.items()
            for chain in chains
        ],
    )


def of_confusable(found: Confusable) -> Iterator[str]:
    order = "by risk" if found.demand == "equal" else "by risk, length and frequency"
    yield table(
        f"Error-prone words, {order} (risk: the chance that a slip makes another listed word)",
        ["word", "risk", "neighbours"],
        [[row.word, f"{row.risk:.1%}", _some(row.neighbours)] for row in found.error_prone],
    )
    if found.sound_sets is None:
        yield "No sets by sound: the sound model is for Russian, and this list is not."
    else:
        yield table(
            f"Words that may sound alike: {len(found.sound_sets)} of {found.sound_set_count} sets",
            ["words", "through"],
            [[", ".join(row.words), ", ".join(row.causes)] for row in found.sound_sets],
        )


def of_query(found: Query) -> Iterator[str]:
    for answer in found.answers:
        letters = zip(
            [*answer.word, ""], [*answer.substitutions, ""], answer.insertions, strict=True
        )
        yield table(
            answer.word + ("" if answer.listed else " (not in the list)"),
            ["letter", "substitutions", "insertions before it"],
            [[letter or "(end)", *vectors] for letter, *vectors in letters],
        )
        near = [f"{word} ({distance})" for word, distance in answer.neighbourhood.items()]
        yield (
            f"  at one slip: {', '.join(answer.neighbours) or 'none'}\n"
            f"  within q, with the distance: {', '.join(near) or 'none'}"
        )


def _by_position(name: str, lengths: list[Length]) -> str:
    rows = [row for row in lengths if row.length <= _LONGEST_BY_POSITION and row.share[name]]
    places = max((len(row.by_position[name]) for row in rows), default=0)
    return table(
        f"Mean neighbours by {name}, in all and by position, over the words that have one",
        ["length", "all", *map(str, range(1, places + 1))],
        [
            [row.length, *(f"{n:.2f}" for n in (row.mean_neighbours[name], *row.by_position[name]))]
            for row in rows
        ],
    )


def _percents(shares: dict[str, float]) -> list[str]:
    return [f"{share:.2%}" for share in shares.values()]


def _record(row: Length, name: str) -> str:
    record = row.records.get(name)
    return f"{record.word} {record.neighbours}" if record else ""


def _some(words: list[str]) -> str:
    more = len(words) - _MOST_NEIGHBOURS
    return ", ".join(words[:_MOST_NEIGHBOURS]) + (f" and {more} more" if more > 0 else "")
