"""Builds detector.bin. An interrupted run goes on from its last checkpoint."""

from itertools import islice
from typing import Any

import numpy as np
import torch
from tqdm import tqdm

from paronym.lexicon.vocabulary import Vocabulary
from paronym.scoring.models import detector, gap_model
from paronym.training.detector.examples import DetectorBatch, DetectorExamples
from paronym.training.detector.network import LOSS_WEIGHTS, DetectorNetwork
from paronym.training.inputs import Inputs
from paronym.training.vocabulary import load_vocabulary

STEPS = 22_000
WARM_UP_STEPS = 50
# The rates fall to zero over this last share of the steps.
COOLING = 0.7
MATRIX_RATE = 3e-3
TABLE_RATE = 4e-3
WEIGHT_DECAY = 0.03
STEPS_TO_CHECKPOINT = 500


def build(inputs: Inputs) -> None:
    torch.set_flush_denormal(True)
    words = load_vocabulary(inputs)
    trainer = DetectorTrainer(new_network(inputs, words), STEPS)
    checkpoint = inputs.work / "detector.pt"
    if checkpoint.exists():
        trainer.restore(torch.load(checkpoint))
    batches = DetectorExamples(inputs, words).batches(seed=trainer.steps)
    with tqdm(desc="detector", initial=trainer.steps, total=STEPS) as bar:
        while steps := min(STEPS_TO_CHECKPOINT, STEPS - trainer.steps):
            losses = [trainer.step(batch) for batch in islice(batches, steps)]
            bar.set_postfix(loss=np.mean(losses, axis=0).round(4), refresh=False)
            bar.update(steps)
            torch.save(trainer.state(), checkpoint.with_suffix(".part"))
            checkpoint.with_suffix(".part").replace(checkpoint)
    words.write_dependent(inputs.output / detector.FILE_NAME, trainer.network.export())


def new_network(inputs: Inputs, words: Vocabulary) -> DetectorNetwork:
    features = words.features(np.arange(len(words.grammars)))
    return DetectorNetwork(words.read_dependent(inputs.output / gap_model.FILE_NAME), features)


class DetectorTrainer:
    """Muon for the hidden matrices, and Adam for the rest."""

    def __init__(self, network: DetectorNetwork, last_step: int) -> None:
        self.network, self.steps, self._last_step = network, 0, last_step
        matrices: list[Any] = []
        others: list[Any] = []
        for name, weights in network.layers.named_parameters():
            is_hidden = "weight" in name and not name.startswith("output")
            (matrices if is_hidden else others).append(weights)
        self._optimisers = [
            torch.optim.Muon(matrices, weight_decay=WEIGHT_DECAY, adjust_lr_fn="match_rms_adamw"),
            torch.optim.AdamW(others, betas=(0.9, 0.99), weight_decay=WEIGHT_DECAY, fused=True),
        ]

    def step(self, batch: DetectorBatch) -> list[float]:
        losses = self.network.losses(batch)
        self.network.layers.zero_grad()
        (losses @ torch.tensor(LOSS_WEIGHTS)).backward()
        torch.nn.utils.clip_grad_norm_(self.network.layers.parameters(), 1.0)
        left = 1 - self.steps / self._last_step
        pace = min((self.steps + 1) / WARM_UP_STEPS, 1, left / COOLING)
        for optimiser, rate in zip(self._optimisers, (MATRIX_RATE, TABLE_RATE), strict=True):
            optimiser.param_groups[0]["lr"] = rate * pace
            optimiser.step()
        self.steps += 1
        return list(losses.tolist())

    def state(self) -> dict[str, Any]:
        return {
            "steps": self.steps,
            "layers": self.network.layers.state_dict(),
            "optimisers": [it.state_dict() for it in self._optimisers],
        }

    def restore(self, state: dict[str, Any]) -> None:
        self.steps = state["steps"]
        self.network.layers.load_state_dict(state["layers"])
        for optimiser, saved in zip(self._optimisers, state["optimisers"], strict=True):
            optimiser.load_state_dict(saved)
