"""How often each paronym rule calls published text wrong, and where.

python tests/benchmarks/paronym_rules.py [--uses N] [--rules FILE.rules]... FILE...

Prints each such place as rule, file, meant word and sentence, and the totals to standard error.
"""

import argparse
import re
import sys
from collections import Counter, defaultdict
from pathlib import Path

from paronym.lexicon.paronym_rules import paronym_verdict, rule_folder
from paronym.morphology.paradigms import paradigms
from paronym.text.normalising import fold
from paronym.text.sentences import split_sentences
from paronym.text.tokens import tokenize
from paronym.training.inputs import read_lines

WORD = re.compile("[а-я]+")


def pairs_by_form(rule_files):
    found = defaultdict(set)
    for pair, (path, _) in rule_folder().places.items():
        if not rule_files or path.name in rule_files:
            for paradigm in paradigms(pair[0]):
                for form in paradigm.forms:
                    found[fold(form.word)].add(pair)
    return found


def uses(path, pairs_of, most):
    """(sentence, tokens, index, pair) for the first uses of each pair's written word."""
    seen, wanted = Counter(), set(pairs_of)

    def is_wanted(text):
        return not wanted.isdisjoint(WORD.findall(text.lower().replace("ё", "е")))

    for line in filter(is_wanted, read_lines(path)):
        for sentence in filter(is_wanted, (line[a:b] for a, b in split_sentences(line))):
            tokens = tokenize(sentence)
            for index, token in enumerate(tokens):
                for pair in pairs_of.get(token.key, ()):
                    seen[pair] += 1
                    if seen[pair] <= most:
                        yield sentence, tokens, index, pair
                if all(seen[pair] >= most for pair in pairs_of.get(token.key, ())):
                    wanted.discard(token.key)


def main():
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("--uses", type=int, default=300, help="of each word, from each file")
    parser.add_argument("--rules", action="append", help="only the rules of this file")
    parser.add_argument("files", nargs="+", type=Path)
    arguments = parser.parse_args()
    pairs_of = pairs_by_form([Path(name).name for name in arguments.rules or ()])
    totals, judged = Counter(), 0
    for path in arguments.files:
        for sentence, tokens, index, pair in uses(path, pairs_of, arguments.uses):
            judged += 1
            verdict = paronym_verdict(tokens, index, *pair)
            if verdict and verdict.wrong:
                start, end = tokens[index].start, tokens[index].end
                marked = f"{sentence[:start]}[{sentence[start:end]}]{sentence[end:]}"
                print(verdict.rule, path.name, pair[1], marked, sep="\t")
                totals[verdict.rule] += 1
    for rule, count in totals.most_common():
        print(f"{count:6} {rule}", file=sys.stderr)
    print(f"{totals.total():6} in {judged} uses", file=sys.stderr)


if __name__ == "__main__":
    main()
