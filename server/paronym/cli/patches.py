"""A change of a file as a patch for `git apply -p0` and `patch -p0`."""

import os
import re
from contextlib import suppress
from pathlib import Path

# As those programs count lines: only a line feed ends one, in any encoding.
_LINE = re.compile(rb"[^\n]*\n|[^\n]+")
_NEEDS_QUOTES = re.compile(rb'[\x00-\x1f"\\]')


def patch(path: str, old: bytes, new: bytes) -> bytes:
    from difflib import diff_bytes, unified_diff

    name = _name(path)
    lines = diff_bytes(unified_diff, _LINE.findall(old), _LINE.findall(new), name, name)
    return b"".join(
        line if line.endswith(b"\n") else line + b"\n\\ No newline at end of file\n"
        for line in lines
    )


def _name(path: str) -> bytes:
    """Both programs refuse an absolute path and a symlink."""
    real = os.path.realpath(path)
    # On Windows there is no way to another drive.
    with suppress(ValueError):
        real = os.path.relpath(real, Path.cwd().resolve())
    name = os.fsencode(Path(real).as_posix())
    if _NEEDS_QUOTES.search(name) or name != name.strip():
        return b'"%s"' % _NEEDS_QUOTES.sub(lambda sign: b"\\%03o" % sign[0][0], name)
    # The tab tells where a name with spaces ends.
    return name + b"\t" if b" " in name else name
