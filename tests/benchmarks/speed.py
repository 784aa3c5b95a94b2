"""`paronym check` on a book, as a whole process, against pymorphy3 parsing each of its words.

    python tests/benchmarks/speed.py FOLDER [--rounds 5] [--scaling] [--pylat] [--cpu]

The *.txt files in the folder are joined into one. Needs Linux.
"""

import argparse
import os
import random
import re
import statistics
import subprocess
import sys
import time
from functools import partial
from pathlib import Path
from tempfile import TemporaryDirectory

WORD = "[А-Яа-яЁё]+(?:-[А-Яа-яЁё]+)*"
PARSE_EACH_WORD = f"""
import pathlib, pymorphy3, re, sys
parse = pymorphy3.MorphAnalyzer().parse
for word in re.findall({WORD!r}, pathlib.Path(sys.argv[1]).read_text("utf-8")):
    parse(word)
"""
CHECK = ["-m", "paronym", "check", "--format", "json"]
SAMPLE_PARAGRAPHS = 60


def run(arguments, text, cpu, cores=None):
    """Seconds, and the peak megabytes of the largest process."""
    confine = partial(os.sched_setaffinity, 0, cores) if cores else None
    with TemporaryDirectory() as folder:
        path = Path(folder) / "book.txt"
        path.write_text(text, "utf-8")
        start = time.perf_counter()
        command = [sys.executable, *arguments, path]
        process = subprocess.Popen(command, stdout=subprocess.DEVNULL, preexec_fn=confine)
        _, status, usage = os.wait4(process.pid, 0)
        assert os.waitstatus_to_exitcode(status) in (0, 1)
        seconds = usage.ru_utime + usage.ru_stime if cpu else time.perf_counter() - start
        return seconds, usage.ru_maxrss / 1024


def report_check(book, rounds, cpu):
    """The sides take turns, so that a change in the machine's speed falls on all."""
    cores = sorted(os.sched_getaffinity(0))
    sides = {
        "pymorphy3 parsing each word": (["-c", PARSE_EACH_WORD], cores),
        "paronym check on all cores": (CHECK, cores),
        "paronym check on one core": (CHECK, cores[:1]),
    }
    runs = [[run(what, book, cpu, where) for what, where in sides.values()] for _ in range(rounds)]
    for side, name in enumerate(sides):
        seconds, memory = zip(*(each[side] for each in runs), strict=True)
        ratios = sorted(each[side][0] / each[0][0] for each in runs)
        spread = f", {statistics.median(ratios):.2f}× ({ratios[0]:.2f}–{ratios[-1]:.2f})"
        print(f"{name}: {statistics.median(seconds):.1f} s, {max(memory):.0f} MB", end="")
        print(spread if side else "", flush=True)
    return statistics.median(each[-1][0] for each in runs)


def pylat_words_a_second(book):
    from pylat_ru import LanguageToolRU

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


def report_scaling(book, cpu):
    line = " ".join(re.findall(WORD, book))
    long_line = " ".join(line.replace(" и ", f" {copy} ") for copy in range(10))
    for name, text in [
        ("ten times the text", tenfold(book)),
        ("one line with no punctuation", line),
        ("ten times that line", long_line),
    ]:
        print("{}: {:.1f} s, {:.0f} MB".format(name, *run(CHECK, text, cpu)), flush=True)


def main():
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("folder", type=Path)
    parser.add_argument("--rounds", type=int, default=5, help="the figures are their medians")
    parser.add_argument("--scaling", action="store_true", help="also ten times the text; one line")
    parser.add_argument("--pylat", action="store_true", help="also against pylat-ru, if installed")
    parser.add_argument("--cpu", action="store_true", help="CPU time, for a busy machine")
    arguments = parser.parse_args()
    book = "\n\n".join(path.read_text("utf-8") for path in sorted(arguments.folder.rglob("*.txt")))
    if not (words := len(re.findall(WORD, book))):
        parser.error(f"there are no *.txt files with Russian words in {arguments.folder}")
    print(f"{words:,} words")
    seconds = report_check(book, arguments.rounds, arguments.cpu)
    if arguments.scaling:
        report_scaling(book, arguments.cpu)
    # Last, because a child's peak memory is never reported as less than its parent's.
    if arguments.pylat:
        pylat = pylat_words_a_second(book)
        print(f"pylat-ru: {pylat:.0f} words/s; one core does {words / seconds / pylat:.0f}× that")


if __name__ == "__main__":
    main()
