"""Runs the formats over real documents: crashes, false spans, and prose that is passed over.

    python tests/benchmarks/real_documents.py FOLDER... [--most 300]

Installed packages carry documents in English, so the commonest English words are put into
Cyrillic. In reStructuredText, which has a parser that runs directives, it also counts how many of
the marked words in Docutils' own paragraphs and titles are in our prose.
"""

import argparse
import random
import re
from collections import Counter
from itertools import count
from pathlib import Path

from docutils import nodes
from docutils.core import publish_doctree

from paronym.markup.registry import extract, format_of

FORMATS = ("asciidoc", "html", "latex", "markdown", "mdx", "po", "rst", "typst")
LARGEST_FILE = 60_000
COMMON_WORD = re.compile(r"(?<!\S)(?:the|and|that|The|This)(?= \w)")
MARKED_WORD = re.compile(r"\b[ВКа-я]{3,4}\b")
LETTERS = "абвгдежзийклмнопрстуфхцчшщъыьэюя"
QUIET = {"report_level": 5, "halt_level": 5, "file_insertion_enabled": False, "raw_enabled": False}


def russified(text):
    """Each word keeps its length, and is told from its neighbours by its number."""
    numbers = count()

    def mark(word):
        number = next(numbers)
        digits = "".join(LETTERS[number // len(LETTERS) ** at % len(LETTERS)] for at in range(4))
        return ("В" + digits if word[0].istitle() else digits)[: len(word[0])]

    return COMMON_WORD.sub(mark, text)


def words_for_docutils(text):
    for leaf in publish_doctree(text, settings_overrides=QUIET).findall(nodes.Text):
        is_message = isinstance(leaf.parent.parent, nodes.system_message)
        if isinstance(leaf.parent, nodes.paragraph | nodes.title) and not is_message:
            yield from MARKED_WORD.findall(leaf)


def measure(path, format):
    text = russified(path.read_text("utf-8", errors="replace"))
    try:
        blocks = extract(text, format).blocks
    except Exception as error:
        print(f"{path}: {error!r}")
        return Counter(files=1, crashes=1)
    words = [(block, word) for block in blocks for word in MARKED_WORD.finditer(block.text)]
    false = [word for block, word in words if text[slice(*block.span(*word.span()))] != word[0]]
    counts = Counter(files=1, crashes=0, words=len(words), false_spans=len(false))
    if format == "rst":
        expected = set(words_for_docutils(text))
        missed = expected - {word[0] for _, word in words}
        counts.update(in_docutils=len(expected), missed=len(missed))
        if missed:
            print(f"{path}: passed over {sorted(missed)[:3]}")
    return counts


def main():
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("folders", nargs="+", type=Path)
    parser.add_argument("--most", type=int, default=300, help="files of each format")
    arguments = parser.parse_args()
    paths = sorted(path for folder in arguments.folders for path in folder.rglob("*.*"))
    random.Random(0).shuffle(paths)
    totals = {format: Counter() for format in FORMATS}
    for path in paths:
        total = totals.get(format := format_of(path.name))
        is_wanted = total is not None and total["files"] < arguments.most
        if is_wanted and path.is_file() and path.stat().st_size < LARGEST_FILE:
            total.update(measure(path, format))
    for format, total in totals.items():
        print(format, dict(total))


if __name__ == "__main__":
    main()
