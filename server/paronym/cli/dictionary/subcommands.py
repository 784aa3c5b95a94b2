"""Each command of the lab: read the list, do the work, print the result."""

from argparse import Namespace
from collections.abc import Callable, Iterable, Mapping
from dataclasses import asdict
from typing import Any

from paronym.cli import console
from paronym.cli.dictionary import neighbour_tables, quality_tables
from paronym.cli.dictionary.lists import (
    NamedList,
    accepted_words,
    check_outputs,
    load_list,
    spelling,
    write_pruned,
)
from paronym.errors import ParonymError
from paronym.lab import plots
from paronym.lab.confusable import find_confusable
from paronym.lab.demand import uneven_demand
from paronym.lab.detection import find_collisions
from paronym.lab.hiding import hiding_words
from paronym.lab.list_file import LONGEST_WORD
from paronym.lab.pruning import prune
from paronym.lab.quality import measure_quality
from paronym.lab.query import query
from paronym.lab.stats import gather_stats
from paronym.lexicon.wildcard_trie import EDITS_PER_LETTER


def _stats(arguments: Namespace) -> None:
    stats = gather_stats(_prepare(arguments).listed, arguments.top or None)
    if arguments.plot:
        plots.plot_stats(stats, arguments.plot)
    _show(arguments, asdict(stats), neighbour_tables.of_stats(stats))


def _confusable(arguments: Namespace) -> None:
    found = find_confusable(load_list(arguments).listed, arguments.top or None)
    _show(arguments, asdict(found), neighbour_tables.of_confusable(found))


def _quality(arguments: Namespace) -> None:
    named = _prepare(arguments)
    quality = measure_quality(
        find_collisions(named.listed, arguments.equal_swaps),
        false_signal_rate=named.false_signal_rate,
        steepness=_steepness(arguments),
        seed=arguments.seed,
    )
    if arguments.plot:
        plots.plot_quality(quality, arguments.plot)
    _show(arguments, asdict(quality), quality_tables.of_quality(quality, arguments.equal_swaps))


def _prune(arguments: Namespace) -> None:
    accepted = accepted_words(arguments.project) if arguments.project else None
    named = _prepare(arguments)
    pruning = prune(
        find_collisions(named.listed, arguments.equal_swaps),
        uneven_demand(named.listed, _steepness(arguments), arguments.seed),
        float(arguments.share),
        arguments.seed,
        named.false_signal_rate,
    )
    hiding = None
    if accepted is not None:
        hiding = hiding_words(map(spelling(arguments), accepted), named.listed)
    if arguments.output:
        write_pruned(named, pruning.removed, arguments)
    if arguments.plot:
        plots.plot_pruning(pruning, arguments.plot)
    fields = asdict(pruning) | {"hiding": None if hiding is None else list(map(asdict, hiding))}
    _show(arguments, fields, quality_tables.of_pruning(pruning, arguments.output, hiding))


def _query(arguments: Namespace) -> None:
    words = [spelling(arguments)(word.strip()) for word in arguments.words]
    for word in words:
        if not (0 < len(word) <= LONGEST_WORD and word.isprintable()):
            raise ParonymError(f"{word[:LONGEST_WORD]!r} is not a word")
    q = EDITS_PER_LETTER if arguments.q is None else arguments.q
    found = query(load_list(arguments).listed, words, q)
    _show(arguments, asdict(found), neighbour_tables.of_query(found))


def _prepare(arguments: Namespace) -> NamedList:
    check_outputs(arguments)
    if arguments.plot:
        plots.check_can_plot(arguments.plot)
    return load_list(arguments)


def _steepness(arguments: Namespace) -> float | None:
    return None if arguments.steepness is None else float(arguments.steepness)


def _show(arguments: Namespace, fields: Mapping[str, Any], sections: Iterable[str]) -> None:
    if arguments.format == "json":
        print(console.as_json(fields))
    else:
        print(*map(console.printable, "\n\n".join(sections).split("\n")), sep="\n")


COMMANDS: Mapping[str, Callable[[Namespace], None]] = {
    "stats": _stats,
    "confusable": _confusable,
    "quality": _quality,
    "prune": _prune,
    "query": _query,
}
