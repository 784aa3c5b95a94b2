"""How often the `spelling` rule's first fix is right, on typos injected into clean text.

    python tests/benchmarks/spelling.py FOLDER_OF_CLEAN_TEXT

One word of a sentence gets one slip, of a class drawn by Litvinov's shares. Places and letters are
drawn evenly, as in the paper, so the keyboard model gets no help from the test.
"""

import random
import sys
from pathlib import Path

from paronym import Checker, Settings
from paronym.lexicon.spelling import corrections, is_dictionary_word
from paronym.scoring.error_model.slips import CLASS_SHARES
from paronym.text.normalising import fold
from paronym.text.sentences import split_sentences
from paronym.text.tokens import tokenize

ALPHABET = "абвгдежзийклмнопрстуфхцчшщъыьэюя"
CASES = 3000


def slip(word, chance):
    (kind,) = chance.choices(list(CLASS_SHARES), list(CLASS_SHARES.values()))
    at = chance.randrange(len(word) + {"insertion": 1, "swap": -1}.get(kind, 0))
    head, rest = word[:at], word[at:]
    if kind == "swap":
        return head + rest[1] + rest[0] + rest[2:]
    letter = "" if kind == "omission" else chance.choice(ALPHABET)
    return head + letter + (rest if kind == "insertion" else rest[1:])


def non_words(folder, chance):
    """Each is a sentence, where its typo starts, the typo, and the right word."""
    lines = [
        line for path in sorted(folder.iterdir()) for line in path.read_text("utf-8").split("\n")
    ]
    sentences = [line[start:end] for line in lines for start, end in split_sentences(line)]
    for sentence in chance.sample(sentences, CASES):
        words = [it for it in tokenize(sentence) if it.text.islower() and len(it.key) > 1]
        if words := [it for it in words if it.is_word and is_dictionary_word(it.key)]:
            start, end, _, right = chance.choice(words)
            if not is_dictionary_word(typo := slip(right, chance)):
                yield sentence[:start] + typo + sentence[end:], start, typo, right


def main():
    cases = list(non_words(Path(sys.argv[1]), random.Random(0)))
    checker = Checker(Settings(rules={"spelling": "on"}))
    # One pass over them all is faster, and the checker remembers each sentence.
    checker.check("\n\n".join(case[0] for case in cases))
    ranked, uniform = [], []
    for sentence, start, typo, right in cases:
        for finding in checker.check(sentence):
            if finding.start == start and finding.replacements:
                ranked.append(fold(finding.replacements[0].text) == right)
                options = corrections(typo)
                uniform.append((right in options) / max(len(options), 1))
    print(f"{len(cases)} non-words, {len(ranked)} flagged")
    print(f"first fix right: {sum(ranked) / len(ranked):.1%}")
    print(f"uniform choice: {sum(uniform) / len(uniform):.1%}")


if __name__ == "__main__":
    main()
