"""Step one: where in a passage an error may have been made.

Each module here is a source of candidates, with a function
`find(passage: Passage, search: Search) -> Iterable[Candidate]`.
"""

from paronym.scoring.candidate import Candidate, Search
from paronym.scoring.passage import Passage
from paronym.scoring.plugins import modules_of
from paronym.text.normalising import fold


def find_candidates(passage: Passage, search: Search) -> list[Candidate]:
    """One for each change: from the origin that knows most about it."""
    if not passage.word_places.size:
        return []
    changes: dict[tuple[int, int, str], Candidate] = {}
    for source in modules_of(__name__):
        for found in source.find(passage, search):
            change = found.place, found.length, fold(found.replacement)
            known = changes.setdefault(change, found)
            if (found.origin.authority, found.prior) > (known.origin.authority, known.prior):
                changes[change] = found
    return list(changes.values())
