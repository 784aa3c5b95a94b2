"""How fast and how small the language server is on a book. Linux only: it reads /proc.

    python tests/benchmarks/server.py FOLDER [--edits 10000]

The *.txt files in the folder are joined into one document.
"""

import argparse
import os
import random
import re
import statistics
import sys
import time
from pathlib import Path
from tempfile import TemporaryDirectory

sys.path.insert(0, str(Path(__file__).parents[1]))

from lsp_client import PUSHES, Client

URI = "untitled:book.txt"
ERROR = "Он одел пальто.\n\n"
IDLE_SECONDS = 10


def main():
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("folder", type=Path)
    parser.add_argument("--edits", type=int, default=10_000)
    parser.add_argument("--starts", type=int, default=5)
    arguments = parser.parse_args()
    texts = [file.read_text("utf-8") for file in sorted(arguments.folder.rglob("*.txt"))]
    if not texts:
        parser.error(f"there are no *.txt files in {arguments.folder}")
    book = ERROR + "\n\n".join(texts)
    report("words", len(book.split()), "")

    with TemporaryDirectory() as home:
        for name, text in ("one line", ERROR), ("the book", book):
            times = [first_underline(home, text) for _ in range(arguments.starts)]
            report(f"start to first underline, {name}, median", statistics.median(times), "ms")
        with Client(home) as client:
            open_book(client, book)
            edit_book(client, book, arguments.edits)
            report("peak memory", memory(client, "VmHWM"), "MB")
            before = cpu_milliseconds(client)
            time.sleep(IDLE_SECONDS)
            report(f"CPU in {IDLE_SECONDS} idle seconds", cpu_milliseconds(client) - before, "ms")


def first_underline(home, text):
    start = time.perf_counter()
    with Client(home) as client:
        client.open(URI, text)
        client.wait_for(PUSHES, lambda params: params["diagnostics"])
        return since(start)


def open_book(client, book):
    client.diagnostics(client.open(URI, ERROR))
    client.close(URI)
    start = time.perf_counter()
    client.open(URI, book)
    # Fix-all is answered when the check is complete.
    fix_all = client.ask_actions(URI, "одел", only=["source.fixAll"])
    client.diagnostics(URI)
    asked = time.perf_counter()
    assert client.hover(URI, "одел")
    report("hover during the first check", since(asked), "ms")
    client.answer_to(fix_all)
    report("the first check", since(start), "ms")
    report("memory after it", memory(client, "VmRSS"), "MB")


def edit_book(client, book, count):
    times = []
    for number, change in zip(range(1, count + 1), keystrokes(book), strict=False):
        client.unread.clear()
        start = time.perf_counter()
        client.change(URI, [change])
        client.diagnostics(URI)
        times.append(since(start))
        if number in (count // 10, count // 2, count):
            report(f"memory after {number} edits", memory(client, "VmRSS"), "MB")
    report("edit to diagnostics, median", statistics.median(times), "ms")
    report("edit to diagnostics, 95th percentile", statistics.quantiles(times, n=20)[-1], "ms")


def keystrokes(book):
    """Words of the book typed a letter at a time, each at the start of a random word."""
    chance = random.Random(0)
    words = re.findall("[а-я]+ ", book)
    lines = book.split("\n")
    numbers = [number for number, line in enumerate(lines) if " " in line]
    while True:
        number, word = chance.choice(numbers), chance.choice(words)
        line = lines[number]
        at = chance.choice([space.end() for space in re.finditer(" ", line)])
        lines[number] = line[:at] + word + line[at:]
        for column, letter in enumerate(word, len(line[:at].encode("utf-16-le")) // 2):
            cursor = {"line": number, "character": column}
            yield {"range": {"start": cursor, "end": cursor}, "text": letter}


def memory(client, field):
    status = Path(f"/proc/{client.process.pid}/status").read_text()
    return int(re.search(rf"{field}:\s*(\d+)", status)[1]) / 1024


def cpu_milliseconds(client):
    fields = Path(f"/proc/{client.process.pid}/stat").read_text().rpartition(")")[2].split()
    return (int(fields[11]) + int(fields[12])) * 1000 / os.sysconf("SC_CLK_TCK")


def since(start):
    return (time.perf_counter() - start) * 1000


def report(name, value, unit):
    print(f"{name:<48}{value:>10,.0f} {unit}", flush=True)


if __name__ == "__main__":
    main()
