"""What `--fix` would change in the text that a dictionary build left out.

    python tests/benchmarks/fixes.py WORK [PART PARTS]

It prints each change in its sentence, to be read. PART of PARTS takes a share of the text.
"""

import sys
from bisect import bisect
from itertools import accumulate
from pathlib import Path

from paronym import Checker, Settings
from paronym.project.fixes import safe_fixes
from paronym.text.tokens import tokenize

SENTENCES_IN_DOCUMENT = 2000
# Only these rules have fixes that are applied unseen.
SETTINGS = Settings(rules={"typo": "off"})


def main():
    part, parts = map(int, sys.argv[2:] or (0, 1))
    lines = (Path(sys.argv[1]) / "left-out.tsv").read_text("utf-8").split("\n")[:-1]
    rows, words = [line.split("\t", 1) for line in lines], 0
    for first in range(0, len(rows), SENTENCES_IN_DOCUMENT)[part::parts]:
        files, sentences = zip(*rows[first : first + SENTENCES_IN_DOCUMENT], strict=True)
        text, ends = "\n\n".join(sentences), list(accumulate(len(it) + 2 for it in sentences))
        words += sum(token.is_word for token in tokenize(text))
        for edit, *_ in safe_fixes(Checker(SETTINGS).check(text)):
            before = text[max(0, edit.start - 60) : edit.start].rpartition("\n")[2]
            after = text[edit.end : edit.end + 50].partition("\n")[0]
            change = f"[{text[edit.start : edit.end]}→{edit.text}]"
            print(f"{files[bisect(ends, edit.start)]}\t{before}{change}{after}", flush=True)
    print(f"{words} words", file=sys.stderr)


if __name__ == "__main__":
    main()
