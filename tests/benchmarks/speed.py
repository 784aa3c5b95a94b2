"""`paronym check` on a book, as a whole process, against two yardsticks and on ten times the text.

    python tests/benchmarks/speed.py FOLDER

The *.txt files in the folder are joined into one. Needs Unix and `pip install pylat-ru`.
"""

import os
import random
import re
import subprocess
import sys
import time
from pathlib import Path
from tempfile import TemporaryDirectory

from pylat_ru import LanguageToolRU

WORD = "[А-Яа-яЁё]+(?:-[А-Яа-яЁё]+)*"
PARSE_EACH_WORD = f"""
import pathlib, pymorphy3, re, sys
parse = pymorphy3.MorphAnalyzer().parse
for word in re.findall({WORD!r}, pathlib.Path(sys.argv[1]).read_text("utf-8")):
    parse(word)
"""
CHECK = ["-m", "paronym", "check", "--format", "json"]
SAMPLE_PARAGRAPHS = 60


def run(arguments, text):
    """Seconds, and peak megabytes."""
    with TemporaryDirectory() as folder:
        path = Path(folder) / "book.txt"
        path.write_text(text, "utf-8")
        start = time.perf_counter()
        process = subprocess.Popen([sys.executable, *arguments, path], stdout=subprocess.DEVNULL)
        _, status, usage = os.wait4(process.pid, 0)
        assert os.waitstatus_to_exitcode(status) in (0, 1)
        return time.perf_counter() - start, usage.ru_maxrss / 1024


def pylat_words_a_second(book):
    sample = random.Random(0).sample(book.split("\n\n"), SAMPLE_PARAGRAPHS)
    tool = LanguageToolRU()
    tool.check("Словари загружены.")
    start = time.perf_counter()
    for paragraph in sample:
        tool.check(paragraph)
    return len(re.findall(WORD, " ".join(sample))) / (time.perf_counter() - start)


def tenfold(book):
    """Every sentence of every copy differs, so that the cache of sentences gains nothing."""
    return "\n\n".join(
        book.replace(". ", f" {copy}. ").replace(".\n", f" {copy}.\n") for copy in range(10)
    )


def main():
    book = "\n\n".join(path.read_text("utf-8") for path in sorted(Path(sys.argv[1]).glob("*.txt")))
    words = re.findall(WORD, book)
    seconds, memory = run(CHECK, book)
    parsing, _ = run(["-c", PARSE_EACH_WORD], book)
    print(f"{len(words):,} words: {seconds:.1f} s, {memory:.0f} MB, {len(words) / seconds:,.0f}/s")
    print(f"pymorphy3 parsing each word: {parsing:.1f} s; we take {seconds / parsing:.2f} of that")
    line = " ".join(words)
    for name, text in [
        ("ten times the text", tenfold(book)),
        ("one line with no punctuation", line),
        (
            "ten times that line",
            " ".join(line.replace(" и ", f" {copy} ") for copy in range(10)),
        ),
    ]:
        print("{}: {:.1f} s, {:.0f} MB".format(name, *run(CHECK, text)), flush=True)
    # Last, because a child's peak memory is never reported as less than its parent's.
    pylat = pylat_words_a_second(book)
    print(f"pylat-ru: {pylat:.0f} words/s; we do {len(words) / seconds / pylat:.0f}× that")


if __name__ == "__main__":
    main()
