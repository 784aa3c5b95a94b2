"""Compares the derivational families with Koziev's links: derivation_agreement.py LEXICON."""

import argparse
from collections import defaultdict
from functools import cache
from itertools import combinations
from pathlib import Path

from paronym.morphology import derivation
from paronym.morphology.readings import analyzer
from paronym.text.normalising import fold
from paronym.training.inputs import Inputs

# Diminutives and cognates are words for another thing, and so is a noun made from a noun.
SAME_MEANING = {"to_noun", "to_infinitive", "to_adjective", "without_sya", "with_sya"}

canonical = cache(derivation.canonical)


def report(name, outcomes):
    print(f"{name:<58}{sum(outcomes) / len(outcomes):7.1%} of {len(outcomes):,}")


def measure(inputs):
    is_known = cache(analyzer().word_is_known)
    agreed, nouns = defaultdict(list), defaultdict(set)
    for word, pos, target, target_pos, link in inputs.table("derivation-koziev"):
        if link not in SAME_MEANING or pos == target_pos == "NOUN":
            continue
        if is_known(word) and is_known(target):
            same = canonical(word) == canonical(target)
            agreed["all"].append(same)
            agreed[f"{pos} → {target_pos}"].append(same)
            if target_pos == "NOUN":
                nouns[word].add(fold(target))
    for name, outcomes in sorted(agreed.items(), key=lambda item: -len(item[1])):
        if len(outcomes) >= 1000:
            report(f"links inside one family, {name}", outcomes)
    is_noun = cache(lambda word: any("NOUN" in tag for tag in analyzer().tag(word)))
    moved = {word for word in nouns if canonical(word) != fold(word) and is_noun(canonical(word))}
    report("words with a noun there that get a noun here", [word in moved for word in nouns])
    report("of those, the noun is one of Koziev's", [canonical(w) in nouns[w] for w in moved])
    pairs = [pair for row in inputs.table("paronyms-printed") for pair in combinations(row, 2)]
    report("printed paronyms kept apart", [canonical(a) != canonical(b) for a, b in pairs])


if __name__ == "__main__":
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("lexicon", type=Path)
    folder = parser.parse_args().lexicon
    measure(Inputs(*[folder] * 6))
