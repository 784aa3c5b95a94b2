"""The network of `morphology.tagger`, in a form that can be trained."""

from collections import Counter

import marisa_trie
import numpy as np
import torch
from torch import Tensor, nn
from torch.nn.functional import dropout, embedding, pad

from paronym.morphology.tags import REACH, spellings
from paronym.storage import Array, pack_lines, pack_trie
from paronym.training.tagging.examples import Text, TokenTable

_WIDTH, _NEAR, _WIDE = 64, 96, 192
# These have a vector of their own: the commonest words, homonyms further down, and endings.
_WORDS, _HOMONYMS, _ENDINGS = 16_000, 100_000, 1_500
# A hidden word must be tagged by its context alone. So the words that have one reading, whose
# labels are sure, teach the network too.
_HIDDEN_SHARE = 0.06
_HOMONYM_WEIGHT = 2.0


class TaggerNetwork(nn.Module):  # type: ignore[misc]
    def __init__(self, words: TokenTable, navec: Array) -> None:
        super().__init__()
        self.words = words
        own = [
            number
            for number in range(min(_HOMONYMS, len(words.keys)))
            if number < _WORDS or words.is_homonym[number]
        ]
        endings = Counter(ending for key in words.keys for ending in spellings(key)[1:])
        # Row 0 is empty.
        self.names = ["", *(words.keys[number] for number in own)]
        self.names += [ending for ending, _ in endings.most_common(_ENDINGS)]
        rows = {name: row for row, name in enumerate(self.names)}
        self.rows = torch.tensor([[rows.get(s, 0) for s in spellings(key)] for key in words.keys])
        self.navec = pad(torch.from_numpy(navec[own]), (0, 0, 1, len(self.names) - len(own) - 1))
        self.tags, self.shares = torch.from_numpy(words.tags), torch.from_numpy(words.shares)
        self.weights = 1 + (_HOMONYM_WEIGHT - 1) * torch.from_numpy(words.is_homonym)
        self.tag_parts = _tag_parts(words.tag_names)

        self.spelling_vectors = _small(len(self.names), _WIDTH, scale=0.01)
        self.from_navec = _small(navec.shape[1], _WIDTH, scale=0.02)
        self.part_inputs = _small(self.tag_parts.shape[1], _WIDTH, scale=0.1)
        self.part_outputs = _small(self.tag_parts.shape[1], _WIDTH, scale=0.1)
        self.capital, self.hidden = _small(_WIDTH, scale=0.1), _small(_WIDTH, scale=0.1)
        self.prior_weight = nn.Parameter(torch.tensor([0.7]))
        self.near = nn.Linear(3 * _WIDTH, _NEAR)
        self.wide = nn.Linear((2 * REACH + 1) * _NEAR, _WIDE)
        self.query = nn.Linear(_WIDE, _WIDTH)

    def loss(self, text: Text, part: slice, dropped: float = 0.0) -> Tensor:
        stream = torch.from_numpy(text.words[part]).long()
        shares = self.shares[stream]
        hidden = (torch.rand(len(stream)) < _HIDDEN_SHARE) & (shares[:, 0] > 0)
        vectors = self._vectors(stream) + torch.from_numpy(text.capitals[part, None]) * self.capital
        vectors = dropout(torch.where(hidden[:, None], self.hidden, vectors), dropped)
        at = torch.nonzero(hidden | (shares[:, 1] > 0))[:, 0]
        stream, shares, hidden = stream[at], shares[at], hidden[at]

        queries = self._queries(vectors, torch.from_numpy(text.words[part] == 0), at)
        scores = queries @ (self.tag_parts @ self.part_outputs).T
        priors = self.prior_weight * shares.clamp(min=1e-9).log() * ~hidden[:, None]
        own = (scores.gather(1, self.tags[stream]) + priors).masked_fill(shares == 0, -50.0)
        totals = own.logsumexp(1).index_put((hidden,), scores[hidden].logsumexp(1))
        labels = torch.from_numpy(text.labels[part])[at].float()
        return ((labels * (totals[:, None] - own)).sum(1) * self.weights[stream]).mean()

    def arrays(self) -> dict[str, Array]:
        """What `morphology.tagger` reads."""
        trie = marisa_trie.Trie(self.names[1:])
        order = sorted(range(1, len(self.names)), key=lambda row: trie[self.names[row]])
        vectors = (self.spelling_vectors + self.navec @ self.from_navec)[order]
        scales = vectors.abs().amax(1) / 127
        tensors = {
            "vectors": (vectors / scales[:, None]).round().to(torch.int8),
            "scales": scales,
            "tag_inputs": self.tag_parts @ self.part_inputs,
            "tag_outputs": self.tag_parts @ self.part_outputs,
            "capital": self.capital,
            "prior_weight": self.prior_weight,
        }
        for name, layer in self.named_children():
            tensors[f"{name}.weight"] = layer.weight.T.contiguous().half()
            tensors[f"{name}.bias"] = layer.bias
        return {"spellings": pack_trie(trie), "tags": pack_lines(self.words.tag_names)} | {
            name: tensor.detach().numpy() for name, tensor in tensors.items()
        }

    def _vectors(self, stream: Tensor) -> Tensor:
        distinct, places = stream.unique(return_inverse=True)
        rows = self.rows[distinct]
        vectors = embedding(rows, self.spelling_vectors) * (rows > 0)[:, :, None]
        tags = torch.zeros(len(distinct), len(self.tag_parts))
        tags.scatter_add_(1, self.tags[distinct], self.shares[distinct].sqrt())
        vectors = vectors.sum(1) + self.navec[rows[:, 0]] @ self.from_navec
        return vectors.addmm(tags, self.tag_parts @ self.part_inputs).index_select(0, places)

    def _queries(self, vectors: Tensor, edges: Tensor, at: Tensor) -> Tensor:
        around = pad(vectors, (0, 0, 1, 1))
        near = self.near(torch.cat([around[:-2], around[1:-1], around[2:]], 1)).relu()
        sentences = edges.cumsum(0)
        windows = (at[:, None] + torch.arange(-REACH, REACH + 1)).clamp(0, len(edges) - 1)
        # Whatever lies outside the sentence is sent to the first edge, whose row is zeros.
        windows = windows * (sentences[windows] == sentences[at, None])
        seen = (near * ~edges[:, None]).index_select(0, windows.flatten())
        return self.query(self.wide(seen.view(len(at), -1)).relu())


def _tag_parts(tags: list[str]) -> Tensor:
    """Tags share what they learn through their grammemes, alone and with the part of speech."""
    numbers: dict[str, int] = {}
    places = []
    for row, tag in enumerate(tags):
        pos, *grammemes = tag.split()
        for part in {tag: 0, pos: 0} | {p: 0 for g in grammemes for p in (g, f"{pos} {g}")}:
            places.append((row, numbers.setdefault(part, len(numbers))))
    parts = np.zeros((len(tags), len(numbers)), np.float32)
    parts[*zip(*places, strict=True)] = 1
    return torch.from_numpy(parts)


def _small(*shape: int, scale: float) -> nn.Parameter:
    return nn.Parameter(scale * torch.randn(*shape))
