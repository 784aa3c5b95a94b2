"""Trains morphemes.bin on the training split of Tikhonov's dictionary."""

from collections import Counter
from collections.abc import Sequence

import numpy as np
from tqdm import tqdm

from paronym.morphology.morphemes import (
    FILE_NAME,
    FIRST,
    HINTS,
    KINDS,
    LABELS,
    LAST,
    MIDDLE,
    ONLY,
    PLACES,
    SYMBOLS,
    Morpheme,
    RootCount,
    letter_symbols,
    root_hints,
)
from paronym.storage import Array, pack_lines, write_arrays
from paronym.text.normalising import fold, is_russian_spelling
from paronym.training.inputs import Inputs

WIDTH = 96
LAYERS = 6
EPOCHS = 9
WORDS_IN_BATCH = 64
LEARNING_RATE = 0.005
WEIGHT_DECAY = 0.1
# What an order of two labels costs if no training word has it.
FORBIDDEN = -1000.0
_KIND_OF_MARK = dict(
    zip(("PREF", "ROOT", "SUFF", "END", "POSTFIX", "LINK", "HYPH"), KINDS, strict=True)
)
_GAP_LABEL = -100

Segmented = dict[str, tuple[Morpheme, ...]]


def build(inputs: Inputs) -> None:
    write_arrays(inputs.output / FILE_NAME, train(read_segmented(inputs, "tikhonov-train")))


def read_segmented(inputs: Inputs, name: str) -> Segmented:
    words = {}
    for word, cut in inputs.table(f"morphemes-{name}"):
        marked = (part.rpartition(":") for part in fold(cut).split("/"))
        parts = tuple(
            Morpheme(text, _KIND_OF_MARK[mark.upper()]) for text, _, mark in marked if text
        )
        if is_russian_spelling(word) and "".join(part.text for part in parts) == fold(word):
            words[fold(word)] = parts
    return words


def train(words: Segmented, epochs: int = EPOCHS) -> dict[str, Array]:
    """The arrays that a Segmenter is made of."""
    roots = _count_roots(words)
    labels = [_labels(parts) for parts in words.values()]
    examples = [
        (letter_symbols(word), _hints_without(word, parts, roots), np.array([*row, _GAP_LABEL]))
        for (word, parts), row in zip(words.items(), labels, strict=True)
    ]
    steps = np.full((LABELS + 1, LABELS + 1), FORBIDDEN)
    for row in labels:
        steps[[LABELS, *row], [*row, LABELS]] = 0
    weights = {**_fit(examples, epochs), "steps": steps}
    return {
        **{name: array.astype(np.float16) for name, array in weights.items()},
        "roots": pack_lines(roots),
        "root_counts": np.array(list(roots.values()), np.uint16),
    }


def _stretches(word: str) -> set[str]:
    return {word[start:end] for end in range(len(word) + 1) for start in range(end - 1)}


def _roots_of(parts: Sequence[Morpheme]) -> set[str]:
    return {part.text for part in parts if part.kind == "root" and len(part.text) > 1}


def _count_roots(words: Segmented) -> dict[str, RootCount]:
    as_root = Counter(root for parts in words.values() for root in _roots_of(parts))
    in_all = Counter(text for word in words for text in _stretches(word) if text in as_root)
    return {root: RootCount(as_root[root], in_all[root]) for root in sorted(as_root)}


def _hints_without(word: str, parts: Sequence[Morpheme], roots: dict[str, RootCount]) -> Array:
    """Hints as if this word were unseen, or the network would trust them blindly."""
    own = _roots_of(parts)
    others = {
        text: RootCount(roots[text].as_root - (text in own), roots[text].in_all - 1)
        for text in _stretches(word) & roots.keys()
    }
    return root_hints(word, others)


def _labels(parts: Sequence[Morpheme]) -> list[int]:
    return [
        KINDS.index(kind) * len(PLACES) + place
        for text, kind in parts
        for place in ([ONLY] if len(text) == 1 else [FIRST, *[MIDDLE] * (len(text) - 2), LAST])
    ]


def _fit(examples: Sequence[tuple[Array, Array, Array]], epochs: int) -> dict[str, Array]:
    import torch
    from torch.nn import functional

    torch.manual_seed(0)
    weights = {
        "symbols": torch.randn(SYMBOLS, WIDTH) * 0.3,
        "hints": torch.randn(HINTS, WIDTH) * 0.5,
        "kernels": torch.randn(LAYERS, 3 * WIDTH, WIDTH) * 0.03,
        "biases": torch.zeros(LAYERS, WIDTH),
        "output": torch.randn(WIDTH, LABELS) * 0.03,
    }
    parameters = [weight.requires_grad_() for weight in weights.values()]
    optimiser = torch.optim.AdamW(parameters, weight_decay=WEIGHT_DECAY, fused=True)
    shuffler = np.random.default_rng(0)
    batches = [
        batch
        for _ in range(epochs)
        for batch in np.array_split(
            shuffler.permutation(len(examples)), len(examples) // WORDS_IN_BATCH + 1
        )
    ]
    schedule = torch.optim.lr_scheduler.OneCycleLR(
        optimiser, LEARNING_RATE, len(batches), pct_start=0.1, anneal_strategy="linear"
    )
    for batch in tqdm(batches, "training the segmenter"):
        columns = zip(*(examples[number] for number in batch), strict=True)
        symbols, hints, labels = (torch.from_numpy(np.concatenate(column)) for column in columns)
        # The same sums as in Segmenter._scores.
        is_letter = symbols[:, :1] > 0
        state = functional.embedding_bag(symbols, weights["symbols"], mode="sum")
        state = state + hints @ weights["hints"]
        for kernel, bias in zip(weights["kernels"], weights["biases"], strict=True):
            seen = functional.layer_norm(state, [WIDTH]) * is_letter
            window = torch.hstack([seen.roll(1, 0), seen, seen.roll(-1, 0)])
            state = state + torch.addmm(bias, window, kernel).relu()
        scores = functional.layer_norm(state, [WIDTH]) @ weights["output"]
        optimiser.zero_grad()
        functional.cross_entropy(scores, labels, ignore_index=_GAP_LABEL).backward()
        optimiser.step()
        schedule.step()
    return {name: weight.detach().numpy() for name, weight in weights.items()}
