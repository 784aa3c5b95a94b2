"""Our sentence splitter against razdel's, on the sentences of CoNLL-U files joined again.

    python tests/benchmarks/sentences.py FILE.conllu[.bz2]... [--half odd]

Needs `pip install razdel`. Ten sentences in a row make a paragraph. The even paragraphs are for
working on the splitter, and the odd ones for measuring it.
"""

import argparse
import bz2
import re
import time
from collections import Counter
from itertools import accumulate
from pathlib import Path

from razdel import sentenize

from paronym.text import sentences as ours

# Any splitter would need the cut that bounds the work on a sentence, so it is not counted.
ours.LONGEST_SENTENCE = 10**9
SENTENCES_A_PARAGRAPH = 10
SPLITTERS = {
    "paronym": lambda text: [start for start, _ in ours.split_sentences(text)],
    "razdel": lambda text: [sentence.start for sentence in sentenize(text)],
}


def sentences_in(path):
    data = bz2.decompress(path.read_bytes()) if path.suffix == ".bz2" else path.read_bytes()
    for record in data.decode().strip().split("\n\n"):
        if text := re.search(r"^# text = (.*)", record, re.M):
            yield text[1].strip()
        else:
            spaced = " ".join(re.findall(r"^\d+\t([^\t]+)", record, re.M))
            yield re.sub(r" (?=[.,:;!?…)»])|(?<=[(«]) ", "", spaced)


def paragraphs_in(path):
    """Each with the starts of its sentences after the first."""
    sentences = list(sentences_in(path))
    for at in range(0, len(sentences), SENTENCES_A_PARAGRAPH):
        some = sentences[at : at + SENTENCES_A_PARAGRAPH]
        yield " ".join(some), set(accumulate(len(sentence) + 1 for sentence in some[:-1]))


def main():
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("files", nargs="+", type=Path)
    parser.add_argument("--half", choices=["even", "odd"], default="odd")
    arguments = parser.parse_args()
    for path in arguments.files:
        paragraphs = list(paragraphs_in(path))[arguments.half == "odd" :: 2]
        for name, split in SPLITTERS.items():
            counts, began = Counter(), time.process_time()
            for text, starts in paragraphs:
                found = set(split(text)) - {0}
                counts.update(all=len(starts), false=len(found - starts), lost=len(starts - found))
            milliseconds = (time.process_time() - began) * 1000
            print(f"{path.name}\t{name}\t{dict(counts)}\t{milliseconds:.0f} ms")


if __name__ == "__main__":
    main()
