"""Where the dictionaries are, and how their TOML sources and compiled files are read.

A compiled file is a fixed prefix (magic, format version, header size, CRC-32 of the rest), a JSON
header that places the arrays, and the arrays themselves, aligned so that they can be memory-mapped.
"""

import json
import mmap
import struct
import sys
import tomllib
import zlib
from collections.abc import Iterable, Mapping, Sequence
from itertools import repeat
from pathlib import Path
from typing import Any

import marisa_trie
import numpy as np
from numpy.typing import NDArray

from paronym.errors import DictionaryError

Array = NDArray[Any]

FORMAT_VERSION = 1

_PACKAGE = Path(__file__).parent
_IN_WHEEL = _PACKAGE / "dictionaries"
SOURCES = (_IN_WHEEL if _IN_WHEEL.is_dir() else _PACKAGE.parent.parent / "dictionaries") / "ru"
COMPILED = SOURCES / "compiled"

_MAGIC = b"PARONYM\0"
_PREFIX = struct.Struct("<8sIII")
_ALIGNMENT = 64


def read_toml(path: Path) -> dict[str, Any]:
    """Read a source of the dictionaries, or say what is wrong with it."""
    try:
        return tomllib.loads(path.read_text(encoding="utf-8-sig"))
    except OSError as error:
        raise DictionaryError(f"{path} cannot be read ({error.strerror}).") from error
    except (tomllib.TOMLDecodeError, UnicodeDecodeError) as error:
        raise DictionaryError(f"{path} is not valid TOML: {error}") from error


def listed_words(table: Mapping[str, Any], name: str, path: Path) -> tuple[str, ...]:
    """A list that the source at `path` writes as one string, with spaces between the words."""
    words = table.get(name)
    if not isinstance(words, str):
        raise DictionaryError(f"{path}: `{name}` must be a string of words")
    return tuple(words.split())


def write_arrays(path: Path, arrays: Mapping[str, Array]) -> None:
    places: dict[str, tuple[str, tuple[int, ...], int]] = {}
    body = bytearray()
    for name, array in arrays.items():
        body += bytes(-len(body) % _ALIGNMENT)
        places[name] = (array.dtype.str, array.shape, len(body))
        body += array.tobytes()
    header = json.dumps(places).encode()
    header += b" " * (-(_PREFIX.size + len(header)) % _ALIGNMENT)
    prefix = _PREFIX.pack(_MAGIC, FORMAT_VERSION, len(header), zlib.crc32(header + body))
    # A running server has the old file mapped, so it is replaced and not overwritten.
    draft = path.with_name(path.name + ".part")
    draft.write_bytes(prefix + header + body)
    draft.replace(path)


def read_arrays(path: Path) -> dict[str, Array]:
    """Map a compiled file into memory, or say what is wrong with it."""
    try:
        with path.open("rb") as file:
            prefix = file.read(_PREFIX.size)
            if len(prefix) < _PREFIX.size or not prefix.startswith(_MAGIC):
                raise unusable(path, "is not a compiled dictionary")
            _, version, header_size, checksum = _PREFIX.unpack(prefix)
            if version != FORMAT_VERSION:
                raise unusable(path, f"has format {version}; this release reads {FORMAT_VERSION}")
            found = 0
            while chunk := file.read(1 << 18):
                found = zlib.crc32(chunk, found)
            data = mmap.mmap(file.fileno(), 0, access=mmap.ACCESS_READ)
    except OSError as error:
        raise unusable(path, f"cannot be read ({error.strerror})") from error
    if found != checksum:
        raise unusable(path, "is damaged")
    body = _PREFIX.size + header_size
    try:
        return {
            name: np.ndarray(shape, dtype, data, body + offset)
            for name, (dtype, shape, offset) in json.loads(data[_PREFIX.size : body]).items()
        }
    except (TypeError, ValueError) as error:
        raise unusable(path, "is damaged") from error


def widened(array: Array) -> Array:
    """A float32 copy of weights. Where they are mapped, their pages go back to the system."""
    copy, data = array.astype(np.float32), array.base
    if sys.platform != "win32" and isinstance(data, mmap.mmap) and array.size:
        offset = array.ctypes.data - np.frombuffer(data, np.uint8).ctypes.data
        into_page = offset % mmap.PAGESIZE
        data.madvise(mmap.MADV_DONTNEED, offset - into_page, into_page + array.nbytes)
    return copy


def pack_trie(trie: Any) -> Array:
    return np.frombuffer(trie.tobytes(), np.uint8)


def map_trie(array: Array) -> Any:
    """A trie over the bytes of `array`, which the caller keeps alive."""
    return marisa_trie.Trie().map(array)


def key_numbers(trie: Any, keys: Sequence[str]) -> Array:
    """-1 for a key that the trie lacks."""
    return np.fromiter(map(trie.get, keys, repeat(-1)), np.int64, len(keys))


def pack_lines(lines: Iterable[str]) -> Array:
    return np.frombuffer("\n".join(lines).encode(), np.uint8)


def unpack_lines(array: Array) -> list[str]:
    return array.tobytes().decode().split("\n") if array.size else []


def unusable(path: Path, fault: str) -> DictionaryError:
    return DictionaryError(
        f"{path} {fault}. Reinstall paronym-lsp, or rebuild it with `python -m paronym.training`."
    )
