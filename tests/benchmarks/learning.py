"""What `paronym learn` buys: learn from one half of each text, and check the other.

    python tests/benchmarks/learning.py FOLDER_OF_CLEAN_TEXT [--alternate]

Alarms are counted on the checked halves as they are. Errors are injected into their sentences by
putting a word that is often written by mistake in place of the right one, in the same form.
"""

import argparse
import random
from collections import defaultdict
from dataclasses import replace
from pathlib import Path

from paronym.checker import Checker
from paronym.lexicon.curated import all_confusions
from paronym.morphology.readings import analyzer, readings
from paronym.project.learning import Observations, doubting, observe
from paronym.project.usage_file import format_usage
from paronym.settings import Settings
from paronym.text.normalising import fold
from paronym.text.sentences import split_sentences
from paronym.text.tokens import tokenize

THRESHOLDS = (Settings().threshold, 0.1)
MOST_ERRORS_A_WORD = 10


def halves(folder, alternate):
    for path in sorted(folder.iterdir()):
        paragraphs = path.read_text("utf-8").split("\n\n")
        middle = len(paragraphs) // 2
        if alternate:
            yield "\n\n".join(paragraphs[::2]), "\n\n".join(paragraphs[1::2])
        else:
            yield "\n\n".join(paragraphs[:middle]), "\n\n".join(paragraphs[middle:])


def injected_errors(texts, most):
    """Each is a sentence, where its wrong word starts, and the right word."""
    written_for = defaultdict(list)
    for confusion in all_confusions():
        if not confusion.overlap and confusion.frequency != "rarely":
            written_for[confusion.meant].append(confusion.written)
    chance = random.Random(0)
    by_word = defaultdict(list)
    lines = (line for text in texts for line in text.split("\n"))
    for sentence in (line[start:end] for line in lines for start, end in split_sentences(line)):
        for token in tokenize(sentence):
            reading = readings(token.key)[0]
            if token.text.islower() and reading.lemma in written_for:
                wrong = in_form_of(token.key, chance.choice(written_for[reading.lemma]))
                if wrong and fold(wrong) != token.key:
                    spoiled = sentence[: token.start] + wrong + sentence[token.end :]
                    by_word[reading.lemma].append((spoiled, token.start, token.key))
    errors = [error for same in by_word.values() for error in same[:MOST_ERRORS_A_WORD]]
    return chance.sample(errors, min(most, len(errors)))


def in_form_of(word, lemma):
    tag = analyzer().parse(word)[0].tag
    wanted = {tag.POS, tag.case, tag.number, tag.gender, tag.person, tag.tense, tag.voice, tag.mood}
    forms = (
        it.inflect(wanted - {None})
        for it in analyzer().parse(lemma)
        if fold(it.normal_form) == lemma
    )
    return next((form.word for form in forms if form), None)


def is_caught(checker, sentence, start, right):
    return any(
        finding.start == start and [fold(it.text) for it in finding.replacements[:1]] == [right]
        for finding in checker.check(sentence)
    )


def main():
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("folder", type=Path)
    parser.add_argument("--errors", type=int, default=1000, help="how many to inject at most")
    parser.add_argument("--alternate", action="store_true", help="halve by odd and even paragraphs")
    arguments = parser.parse_args()
    reviewed, new = zip(*halves(arguments.folder, arguments.alternate), strict=True)

    seen, doubter = Observations(), Checker(doubting(Settings()))
    for text in reviewed:
        seen.add(observe(doubter, text, "text"))
    learned = seen.learned()
    errors = injected_errors(new, arguments.errors)

    words = [
        sum(token.is_word for text in half for token in tokenize(text)) for half in (reviewed, new)
    ]
    size = len(format_usage(learned).encode())
    print(f"Learned from {words[0]:,} words: {len(learned):,} counts, {size / 1000:.0f} kB.")
    print(f"Checked {words[1]:,} words and {len(errors):,} injected errors.\n")
    print("| threshold | alarms before | after | errors caught before | after |")
    print("|--:|--:|--:|--:|--:|")
    for threshold in THRESHOLDS:
        before = Settings(threshold=threshold)
        checkers = [Checker(before), Checker(replace(before, learned=learned))]
        alarms = [sum(len(checker.check(text)) for text in new) for checker in checkers]
        caught = [sum(is_caught(checker, *error) for error in errors) for checker in checkers]
        print("|", " | ".join(map(str, [threshold, *alarms, *caught])), "|")


if __name__ == "__main__":
    main()
