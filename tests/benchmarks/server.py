"""How fast and how small the language server is on a book. Linux only: it reads /proc.

    python tests/benchmarks/server.py FOLDER [--edits 10000] [--cpu]

The *.txt files in the folder are joined into one document. The two sides of each ratio are
measured in turn, so that a change in the machine's speed falls on both.
"""

import argparse
import ctypes
import random
import re
import statistics
import subprocess
import sys
import time
from itertools import islice
from pathlib import Path
from tempfile import TemporaryDirectory

sys.path.insert(0, str(Path(__file__).parents[1]))

from lsp_client import PUSHES, Client

URI = "untitled:book.txt"
ERROR = "Он одел пальто.\n\n"
PAGE_CHARACTERS = 3_000
WORDS_ON_A_PAGE = 15
IDLE_SECONDS = 10
ONLY_IMPORTS = """
import numpy, pygls.lsp.server, pymorphy3
pymorphy3.MorphAnalyzer()
print(flush=True)
input()
"""


def main():
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("folder", type=Path)
    parser.add_argument("--edits", type=int, default=10_000)
    parser.add_argument("--starts", type=int, default=15)
    parser.add_argument("--cpu", action="store_true", help="CPU time, for a busy machine")
    arguments = parser.parse_args()
    texts = [file.read_text("utf-8") for file in sorted(arguments.folder.rglob("*.txt"))]
    if not texts:
        parser.error(f"there are no *.txt files in {arguments.folder}")
    book = ERROR + "\n\n".join(texts)
    report("words", len(book.split()), "")
    clock = cpu_clock if arguments.cpu else wall_clock

    with TemporaryDirectory() as home:
        if arguments.starts:
            compare_starts(home, book, arguments.starts, clock)
        with Client(home) as client, Client(home) as page_client:
            open_book(client, book, clock)
            compare_keystrokes(client, page_client, book, arguments.edits, clock)
            report("peak memory", memory(client, "VmHWM"), "MB")
            before = cpu_clock(client.process)
            time.sleep(IDLE_SECONDS)
            report(f"CPU in {IDLE_SECONDS} idle seconds", cpu_clock(client.process) - before, "ms")


def compare_starts(home, book, count, clock):
    rounds = [
        (only_imports(clock), *(first_underline(home, text, clock) for text in (ERROR, book)))
        for _ in range(count)
    ]
    imports, *starts = map(statistics.median, zip(*rounds, strict=True))
    report("only the imports and pymorphy3's dictionary", imports, "ms")
    for name, start in zip(("one line", "the book"), starts, strict=True):
        report(f"start to first underline, {name}", start, "ms")
        report("  against the imports", start / imports, "×")


def only_imports(clock):
    start, pipe = clock(None), subprocess.PIPE
    with subprocess.Popen([sys.executable, "-c", ONLY_IMPORTS], stdin=pipe, stdout=pipe) as process:
        assert process.stdout.readline()
        elapsed = clock(process) - start
        process.communicate(b"\n")
    return elapsed


def first_underline(home, text, clock):
    start = clock(None)
    with Client(home) as client:
        client.open(URI, text)
        client.wait_for(PUSHES, lambda params: params["diagnostics"])
        return clock(client.process) - start


def open_book(client, book, clock):
    client.diagnostics(client.open(URI, ERROR))
    client.close(URI)
    start = clock(client.process)
    client.open(URI, book)
    # Fix-all is answered when the check is complete.
    fix_all = client.ask_actions(URI, "одел", only=["source.fixAll"])
    client.diagnostics(URI)
    asked = clock(client.process)
    assert client.hover(URI, "одел")
    report("hover during the first check", clock(client.process) - asked, "ms")
    client.answer_to(fix_all, patience=600)
    report("the first check", clock(client.process) - start, "ms")
    report("memory after it", memory(client, "VmRSS"), "MB")


def compare_keystrokes(client, page_client, book, count, clock):
    """A second server has only the page that is being typed on, and gets the same keys."""
    in_book, on_page, open_page = [], [], None
    for page, top, line, column, letter in islice(keystrokes(book), count):
        if page is not open_page:
            page_client.diagnostics(page_client.open(URI, open_page := page))
        in_book.append(press(client, line, column, letter, clock))
        on_page.append(press(page_client, line - top, column, letter, clock))
        if len(in_book) in (count // 10, count // 2, count):
            report(f"memory after {len(in_book)} keystrokes", memory(client, "VmRSS"), "MB")
    for name, statistic in ("median", statistics.median), ("95th percentile", percentile_95):
        report(f"a keystroke in the book, {name}", statistic(in_book), "ms")
        report("  in a one-page file", statistic(on_page), "ms")
        report("  the book against the page", statistic(in_book) / statistic(on_page), "×")


def press(client, line, column, letter, clock):
    client.unread.clear()
    cursor = {"line": line, "character": column}
    start = clock(client.process)
    client.change(URI, [{"range": {"start": cursor, "end": cursor}, "text": letter}])
    client.diagnostics(URI)
    return clock(client.process) - start


def keystrokes(book):
    """Words of the book typed a letter at a time, each before a random word of a random page."""
    chance = random.Random(0)
    words = re.findall("[а-я]+ ", book)
    lines = book.split("\n")
    while True:
        top = bottom = chance.randrange(len(lines))
        while bottom < len(lines) and sum(map(len, lines[top:bottom])) < PAGE_CHARACTERS:
            bottom += 1
        page = "\n".join(lines[top:bottom])
        numbers = [number for number in range(top, bottom) if " " in lines[number]]
        for number in chance.choices(numbers, k=WORDS_ON_A_PAGE) if numbers else ():
            line, word = lines[number], chance.choice(words)
            at = chance.choice([space.end() for space in re.finditer(" ", line)])
            lines[number] = line[:at] + word + line[at:]
            for column, letter in enumerate(word, len(line[:at].encode("utf-16-le")) // 2):
                yield page, top, number, column, letter


def percentile_95(times):
    return statistics.quantiles(times, n=20)[-1]


def memory(client, field):
    status = Path(f"/proc/{client.process.pid}/status").read_text()
    return int(re.search(rf"{field}:\s*(\d+)", status)[1]) / 1024


def wall_clock(process):
    return time.perf_counter() * 1000


def cpu_clock(process):
    """In milliseconds, as `wall_clock`. None is a process that has not started yet."""
    if process is None:
        return 0
    clock = ctypes.c_int()
    assert ctypes.CDLL(None).clock_getcpuclockid(process.pid, ctypes.byref(clock)) == 0
    return time.clock_gettime(clock.value) * 1000


def report(name, value, unit):
    digits = {"×": 2, "ms": 1}.get(unit, 0)
    print(f"{name:<48}{value:>10,.{digits}f} {unit}", flush=True)


if __name__ == "__main__":
    main()
