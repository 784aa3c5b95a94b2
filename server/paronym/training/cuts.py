"""Cuts words into morphemes in two manners, and keeps the results for the next build.

Tikhonov leaves in the root an affix that has lost its meaning: представл-ени-е. Paronyms often
differ in just those, and CrossLexica cuts them off: пред-ставл-ени-е, пред-о-ставл-ени-е. Its cuts
also join more words by chance, and it has no compounds, so neither manner is enough alone.
"""

import json
from collections.abc import Iterable, Mapping, Sequence
from hashlib import blake2b
from pathlib import Path
from typing import NamedTuple

from tqdm import tqdm

from paronym.morphology import morphemes
from paronym.morphology.morphemes import Morpheme, Segmenter
from paronym.storage import read_arrays, write_arrays
from paronym.text.normalising import is_russian_spelling
from paronym.training import segmenter
from paronym.training.inputs import Inputs
from paronym.training.roots import Structure, structure_of

WORDS_IN_BATCH = 200


class Cuts(NamedTuple):
    coarse: Mapping[str, Structure]
    fine: Mapping[str, Structure]


def cut_words(inputs: Inputs, words: Iterable[str]) -> Cuts:
    texts = sorted(set(filter(is_russian_spelling, words)), key=lambda text: (len(text), text))
    unhyphenated = [text for text in texts if "-" not in text]
    return Cuts(
        _structures(inputs, inputs.output / morphemes.FILE_NAME, texts),
        _structures(inputs, _fine_segmenter(inputs), unhyphenated),
    )


def _fine_segmenter(inputs: Inputs) -> Path:
    model = inputs.work / "fine-morphemes.bin"
    if not model.exists():
        write_arrays(model, segmenter.train(segmenter.read_segmented(inputs, "crosslexica")))
    return model


def _structures(inputs: Inputs, model: Path, texts: Sequence[str]) -> dict[str, Structure]:
    digest = blake2b(model.read_bytes() + " ".join(texts).encode(), digest_size=8).hexdigest()
    saved = inputs.work / f"morphemes-{digest}.json"
    if not saved.exists():
        segment = Segmenter(read_arrays(model)).segment
        starts = tqdm(range(0, len(texts), WORDS_IN_BATCH), "segmenting")
        cuts = [cut for at in starts for cut in segment(texts[at : at + WORDS_IN_BATCH])]
        saved.write_text(json.dumps(cuts, ensure_ascii=False), "utf-8")
    return {
        text: structure_of([Morpheme(*part) for part in parts])
        for text, parts in zip(texts, json.loads(saved.read_text("utf-8")), strict=True)
    }
