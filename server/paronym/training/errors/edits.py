"""Proofreaders' one-word edits: the kind of each, and how far to believe that it mends an error."""

import json
from collections import Counter, defaultdict
from dataclasses import dataclass
from itertools import islice
from math import exp, sqrt
from zlib import crc32

import numpy as np

from paronym.lexicon.curated import confusions, headwords
from paronym.lexicon.endings import other_forms
from paronym.lexicon.vocabulary import vocabulary
from paronym.morphology.standard import standard_readings
from paronym.scoring.error_model.slips import slip_kind
from paronym.scoring.passage import Entries, Passage
from paronym.text.normalising import fold
from paronym.text.tokens import tokenize
from paronym.training.inputs import Inputs, read_lines

# The share of edits that mend an error, as model-labelled in a random sample of 600.
_SHARE_OF_ERRORS = {True: 0.46, False: 0.09}
_NO_ERROR = ("not-an-error", "disputed")
# Past this many edits, a source's habits get less say for each further one.
_FULL_SAY = 500
# One change made throughout a repository counts as this power of the times that it was made.
REPEAT_POWER = 0.3
# An edit is as likely a rewording as a correction where the gap model prefers it by this much.
_EVEN_GAIN = 2.0
_SOURCES_FOR_EACH_LEFT_OUT = 5
_EDITS_IN_PASSAGE = 200


@dataclass
class RealEdit:
    text: str
    start: int
    end: int
    # Folded.
    written: str
    meant: str
    source: str
    isolated: bool
    # "ending", "typo", "paronym", "spacing", "repeat" or "other".
    kind: str = "other"
    # For a paronym: the meant and the written headword.
    lemmas: tuple[str, str] = ("", "")
    weight: float = 1.0

    @property
    def is_left_out(self) -> bool:
        """Whether its source is kept for measuring."""
        return crc32(self.source.encode()) % _SOURCES_FOR_EACH_LEFT_OUT == 0


def read_edits(inputs: Inputs) -> list[RealEdit]:
    rows = (json.loads(line) for line in read_lines(inputs.edits))
    edits = [
        RealEdit(
            row["text"],
            row["start"],
            row["end"],
            fold(row["word"]),
            fold(row["fix"]),
            row["source"],
            bool(row["isolated"]),
        )
        for row in rows
        if row.get("label") not in _NO_ERROR
    ]
    for edit in edits:
        edit.kind = _kind(edit)
    return edits


def weigh(edits: list[RealEdit]) -> None:
    by_source = Counter(it.source for it in edits)
    repeats = Counter((it.source, it.written, it.meant) for it in edits)
    sources = defaultdict(set)
    for edit in edits:
        sources[edit.written, edit.meant].add(edit.source)
    for edit in edits:
        edit.weight = _SHARE_OF_ERRORS[edit.isolated]
        edit.weight /= sqrt(max(1, by_source[edit.source] / _FULL_SAY))
        edit.weight *= repeats[edit.source, edit.written, edit.meant] ** (REPEAT_POWER - 1)
        if edit.kind == "paronym":
            # Where proofreaders change a word both ways, it is a matter of taste.
            there, back = sources[edit.written, edit.meant], sources[edit.meant, edit.written]
            edit.weight *= len(there) / (len(there) + len(back))
    # A change of number or tense that fits no better than the original is a rewording.
    doubtful = (it for it in edits if it.kind in ("ending", "typo"))
    while batch := list(islice(doubtful, _EDITS_IN_PASSAGE)):
        for edit, gain in zip(batch, _gains(batch), strict=True):
            edit.weight *= 2 / (1 + exp(_EVEN_GAIN - gain))


def _kind(edit: RealEdit) -> str:
    written, meant = edit.written, edit.meant
    if not meant:
        return "repeat" if fold(edit.text[: edit.start]).split()[-1:] == [written] else "other"
    if _letters(written) == _letters(meant):
        return "spacing" if written != meant else "other"
    if not (written.replace("-", "").isalpha() and meant.replace("-", "").isalpha()):
        return "other"
    if any(form.word == meant for form in other_forms(written)):
        return "ending"
    own, other = (
        {it for r in standard_readings(w) for it in headwords(r)} for w in (written, meant)
    )
    for lemma in sorted(own):
        if pair := next((it for it in confusions(lemma) if it.meant in other), None):
            edit.lemmas = pair.meant, pair.written
            return "paronym"
    is_slip = slip_kind(meant, written) and all(map(vocabulary().is_word, (written, meant)))
    return "typo" if is_slip else "other"


def _letters(spelling: str) -> str:
    return spelling.replace(" ", "").replace("-", "")


def _gains(edits: list[RealEdit]) -> list[float]:
    """log P(meant | context) - log P(written | context), by the gap model."""
    parts = [
        (tokenize(it.text[: it.start]), tokenize(it.written), tokenize(it.text[it.end :]))
        for it in edits
    ]
    passage = Passage([[*before, *word, *after] for before, word, after in parts])
    places = np.array(passage.first_places) + [len(before) for before, *_ in parts]
    meant = Entries.of([it.meant for it in edits])
    words = np.searchsorted(passage.word_places, places, "right") - 1
    gains = passage.gain(words, meant.lemma, meant.grammar)
    return list((gains + meant.log_count - passage.words.log_count[places]).tolist())
