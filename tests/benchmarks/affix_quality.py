"""Measures the segmenter and the dictionary of affix paronyms: affix_quality.py LEXICON."""

import argparse
import re
import time
import zlib
from collections import defaultdict
from dataclasses import fields
from functools import cache
from itertools import combinations
from pathlib import Path

from paronym.lexicon.affixes import affix_dictionary, affix_paronyms
from paronym.morphology import morphemes
from paronym.morphology.readings import readings
from paronym.storage import COMPILED, read_arrays
from paronym.text.normalising import fold
from paronym.training.inputs import Inputs
from paronym.training.segmenter import read_segmented

GENDERS = {"masc", "femn", "neut", "ms-f"}


def measure_segmenter(inputs, split):
    gold = read_segmented(inputs, f"tikhonov-{split}")
    # A row that cannot be read counts as a wrong word.
    total = len({fold(row[0]) for row in inputs.table(f"morphemes-tikhonov-{split}")})
    found = morphemes.Segmenter(read_arrays(COMPILED / morphemes.FILE_NAME)).segment(list(gold))
    right = sum(parts == wanted for parts, wanted in zip(found, gold.values(), strict=True))
    print(f"{split} words wholly right: {right / total:.1%} of {total:,}")


@cache
def classes(word):
    """Part of speech, gender and reflexivity by pymorphy3, which guesses at unknown words."""
    found = set()
    for reading in readings(word):
        marks = reading.grammemes
        if reading.pos == "NOUN" and "nomn" in marks:
            found |= {"plural"} if "plur" in marks else marks & GENDERS
        elif reading.pos in ("ADJF", "PRTF") and "nomn" in marks:
            found.add(("adjective", word.endswith("ся")))
        elif reading.pos in ("INFN", "ADVB"):
            found.add((reading.pos, word.endswith(("ся", "сь"))))
    return found


def measure_recall(inputs):
    """In two halves, with words that begin alike in one. Look only at the first one's misses."""
    halves = set(), set()
    for row in inputs.table("paronyms-printed"):
        words = sorted(set(map(fold, row)))
        halves[zlib.crc32(words[0][:4].encode()) % 2].update(
            (one, other) for one, other in combinations(words, 2) if classes(one) & classes(other)
        )
    for name, pairs in ("studied", halves[0]), ("held-out", halves[1] - halves[0]):
        held = sum(any(p.word == other for p in affix_paronyms(one)) for one, other in pairs)
        print(f"printed pairs held, {name} half: {held / len(pairs):.1%} of {len(pairs):,}")


def measure_precision(inputs, entries):
    spellings = defaultdict(set)
    for row in inputs.table("root-allomorphs"):
        for root in row:
            spellings[root].update(row)
    roots = defaultdict(set)
    for word, root in inputs.table("roots"):
        roots[fold(word)] |= spellings[root] | {root}
    # Homonymous roots differ by a superscript.
    letters = {w: {re.sub("[^а-я]", "", fold(root)) for root in own} for w, own in roots.items()}
    pairs = [
        (word, paronym.word)
        for word in entries.keys() & roots.keys()
        for paronym in entries[word]
        if word < paronym.word and paronym.word in roots
    ]
    for name, table in ("one root", roots), ("one root or homonymous roots", letters):
        right = sum(not table[one].isdisjoint(table[other]) for one, other in pairs)
        print(f"pairs with {name}: {right / len(pairs):.1%} of {len(pairs):,}")


def read_entries():
    start = time.process_time()
    headwords = affix_dictionary().headwords
    print(f"loading: {(time.process_time() - start) * 1e3:.1f} ms")
    words = list(headwords)
    start = time.process_time()
    total = sum(len(affix_paronyms(word)) for word in words)
    print(f"a look-up: {(time.process_time() - start) / len(words) * 1e6:.0f} µs")
    print(f"entries: {len(words):,}, with {total:,} paronyms")
    return {word: affix_paronyms(word) for word in words}


if __name__ == "__main__":
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("lexicon", type=Path)
    parser.add_argument("--split", choices=["valid", "test"], default="test")
    arguments = parser.parse_args()
    inputs = Inputs(*[arguments.lexicon] * len(fields(Inputs)))
    measure_precision(inputs, read_entries())
    measure_recall(inputs)
    measure_segmenter(inputs, arguments.split)
