"""How often Russian paragraphs are taken for foreign, and foreign messages for Russian.

python tests/benchmarks/language.py CORPUS [--catalogues FOLDER] [--show N]

CORPUS holds .bz2 files with a paragraph a line. FOLDER holds gettext catalogues, in
LANGUAGE/LC_MESSAGES/*.po at any depth.
"""

import argparse
import bz2
import re
from itertools import islice
from pathlib import Path

from paronym.markup.registry import extract
from paronym.text.language import is_russian

PARAGRAPHS_A_FILE = 1500
LANGUAGES = ("ru", "uk", "be", "bg", "kk", "sr", "mk")
WORD = re.compile("[\u0400-\u04ff]+")


def report(name, paragraphs, expected, show):
    paragraphs = [text for text in paragraphs if len(WORD.findall(text)) >= 3]
    wrong = [text for text in paragraphs if is_russian(text) != expected]
    print(f"{name}: {len(wrong)} wrong of {len(paragraphs)}")
    for text in wrong[:: len(wrong) // show + 1] if show else ():
        print("   ", text[:100])
    return len(wrong), len(paragraphs)


def main():
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("corpus", type=Path)
    parser.add_argument("--catalogues", type=Path)
    parser.add_argument("--skip", type=int, default=0, help="paragraphs at the start of each file")
    parser.add_argument("--show", type=int, default=0, help="examples to print of each")
    arguments = parser.parse_args()
    counts = []
    for path in sorted(arguments.corpus.rglob("*.bz2")):
        with bz2.open(path, "rt", encoding="utf-8") as file:
            lines = islice(file, arguments.skip, arguments.skip + PARAGRAPHS_A_FILE)
            counts.append(report(path.name, map(str.strip, lines), True, arguments.show))
    print("corpus: {} wrong of {}".format(*map(sum, zip(*counts, strict=True))))
    for language in LANGUAGES if arguments.catalogues else ():
        paths = arguments.catalogues.rglob(f"{language}/LC_MESSAGES/*.po")
        texts = (path.read_text(encoding="utf-8") for path in paths)
        messages = {block.text for text in texts for block in extract(text, "po").blocks}
        report(language, sorted(messages), language == "ru", arguments.show * 6)


if __name__ == "__main__":
    main()
