"""Writing to a console of any encoding."""

import codecs
import io
import json
import os
import re
import sys
from collections.abc import Iterable
from typing import Any, TextIO

# What CP866 and KOI8-R lack.
_LOOK_ALIKES = {
    **dict.fromkeys("«»„“”", '"'),
    **dict.fromkeys("—–−‑", "-"),
    **dict.fromkeys("\u0300\u0301\u00ad\u200b\ufeff", ""),
    "\u00a0": " ",
    "→": "->",
    "…": "...",
    "’": "'",
}
# A document must not be able to send commands to the terminal.
_CONTROL = re.compile("[\x00-\x1f\x7f-\x9f\u2028\u2029\u202a-\u202e\u2066-\u2069]")


def prepare_streams() -> None:
    codecs.register_error("paronym", _look_alike)
    for stream in (sys.stdout, sys.stderr):
        if isinstance(stream, io.TextIOWrapper):
            # An encoding with no Cyrillic could show nothing of use, so it is not obeyed.
            has_cyrillic = "я".encode(stream.encoding, "ignore")
            stream.reconfigure(encoding=None if has_cyrillic else "utf-8", errors="paronym")


def write_utf8_from_now_on() -> None:
    """For the formats whose readers know no other encoding."""
    if isinstance(sys.stdout, io.TextIOWrapper):
        sys.stdout.reconfigure(encoding="utf-8", errors="paronym")


def printable(text: str) -> str:
    return _CONTROL.sub(" ", text)


def complain(message: str) -> None:
    remark(f"error: {message}")


def remark(message: str) -> None:
    print(printable(message), file=sys.stderr)


def print_json_array(rows: Iterable[dict[str, Any]]) -> None:
    """One element to a line, so that the output can be searched and compared."""
    opening = "["
    for row in rows:
        sys.stdout.write(f"{opening}\n{as_json(row)}")
        opening = ","
    print("[]" if opening == "[" else "\n]")


def as_json(value: object, indent: int | None = None) -> str:
    # JSON is UTF-8, and on any other console only its ASCII form still is.
    is_utf8 = codecs.lookup(sys.stdout.encoding).name == "utf-8"
    return json.dumps(value, ensure_ascii=not is_utf8, indent=indent)


def paint(text: str, style: str, stream: TextIO) -> str:
    """`style` is an SGR code, such as "1" for bold."""
    is_old_windows = os.name == "nt" and not {"WT_SESSION", "TERM_PROGRAM"} & os.environ.keys()
    is_dull = is_old_windows or os.environ.get("NO_COLOR") or os.environ.get("TERM") == "dumb"
    return f"\x1b[{style}m{text}\x1b[0m" if stream.isatty() and not is_dull else text


def _look_alike(error: UnicodeError) -> tuple[str, int]:
    assert isinstance(error, UnicodeEncodeError)
    sign = error.object[error.start]
    return _LOOK_ALIKES.get(sign, sign.encode("unicode_escape").decode()), error.start + 1
