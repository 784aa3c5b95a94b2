"""How often the code page of a few words is guessed right, guessed wrong, or left in doubt.

python tests/benchmarks/code_pages.py FILE...
"""

import random
import re
import sys
from collections import Counter
from itertools import product
from pathlib import Path

from paronym.errors import DocumentError
from paronym.text.decoding import decode

PHRASES = 500


def outcome(text, encoding):
    try:
        return "right" if decode(text.encode(encoding)).text == text else "wrong"
    except DocumentError:
        return "in doubt"


def main():
    text = " ".join(Path(name).read_text(encoding="utf-8") for name in sys.argv[1:])
    words = re.findall("[А-яЁё]+[.,]?", text)
    starts = random.Random(0).sample(range(len(words)), PHRASES)
    for length in (1, 3, 6):
        phrases = [" ".join(words[start : start + length]) for start in starts]
        cases = product((*phrases, *map(str.upper, phrases)), ("cp1251", "koi8-r", "cp866"))
        print(f"{length} words:", dict(Counter(outcome(*case) for case in cases)))


if __name__ == "__main__":
    main()
