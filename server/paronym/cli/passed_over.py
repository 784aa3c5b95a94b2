"""Russian text in the files of a folder that are not checked, and the line that tells of it."""

import re
from collections import Counter
from collections.abc import Collection, Iterator
from itertools import islice
from pathlib import Path

from paronym.cli.control_characters import legible
from paronym.markup.registry import is_generated
from paronym.settings import Language
from paronym.text.decoding import glimpse, is_binary

_PHRASES = {
    "ru": "Не проверено файлов с русским текстом: {} ({}).",
    "en": "Files with Russian text that were not checked: {} ({}).",
}
_GENERATED = {"ru": "сгенерированные", "en": "generated"}
_MOST_TYPES = 8

# How far a file is looked into.
_MOST_BYTES = 1 << 18
_MOST_PARTS = 40
_MOST_PASSAGES = 50

_ZIPPED = {".docx", ".epub", ".odp", ".ods", ".odt", ".pptx", ".xlsx"}
_ZIPPED_TEXT = re.compile(r"(?:document|content|slide\d+|sharedStrings)\.xml$|\.x?html?$")
_TAG = re.compile(r"<[^<>]*>")
_RTF_BYTE = re.compile(r"\\'([0-9a-fA-F]{2})")
_RTF_CHARACTER = re.compile(r"\\u(1[01]\d\d)(?: ?\?| ?\\'..| )?")
_PASSAGE = re.compile("[\u0400-\u04ff]{2},? [\u0400-\u04ff]{2}.{0,400}")


def holds_russian(path: Path) -> bool:
    """By a quick look. A file that cannot be looked into, a PDF for one, is not counted."""
    try:
        return any(map(_has_russian_passage, _texts(path)))
    except Exception:
        # A damaged archive fails in many ways, and nobody has asked for this file.
        return False


def closing_line(paths: Collection[Path], language: Language) -> str:
    types = Counter(
        _GENERATED[language] if is_generated(path.name) else path.suffix.lower() or path.name
        for path in paths
    )
    listed = [f"{name}: {count}" for name, count in types.most_common(_MOST_TYPES)]
    more = ["…"] if len(types) > _MOST_TYPES else []
    return _PHRASES[language].format(len(paths), ", ".join(listed + more))


def _has_russian_passage(text: str) -> bool:
    passages = [it[0] for it in islice(_PASSAGE.finditer(text), _MOST_PASSAGES)]
    if not passages:
        return False
    # Imported here, because it brings numpy with it.
    from paronym.text.language import is_russian

    return any(map(is_russian, passages))


def _texts(path: Path) -> Iterator[str]:
    suffix = path.suffix.lower()
    if suffix in _ZIPPED:
        yield from _zipped_texts(path)
        return
    with path.open("rb") as file:
        start = file.read(_MOST_BYTES)
    if start.lstrip().startswith(b"{\\rtf"):
        yield _rtf_text(start)
    elif not is_binary(start):
        yield legible(glimpse(start))
    elif suffix == ".doc":
        yield start.decode("utf-16-le", "replace")


def _zipped_texts(path: Path) -> Iterator[str]:
    from zipfile import ZipFile

    with ZipFile(path) as archive:
        for name in islice(filter(_ZIPPED_TEXT.search, archive.namelist()), _MOST_PARTS):
            with archive.open(name) as part:
                yield legible(_TAG.sub("", part.read(_MOST_BYTES).decode(errors="replace")))


def _rtf_text(start: bytes) -> str:
    text = _RTF_CHARACTER.sub(lambda it: chr(int(it[1])), start.decode("ascii", "replace"))
    return _RTF_BYTE.sub(lambda it: bytes.fromhex(it[1]).decode("cp1251", "replace"), text)
