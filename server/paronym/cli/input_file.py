"""One file of a run: its bytes, and what is settled about it before it is checked."""

import codecs
from dataclasses import dataclass
from io import BytesIO
from pathlib import Path
from typing import BinaryIO

from paronym.markup.cyrillic import has_cyrillic
from paronym.settings import Settings
from paronym.text.decoding import Decoded, decode
from paronym.text.limits import BYTES_PAST_THE_LIMIT, check_size_in_bytes

_CHUNK = 1 << 16
# An escape may lie across two pieces.
_OVERLAP = 16


@dataclass(frozen=True)
class RawFile:
    # As it is reported.
    path: str
    size: int
    encoding: str | None
    # The content of standard input or of a pipe, which can be read only once.
    data: bytes | None = None

    def start(self) -> bytes:
        with self._open() as file:
            return file.read(_CHUNK)

    def read(self) -> Decoded:
        check_size_in_bytes(self.size)
        with self._open() as file:
            # Asking for the limit at once would set that much memory aside for each file.
            data = file.read(self.size + 1)
            if len(data) > self.size:
                data += file.read(BYTES_PAST_THE_LIMIT)
        return decode(data, self.encoding, only_russian=True)

    def is_plainly_without_cyrillic(self) -> bool:
        """Goes piece by piece, so that a huge file of foreign data is no trouble."""
        if self.encoding or (self.data and len(self.data) >= BYTES_PAST_THE_LIMIT):
            return False
        decoder = codecs.getincrementaldecoder("utf-8")()
        with self._open() as file:
            chunk, previous = file.read(_CHUNK), ""
            try:
                while chunk:
                    text = decoder.decode(chunk)
                    if has_cyrillic(previous[-_OVERLAP:] + text) or _is_utf16(text):
                        return False
                    chunk, previous = file.read(_CHUNK), text
            except UnicodeDecodeError:
                return False
        return True

    def _open(self) -> BinaryIO:
        return Path(self.path).open("rb") if self.data is None else BytesIO(self.data)


@dataclass(frozen=True)
class InputFile:
    raw: RawFile
    format: str
    settings: Settings

    @property
    def path(self) -> str:
        return self.raw.path


def _is_utf16(text: str) -> bool:
    """With no mark it is also valid UTF-8, where every second character is one of these."""
    return "\0" in text or "\4" in text
