"""From sentences to the errors that they may hold, each with its log-odds."""

from collections.abc import Sequence
from dataclasses import dataclass
from itertools import chain
from typing import NamedTuple

from paronym.scoring.combiner import combiner
from paronym.scoring.evidence import gather
from paronym.scoring.exemptions import is_exempt
from paronym.scoring.passage import Passage
from paronym.scoring.search import homophones, paronyms, slips
from paronym.scoring.search.project import ProjectWords
from paronym.scoring.suspects import Gate, Source, Suspect
from paronym.storage import Array
from paronym.text.normalising import fold

# A candidate this far below the threshold can still be offered as a second fix.
_RUNNER_UP = 3.0
_LEAST_ODDS_OF_A_NON_WORD = 0.5


class Judgement(NamedTuple):
    suspect: Suspect
    log_odds: float
    # Tokens of the sentence: the suspect's first, and the one that gave it away.
    token: int
    clue: int | None


@dataclass(frozen=True)
class Judge:
    gate: Gate
    rules: frozenset[str]
    project_words: ProjectWords
    homonym_types_off: frozenset[str] = frozenset()

    def suspects(self, passage: Passage) -> list[Suspect]:
        if not passage.word_places.size:
            return []
        sources = {source for source in Source if source.rule in self.rules}
        found = chain(
            self.project_words.find(passage) if Source.PROJECT in sources else (),
            homophones.find(passage, self.gate) if Source.HOMOPHONE in sources else (),
            paronyms.find(passage, self.gate, sources, self.homonym_types_off),
            slips.find_typos(passage, self.gate) if Source.TYPO in sources else (),
            slips.find_misspellings(passage) if Source.SPELLING in sources else (),
        )
        # The source that knows most about a change comes first, and has the last word on it.
        changes: dict[tuple[int, int, str], Suspect] = {}
        for suspect in found:
            change = suspect.place, suspect.length, fold(suspect.replacement)
            known = changes.setdefault(change, suspect)
            if known.source.is_generated and suspect.prior > known.prior:
                changes[change] = suspect
        return [it for it in changes.values() if not is_exempt(*passage.locate(it.place), it)]

    def judge(self, passage: Passage) -> list[Sequence[Judgement]]:
        """For each sentence."""
        judgements: list[list[Judgement]] = [[] for _ in passage.sentences]
        if suspects := self.suspects(passage):
            evidence = gather(passage, suspects)
            all_odds = _with_non_words_flagged(suspects, combiner().log_odds(suspects, evidence))
            for suspect, odds, clue in zip(
                suspects, all_odds, evidence.clues.tolist(), strict=True
            ):
                if odds >= self.gate.least - _RUNNER_UP:
                    sentence = passage.sentence_of[suspect.place]
                    first = passage.first_places[sentence]
                    judgements[sentence].append(
                        Judgement(
                            suspect,
                            odds,
                            suspect.place - first,
                            clue - first if clue >= 0 else None,
                        )
                    )
        return list(map(tuple, judgements))


def _with_non_words_flagged(suspects: Sequence[Suspect], log_odds: Array) -> list[float]:
    """Whoever turns `spelling` on wants every non-word shown, so context only ranks its fixes."""
    best: dict[int, float] = {}
    for suspect, odds in zip(suspects, log_odds.tolist(), strict=True):
        if suspect.source is Source.SPELLING:
            best[suspect.place] = max(odds, best.get(suspect.place, odds))
    return [
        odds + max(0, _LEAST_ODDS_OF_A_NON_WORD - best[it.place])
        if it.source is Source.SPELLING
        else odds
        for it, odds in zip(suspects, log_odds.tolist(), strict=True)
    ]
