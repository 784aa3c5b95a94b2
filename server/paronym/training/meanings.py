"""How close two headwords are in meaning, by Navec's word vectors."""

from collections.abc import Iterable

import numpy as np
from navec import Navec

from paronym.storage import Array
from paronym.training.headwords import Headword
from paronym.training.inputs import Inputs


class Meanings:
    def __init__(self, inputs: Inputs) -> None:
        self._navec = Navec.load(min((inputs.natasha / "emb").glob("navec_*.tar")))
        self._vectors: dict[tuple[str, str], Array | None] = {}

    def closeness(self, first: Headword, second: Headword) -> float | None:
        """The cosine of two words, or None if either is too rare to have a vector."""
        one, other = self.vector(first), self.vector(second)
        return None if one is None or other is None else float(one @ other)

    def vector(self, word: Headword) -> Array | None:
        key = word.text, word.kind
        if key not in self._vectors:
            self._vectors[key] = self._mean(word.forms)
        return self._vectors[key]

    def _mean(self, forms: Iterable[str]) -> Array | None:
        found = [self._navec[form] for form in forms if form in self._navec]
        if not found:
            return None
        total = np.sum(found, axis=0)
        return np.asarray(total / np.linalg.norm(total))
