"""The corpus as one array of token numbers, and the text that is left out of it for calibration."""

import json
from array import array
from collections.abc import Iterator
from dataclasses import dataclass
from hashlib import blake2b
from pathlib import Path

import numpy as np
from tqdm import tqdm

from paronym.errors import ParonymError
from paronym.storage import Array
from paronym.text.sentences import split_sentences
from paronym.text.tokens import EDGE, TOKEN, spell
from paronym.training.inputs import Inputs, read_lines

# Whole runs of paragraphs are left out, so that an article is seldom on both sides.
RUN_OF_PARAGRAPHS = 100
LEAVE_OUT_EVERY = 25
LEFT_OUT_RUNS = (1, 2)


@dataclass(frozen=True)
class Corpus:
    keys: list[str]
    # Indices into `keys`. A 0, the sentence edge, stands before and after every sentence.
    tokens: Array
    # For each token, whether it begins with a capital.
    capitals: Array
    # For each key, how often it has a capital in the middle of a sentence.
    capitalised: Array
    # The name of each file and where its tokens end.
    files: dict[str, int]


def load_corpus(inputs: Inputs) -> Corpus:
    index = inputs.work / "corpus.json"
    paths = sorted(inputs.corpus.rglob("*.txt*"))
    if not paths:
        raise ParonymError(f"{inputs.corpus}: no .txt or .txt.bz2 files")
    saved = json.loads(index.read_text("utf-8")) if index.exists() else {}
    if saved.get("sizes") != [path.stat().st_size for path in paths]:
        _tokenize(inputs, paths)
        saved = json.loads(index.read_text("utf-8"))
    tokens = np.load(inputs.work / "corpus.npy", mmap_mode="r")
    capitals = np.load(inputs.work / "capitals.npy", mmap_mode="r")
    return Corpus(saved["keys"], tokens, capitals, np.array(saved["capitalised"]), saved["files"])


def left_out_sentences(inputs: Inputs) -> Iterator[tuple[str, str]]:
    """Each sentence that no count and no weight has seen, with the name of its file."""
    for line in read_lines(inputs.work / "left-out.tsv"):
        name, sentence = line.split("\t", 1)
        yield name, sentence


class _Numbering(dict[str, int]):
    """Written token → twice the number of its key, plus one if it has a capital."""

    def __init__(self) -> None:
        self.key_numbers = {EDGE: 0}

    def __missing__(self, written: str) -> int:
        number = self.key_numbers.setdefault(spell(written)[1], len(self.key_numbers))
        self[written] = 2 * number + written[0].isupper()
        return self[written]


def _tokenize(inputs: Inputs, paths: list[Path]) -> None:
    numbering, stream, files = _Numbering(), array("i", [0]), dict[str, int]()
    seen: set[bytes] = set()
    with (inputs.work / "left-out.tsv").open("w", encoding="utf-8") as left_out:
        for path in tqdm(paths, "tokenizing"):
            name = path.name.partition(".")[0]
            for paragraph, sentence in _new_sentences(path, seen):
                if paragraph // RUN_OF_PARAGRAPHS % LEAVE_OUT_EVERY in LEFT_OUT_RUNS:
                    left_out.write(f"{name}\t{sentence}\n")
                else:
                    stream.extend(map(numbering.__getitem__, TOKEN.findall(sentence)))
                    stream.append(0)
            files[name] = len(stream)
    marked = np.frombuffer(stream, np.int32)
    tokens, keys = marked >> 1, list(numbering.key_numbers)
    follows_word = np.array([key.isalpha() or key == "," for key in keys])[tokens[:-1]]
    capitals = np.bincount(tokens[1:][follows_word & (marked[1:] & 1 == 1)], minlength=len(keys))
    np.save(inputs.work / "corpus.npy", tokens)
    np.save(inputs.work / "capitals.npy", (marked & 1).astype(bool))
    sizes = [path.stat().st_size for path in paths]
    index = {"keys": keys, "capitalised": capitals.tolist(), "files": files, "sizes": sizes}
    (inputs.work / "corpus.json").write_text(json.dumps(index, ensure_ascii=False), "utf-8")


def _new_sentences(path: Path, seen: set[bytes]) -> Iterator[tuple[int, str]]:
    """A repeated sentence counts once: boilerplate would pass for usage."""
    for number, paragraph in enumerate(read_lines(path)):
        for start, end in split_sentences(paragraph):
            sentence = paragraph[start:end]
            digest = blake2b(sentence.encode(), digest_size=8).digest()
            if digest not in seen:
                seen.add(digest)
                yield number, sentence
