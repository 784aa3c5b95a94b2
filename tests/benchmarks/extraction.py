"""CPU time to find the prose of a long document: the first pass, and again after a keystroke.

python tests/benchmarks/extraction.py FILE... [--format markdown]
"""

import argparse
import random
import statistics
import time
from pathlib import Path

from paronym.markup.registry import extract

KEYSTROKES = 30


def milliseconds(text, format):
    start = time.process_time()
    extract(text, format)
    return (time.process_time() - start) * 1000


def main():
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("files", nargs="+", type=Path, help="joined into one document")
    parser.add_argument("--format", default="text")
    arguments = parser.parse_args()
    text = "\n".join(path.read_text(encoding="utf-8") for path in arguments.files)
    extract("", arguments.format)  # Imports the parser.
    first = milliseconds(text, arguments.format)
    places = random.Random(0)
    again = []
    for _ in range(KEYSTROKES):
        offset = places.randrange(len(text))
        text = f"{text[:offset]}а{text[offset:]}"
        again.append(milliseconds(text, arguments.format))
    print(
        f"{arguments.format}: {len(text):,} characters, first pass {first:.0f} ms, "
        f"after a keystroke {statistics.median(again):.1f} ms (median)"
    )


if __name__ == "__main__":
    main()
