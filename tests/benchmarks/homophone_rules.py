"""How often each homophone rule calls published text wrong, and where.

python tests/benchmarks/homophone_rules.py [--words N] FILE...

Prints each such place as rule, file, replacement and sentence, and the totals to standard error.
"""

import argparse
import sys
from collections import Counter
from pathlib import Path

from paronym.lexicon.homophone_rules import verdict
from paronym.lexicon.homophones import sound_alikes
from paronym.lexicon.vocabulary import vocabulary
from paronym.text.sentences import split_sentences
from paronym.text.tokens import tokenize
from paronym.training.inputs import read_lines


def sentences(path, most_words):
    words = 0
    for line in read_lines(path):
        yield from (line[start:end] for start, end in split_sentences(line))
        words += line.count(" ") + 1
        if words >= most_words:
            return


def main():
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("--words", type=int, default=300_000, help="to read from each file")
    parser.add_argument("files", nargs="+", type=Path)
    arguments = parser.parse_args()
    is_word, totals, words = vocabulary().is_word, Counter(), 0
    for path in arguments.files:
        for sentence in sentences(path, arguments.words):
            tokens = tokenize(sentence)
            words += sum(token.is_word for token in tokens)
            for found in sound_alikes([token.key for token in tokens], is_word):
                judged = verdict(tokens, found)
                if judged and judged.wrong:
                    start, end = (
                        tokens[found.index].start,
                        tokens[found.index + found.length - 1].end,
                    )
                    marked = f"{sentence[:start]}[{sentence[start:end]}]{sentence[end:]}"
                    print(judged.rule, path.name, found.replacement, marked, sep="\t")
                    totals[judged.rule] += 1
    for rule, count in totals.most_common():
        print(f"{count:6} {rule}", file=sys.stderr)
    print(f"{totals.total():6} in {words} words", file=sys.stderr)


if __name__ == "__main__":
    main()
