"""Builds tagger.bin: first on corpus text that Slovnet has tagged, then on annotated text."""

from collections.abc import Sequence

import numpy as np
import torch
from tqdm import tqdm

from paronym.morphology.tagger import FILE_NAME
from paronym.storage import write_arrays
from paronym.training.corpus import load_corpus
from paronym.training.inputs import Inputs
from paronym.training.tagging import examples
from paronym.training.tagging.examples import Text, slices
from paronym.training.tagging.network import TaggerNetwork
from paronym.training.tagging.teacher import Teacher
from paronym.training.tagging.universal import tagged_sentences

Batch = tuple[Text, slice]

_CORPUS_PASSES, _CORPUS_BATCH, _CORPUS_RATE = 2, 3072, 4e-3
_ANNOTATED_PASSES, _ANNOTATED_BATCH, _ANNOTATED_RATE = 3, 1024, 6e-4
_ANNOTATED_DROPOUT = 0.1
_WARM_UP = 0.03


def build(inputs: Inputs) -> None:
    sentences = tagged_sentences(inputs.lexicon, held_out=False)
    if not sentences:
        raise SystemExit(f"{inputs.lexicon}: no tagged-*.conllu files")
    corpus = load_corpus(inputs)
    common, counts = examples.common_keys(corpus)
    words = examples.describe_words(
        [corpus.keys[number] for number in common]
        + [token.key for sentence in sentences for token in sentence.tokens]
    )
    teacher = Teacher(inputs.natasha, words)
    silver = teacher.label(*examples.sample_corpus(corpus, common, counts, words))

    torch.manual_seed(0)
    torch.set_flush_denormal(True)
    network = TaggerNetwork(words, teacher.vectors)
    _learn_from_corpus(network, silver)
    _learn_from_annotators(network, examples.tagged_text(sentences, words), silver)
    write_arrays(inputs.output / FILE_NAME, network.arrays())


def _learn_from_corpus(network: TaggerNetwork, silver: Text) -> None:
    _train(network, _batches(silver, _CORPUS_BATCH, _CORPUS_PASSES), _CORPUS_RATE, 0.0)


def _learn_from_annotators(network: TaggerNetwork, gold: Text, silver: Text) -> None:
    """Every other batch is from the corpus, lest the little annotated text be learnt by heart."""
    annotated = _batches(gold, _ANNOTATED_BATCH, _ANNOTATED_PASSES)
    pairs = zip(_batches(silver, _ANNOTATED_BATCH, 1), annotated, strict=False)
    _train(
        network, [batch for pair in pairs for batch in pair], _ANNOTATED_RATE, _ANNOTATED_DROPOUT
    )


def _batches(text: Text, size: int, passes: int) -> list[Batch]:
    parts, random = slices(text.words, size), np.random.default_rng(0)
    return [(text, parts[n]) for _ in range(passes) for n in random.permutation(len(parts))]


def _train(network: TaggerNetwork, batches: Sequence[Batch], rate: float, dropped: float) -> None:
    optimiser = torch.optim.AdamW(network.parameters(), rate, weight_decay=0.02, fused=True)
    for step, (text, part) in enumerate(tqdm(batches, "training the tagger"), 1):
        done = step / (len(batches) + 1)
        optimiser.param_groups[0]["lr"] = rate * min(done / _WARM_UP, 1 - done)
        optimiser.zero_grad()
        network.loss(text, part, dropped).backward()
        optimiser.step()
