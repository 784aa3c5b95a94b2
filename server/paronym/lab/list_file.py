"""A word list on disk: a word in the first tab-separated column, perhaps a frequency after it."""

import bz2
import gzip
import io
import math
import re
import zlib
from collections.abc import Callable, Iterator
from dataclasses import dataclass
from typing import NamedTuple

from paronym.errors import ParonymError
from paronym.lab.word_list import ListEntry
from paronym.text.decoding import Decoded, decode, is_binary
from paronym.text.limits import BYTES_PAST_THE_LIMIT, check_size

LONGEST_WORD = 100

# With fewer lines, the last is often the sum of the others by chance.
_FEWEST_SUMMED = 3
_BZIP2 = re.compile(rb"BZh[1-9](?:1AY&SY|\x17rE8P\x90)")
_GZIP = b"\x1f\x8b"
_LINE = re.compile(r"[^\r\n]*(?:\r\n?|\n)|[^\r\n]+")
_NUMBER = re.compile(r"\+?(?:\d+[.,]?\d*|[.,]\d+)(?:[eE][-+]?\d{1,2})?")
_DIGIT_GROUPS = re.compile(r"(?<=\d)[\s'’](?=\d{3})")
_THOUSANDS_OR_FRACTION = re.compile(r"[1-9]\d{0,2},\d{3}")
_NOT_TABS = re.compile(r"""[,;| ]["']?\d[\d.,]*["']?(?:[,;|]|$)|^\d+ +\S|;|,\S""")
_QUOTED = re.compile(r'"((?:[^"]|"")+)"')
_REMARK = re.compile(r"#\s|```")
_DOS_END_OF_FILE = "\x1a"


class _Row(NamedTuple):
    line: int
    cells: list[str]


@dataclass(frozen=True)
class ListFile:
    decoded: Decoded
    # With their line ends.
    lines: list[str]
    # By the index of the line. A blank line, a comment or a heading has none.
    entries: dict[int, ListEntry]

    def doubts(self) -> Iterator[str]:
        """Lines that were taken for words, but may be a title or a total."""
        counts = {line: count for line, (_, count) in self.entries.items() if count is not None}
        if counts and (bare := sorted(self.entries.keys() - counts.keys())):
            more = f" and {len(bare) - 1} more" if len(bare) > 1 else ""
            yield f"line {bare[0] + 1}{more}: no frequency, so taken as a word that is never used"
        if len(counts) > _FEWEST_SUMMED:
            line, last = counts.popitem()
            if last and math.isclose(last, sum(counts.values())):
                yield f"line {line + 1}: taken as a word, but it looks like a total; remove it"

    def without(self, is_removed: Callable[[str], bool]) -> bytes:
        """The file less the lines of some words, and otherwise byte for byte."""
        gone = {line for line, (word, _) in self.entries.items() if is_removed(word)}
        kept = [text for line, text in enumerate(self.lines) if line not in gone]
        return self.decoded.encode("".join(kept))


def parse_list(data: bytes, encoding: str | None = None) -> ListFile:
    data = _decompressed(data)
    if encoding is None and is_binary(data):
        raise ParonymError("this is not a text file; save it as tab-separated text")
    decoded = decode(data, encoding)
    check_size(len(decoded.text))
    lines = _LINE.findall(decoded.text)
    rows = [_Row(line, _cells(text)) for line, text in enumerate(lines)]
    rows = [row for row in rows if any(row.cells) and not _REMARK.match(row.cells[0])]
    _check_layout(rows)
    column = _frequency_column(rows)
    if column is None:
        return ListFile(decoded, lines, {line: (cells[0], None) for line, cells in rows})
    return ListFile(decoded, lines, _with_frequencies(rows, column))


def compressed(data: bytes, suffix: str) -> bytes:
    if suffix == ".gz":
        return gzip.compress(data, mtime=0)
    return bz2.compress(data) if suffix == ".bz2" else data


def _decompressed(data: bytes) -> bytes:
    try:
        # A read that stops just past the size limit cannot fill the memory.
        if _BZIP2.match(data):
            return bz2.BZ2File(io.BytesIO(data)).read(BYTES_PAST_THE_LIMIT)
        if data.startswith(_GZIP):
            return gzip.GzipFile(fileobj=io.BytesIO(data)).read(BYTES_PAST_THE_LIMIT)
    except (OSError, EOFError, zlib.error) as error:
        raise ParonymError(f"the archive is damaged ({error})") from error
    return data


def _cells(line: str) -> list[str]:
    cells = [cell.strip() for cell in line.replace(_DOS_END_OF_FILE, "").split("\t")]
    if '"' in line:
        return [
            match[1].replace('""', '"').strip() if (match := _QUOTED.fullmatch(cell)) else cell
            for cell in cells
        ]
    return cells


def _check_layout(rows: list[_Row]) -> None:
    joined = [row for row in rows if len(row.cells) == 1 and _NOT_TABS.search(row.cells[0])]
    if len(joined) * 2 > len(rows):
        raise _fault(
            joined[0], f"{joined[0].cells[0][:40]!r} is not one word; part columns by tabs"
        )
    numbered = [row for row in rows if len(row.cells) > 1 and _number(row.cells[0]) is not None]
    misplaced = [row for row in numbered if row.cells[1][:1].isalpha()]
    if len(misplaced) * 2 > len(rows):
        raise _fault(misplaced[0], "the first column has numbers; it must hold the word")
    for row in rows:
        if len(row.cells[0]) > LONGEST_WORD:
            raise _fault(row, f"a word is over {LONGEST_WORD} letters long; put one on each line")
        if not row.cells[0]:
            raise _fault(row, "the first column is empty; it must hold the word")


def _frequency_column(rows: list[_Row]) -> int | None:
    """The first column after the word that has a number on at least half of the lines."""
    widths = sorted(len(row.cells) for row in rows)
    for column in range(1, widths[len(rows) // 2] if rows else 0):
        cells = [row.cells[column] for row in rows if column < len(row.cells)]
        if sum(_number(cell.replace(",", "").lstrip("-")) is not None for cell in cells) * 2 >= len(
            rows
        ):
            return column
    return None


def _with_frequencies(rows: list[_Row], column: int) -> dict[int, ListEntry]:
    cells = ["".join(row.cells[column : column + 1]) for row in rows]
    # What stands above the first number is a heading, if it names the column.
    first = next(place for place, cell in enumerate(cells) if any(map(str.isdigit, cell)))
    start = first if first and cells[first - 1] else 0
    has_decimal_comma = any(
        "," in cell and not _THOUSANDS_OR_FRACTION.fullmatch(cell) for cell in cells[start:]
    )
    entries: dict[int, ListEntry] = {}
    for row, cell in zip(rows[start:], cells[start:], strict=True):
        frequency = _number(cell)
        # The mark that is not the decimal one may group thousands, or may be a slip.
        if cell and (frequency is None or ("." if has_decimal_comma else ",") in cell):
            raise _fault(row, f"{cell[:40]!r} is not a clear frequency; write 1234 or 1.234")
        entries[row.line] = row.cells[0], frequency
    return entries


def _number(cell: str) -> float | None:
    digits = _DIGIT_GROUPS.sub("", cell)
    is_number = len(digits) < LONGEST_WORD and _NUMBER.fullmatch(digits)
    return float(digits.replace(",", ".")) if is_number else None


def _fault(row: _Row, message: str) -> ParonymError:
    return ParonymError(f"line {row.line + 1}: {message}")
