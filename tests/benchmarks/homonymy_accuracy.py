"""Measures `resolve` on the quarter of the tagged-* files that the tagger was not trained on.

python tests/benchmarks/homonymy_accuracy.py LEXICON [--show]
"""

import argparse
import time
from collections import defaultdict
from pathlib import Path

from paronym.morphology.conversions import all_readings
from paronym.morphology.homonym_types import CLASSES, class_of, homonym_type
from paronym.morphology.homonymy import resolve, resolve_word
from paronym.morphology.rules.grammar import case_of
from paronym.morphology.tagger import tagger
from paronym.training.tagging.universal import part_of_speech, tagged_sentences

ANSWERS = {
    "NOUN": "N", "ADJ": "A", "VERB Part": "A", "VERB Fin": "Vf", "ADV": "D",
    "ADJ Short": "Abr", "VERB Short": "Abr", "ADP": "P", "VERB Conv": "G",
}  # fmt: skip
CASES = {"Nom": "nomn", "Gen": "gent", "Dat": "datv", "Acc": "accs", "Ins": "ablt", "Loc": "loct"}
FUNCTION_WORDS = {"NPRO", "Apro", "CONJ", "PRCL"}


def class_answer(options, tag):
    """The annotators' class, if the word is a homonym that can have it and is no function word."""
    answer = ANSWERS.get(part_of_speech(tag))
    if homonym_type(options) and not any(r.grammemes & FUNCTION_WORDS for r in options):
        return answer if answer in {CLASSES.get(r.pos) for r in options} else None
    return None


def form_answer(options, tag):
    """The annotators' case and number, if the word is a noun or adjective with a choice of them."""
    pos, *features = tag.split("|")
    values = dict(feature.partition("=")[::2] for feature in features)
    answer = CASES.get(values.get("Case")), values.get("Number") == "Plur"
    forms = {form_of(reading) for reading in options if case_of(reading)}
    return answer if pos in ("NOUN", "ADJ") and len(forms) > 1 and answer in forms else None


def form_of(reading):
    return case_of(reading), "plur" in reading.grammemes


def scored_class(name):
    """Universal Dependencies has no predicatives: it calls them short adjectives."""
    return "Abr" if name == "Vsp" else name


def taggers_class(tokens, index):
    shares = defaultdict(float)
    for probability, reading in tagger().weigh(tokens, [index])[0]:
        shares[class_of(reading)] += probability
    return max(shares, key=shares.get)


def measure(sentences, rows, show):
    """Adds to each row whether `resolve`, the tagger alone and the first parse were right."""
    for tokens, tags in sentences:
        for index, resolved in enumerate(resolve(tokens)):
            options = all_readings(tokens[index].text.lower()) if resolved else ()
            if answer := form_answer(options, tags[index]):
                alone = max(tagger().weigh(tokens, [index])[0], key=lambda pair: pair[0])[1]
                choices = resolved.reading, alone, options[0]
                rows["case and number"].append([form_of(r) == answer for r in choices])
            if answer := class_answer(options, tags[index]):
                chosen = class_of(resolved.reading)
                choices = chosen, taggers_class(tokens, index), class_of(options[0])
                hits = [scored_class(choice) == answer for choice in choices]
                band = next(low for low in (0.99, 0.9, 0.7, 0.5) if resolved.probability >= low)
                rule = f"rule {resolved.homonym} {resolved.rule}" if resolved.rule else "no rule"
                for name in ("all", f"type {resolved.homonym}", rule, f"probability from {band}"):
                    rows[name].append(hits)
                if show and not hits[0]:
                    words = [f"[{t.text}]" if t is tokens[index] else t.text for t in tokens]
                    around = " ".join(words[max(0, index - 5) : index + 6])
                    print(f"{rule}\t{answer}, not {chosen} {resolved.probability:.2f}\t{around}")


def report(rows):
    print(f"{'':44}{'n':>6}{'resolve':>9}{'tagger':>9}{'first':>9}")
    for name, hits in sorted(rows.items()):
        shares = (100 * sum(column) / len(hits) for column in zip(*hits, strict=True))
        print(f"{name:44}{len(hits):6}" + "".join(f"{share:9.1f}" for share in shares))


def report_speed(sentences):
    """On few enough sentences for their words to stay in the caches."""
    sample = [sentence.tokens for sentence in sentences[:: len(sentences) // 400 + 1]]
    words = [(tokens, i) for tokens in sample for i, token in enumerate(tokens) if token.is_word]
    for tokens in sample:
        resolve(tokens)
    started = time.process_time()
    count = sum(len(resolve(tokens)) for tokens in sample)
    between = time.process_time()
    for tokens, index in words:
        resolve_word(tokens, index)
    print(f"resolve: {1e6 * (between - started) / count:.0f} µs a token")
    print(f"resolve_word: {1e6 * (time.process_time() - between) / len(words):.0f} µs a word")


def main():
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("lexicon", type=Path)
    parser.add_argument("--show", action="store_true", help="list the wrong parts of speech")
    arguments = parser.parse_args()
    sentences, rows = tagged_sentences(arguments.lexicon, held_out=True), defaultdict(list)
    measure(sentences, rows, arguments.show)
    report(rows)
    report_speed(sentences)


if __name__ == "__main__":
    main()
