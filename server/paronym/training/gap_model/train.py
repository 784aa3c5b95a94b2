"""Builds gap_model.bin. An interrupted run goes on from its last checkpoint."""

from pathlib import Path
from typing import Any

import numpy as np
import torch
from tqdm import tqdm

from paronym.training.gap_model.courses import STEPS, courses
from paronym.training.gap_model.embeddings import initial_vectors
from paronym.training.gap_model.examples import GapExamples
from paronym.training.gap_model.network import GapNetwork
from paronym.training.inputs import Inputs
from paronym.training.vocabulary import load_vocabulary

LEMMAS = 60_000
VECTOR_SIZE = 192
WARM_UP_STEPS = 100
# The rates fall to zero over the last steps.
COOLING_STEPS = 16_000
LAYER_RATE = 3e-3
TABLE_RATE = 0.02
# Adagrad's first step on a row would else be as large for a rare lemma as for a common one.
INITIAL_ACCUMULATOR = 2e-5
STEPS_TO_CHECKPOINT = 250


def build(inputs: Inputs) -> None:
    torch.set_flush_denormal(True)
    vocabulary = load_vocabulary(inputs)
    rows = min(LEMMAS, len(vocabulary.lemma_log_counts))
    vectors = initial_vectors(inputs, vocabulary, rows, VECTOR_SIZE)
    trainer = GapTrainer(GapNetwork(vectors, np.unpackbits(vocabulary.grammars, axis=1)))
    checkpoint = inputs.work / "gap_model.pt"
    if checkpoint.exists():
        trainer.restore(torch.load(checkpoint))
    with tqdm(desc="gap model", initial=trainer.steps, total=STEPS, mininterval=5) as bar:
        for course in courses(inputs):
            if trainer.steps < course.last_step:
                examples = GapExamples(inputs, vocabulary, rows, course)
                _take(trainer, examples, course.last_step, checkpoint, bar)
    vocabulary.write_dependent(inputs.output / "gap_model.bin", trainer.network.export())


def _take(
    trainer: "GapTrainer", examples: GapExamples, end: int, checkpoint: Path, bar: Any
) -> None:
    while trainer.steps < end:
        losses = []
        for _ in range(min(STEPS_TO_CHECKPOINT, end - trainer.steps)):
            losses.append(trainer.step(examples))
            bar.update()
        bar.set_postfix(loss=np.mean(losses, axis=0).round(4))
        torch.save(trainer.state(), checkpoint.with_suffix(".part"))
        checkpoint.with_suffix(".part").replace(checkpoint)


class GapTrainer:
    """Adam for the layers, and Adagrad row by row for the lemma table."""

    def __init__(self, network: GapNetwork) -> None:
        self.network, self.steps = network, 0
        self._adam = torch.optim.Adam(network.layers.parameters(), betas=(0.9, 0.99), fused=True)
        self._squares = torch.full((len(network.table),), INITIAL_ACCUMULATOR)

    def step(self, examples: GapExamples) -> list[float]:
        losses, numbers, rows = self.network.loss(examples.batch(self.steps % len(examples)))
        self._adam.zero_grad()
        losses.sum().backward()
        torch.nn.utils.clip_grad_norm_(self.network.layers.parameters(), 2.0)
        pace = min((self.steps + 1) / WARM_UP_STEPS, 1, (STEPS - self.steps) / COOLING_STEPS)
        self._adam.param_groups[0]["lr"] = LAYER_RATE * pace
        self._adam.step()
        self._squares[numbers] += rows.grad.square().mean(1)
        rates = TABLE_RATE * pace / self._squares[numbers].sqrt()
        self.network.table[numbers] = rows.detach() - rates[:, None] * rows.grad
        self.steps += 1
        return list(losses.tolist())

    def state(self) -> dict[str, Any]:
        return {
            "steps": self.steps,
            "table": self.network.table,
            "layers": self.network.layers.state_dict(),
            "adam": self._adam.state_dict(),
            "squares": self._squares,
        }

    def restore(self, state: dict[str, Any]) -> None:
        self.steps, self._squares = state["steps"], state["squares"]
        self.network.table = state["table"]
        self.network.layers.load_state_dict(state["layers"])
        self._adam.load_state_dict(state["adam"])
