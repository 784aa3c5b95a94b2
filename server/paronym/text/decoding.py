"""From a file's bytes to its text, and back to the same bytes."""

import codecs
import re
from dataclasses import dataclass

from paronym.errors import DocumentError
from paronym.text.code_pages import may_be_russian, russian_code_page
from paronym.text.limits import check_size_in_bytes

# UTF-32 comes first, because its little-endian mark begins with that of UTF-16.
_MARKS = {
    codecs.BOM_UTF32_LE: "utf-32-le",
    codecs.BOM_UTF32_BE: "utf-32-be",
    codecs.BOM_UTF8: "utf-8",
    codecs.BOM_UTF16_LE: "utf-16-le",
    codecs.BOM_UTF16_BE: "utf-16-be",
}
_SAMPLE = 8192

_UTF8_CYRILLIC = re.compile(rb"(?:[\xd0\xd1][\x80-\xbf]){2}")
_CONTROL = re.compile(rb"[\x00-\x08\x0e-\x19\x1c-\x1f]")
_REMEDY = "name its encoding with --encoding"


@dataclass(frozen=True)
class Decoded:
    # Without the byte-order mark; line ends are as in the file.
    text: str
    encoding: str
    mark: bytes = b""

    def encode(self, text: str) -> bytes:
        """The bytes of a new version of the file, saved the way that the old one was."""
        try:
            return self.mark + text.encode(self.encoding)
        except UnicodeEncodeError as error:
            character = text[error.start]
            raise DocumentError(f"{character!r} cannot be written in {self.encoding}") from error


def decode(data: bytes, encoding: str | None = None, *, only_russian: bool = False) -> Decoded:
    """Read by the byte-order mark, else by `encoding`, else by the look of the bytes.

    A caller to whom `only_russian` matters gets a text with none even if its code page is unknown:
    as Latin-1, which may show wrong letters but gives the same bytes back.
    """
    check_size_in_bytes(len(data))
    for mark, name in _MARKS.items():
        if data.startswith(mark):
            return _decode_as(name, data, mark)
    if encoding is not None:
        return _decode_as(_without_mark(encoding, data), data)
    if name_of_utf16 := _guess_utf16(data):
        return _decode_as(name_of_utf16, data)
    try:
        return Decoded(data.decode("utf-8"), "utf-8")
    except UnicodeDecodeError as error:
        if _UTF8_CYRILLIC.search(data):
            raise DocumentError(
                f"the file is UTF-8 but damaged at byte {error.start}; mend it, or {_REMEDY}"
            ) from error
    if code_page := russian_code_page(data):
        return _decode_as(code_page, data)
    if only_russian and not may_be_russian(data):
        return _decode_as("latin-1", data)
    raise DocumentError(f"the file is not UTF-8, and its code page is in doubt; {_REMEDY}")


def glimpse(start: bytes) -> str:
    """The best reading of a file's first bytes, which may end in the middle of a character."""
    for mark, name in _MARKS.items():
        if start.startswith(mark):
            return start[len(mark) :].decode(name, "replace")
    if name_of_utf16 := _guess_utf16(start):
        return start.decode(name_of_utf16, "replace")
    try:
        return codecs.getincrementaldecoder("utf-8")().decode(start)
    except UnicodeDecodeError:
        code_page = None if _UTF8_CYRILLIC.search(start) else russian_code_page(start)
        return start.decode(code_page or "utf-8", "replace")


def is_binary(data: bytes) -> bool:
    """Whether a file is no text in any encoding. Its first few kilobytes are enough."""
    sample = data[:_SAMPLE]
    if sample.startswith(tuple(_MARKS)) or _guess_utf16(sample):
        return False
    return b"\0" in sample or len(_CONTROL.findall(sample)) > 1 + len(sample) / 20


def _decode_as(encoding: str, data: bytes, mark: bytes = b"") -> Decoded:
    try:
        return Decoded(data[len(mark) :].decode(encoding), encoding, mark)
    except UnicodeDecodeError as error:
        raise DocumentError(
            f"the file is not valid {encoding} at byte {len(mark) + error.start}; "
            f"mend it, or {_REMEDY}"
        ) from error


def _without_mark(encoding: str, data: bytes) -> str:
    """The codec for `encoding` that does not add a byte-order mark when it writes."""
    try:
        "".encode(encoding)  # Refuses the codecs that are not for text, such as "hex".
        name = codecs.lookup(encoding).name
    except (LookupError, ValueError) as error:
        raise DocumentError(f"--encoding: {encoding!r} is not a known encoding") from error
    if name == "utf-16":
        return _guess_utf16(data) or "utf-16-le"
    return {"utf-8-sig": "utf-8", "utf-32": "utf-32-le"}.get(name, name)


def _guess_utf16(data: bytes) -> str | None:
    """In UTF-16 every second byte of Latin text is 0, and of Cyrillic text 4."""
    sample = data[:_SAMPLE]
    even, odd = sample[::2], sample[1::2]
    for name, high, low in (("utf-16-le", odd, even), ("utf-16-be", even, odd)):
        if (high.count(0) + high.count(4)) * 3 > len(high) * 2:
            units = zip(high, low, strict=False)
            if not any(page == 0 and code < ord("\t") for page, code in units):
                return name
    return None
