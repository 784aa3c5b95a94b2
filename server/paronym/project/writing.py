"""Replacing a file so that a crash at any moment leaves the old content or the new."""

import os
import secrets
from contextlib import suppress
from pathlib import Path
from stat import S_IMODE, S_IWUSR

from paronym.errors import ParonymError


def replace_file(path: Path, data: bytes) -> None:
    """Keeps the file's permissions and owner, and writes through a symlink."""
    try:
        _replace(Path(os.path.realpath(path)), data)
    except OSError as error:
        raise ParonymError(f"{path}: cannot be written ({error.strerror})") from error


def _replace(target: Path, data: bytes) -> None:
    old = target.stat() if target.exists() else None
    # A rename would get past the file's own permissions.
    if old and not (old.st_mode & S_IWUSR and os.access(target, os.W_OK)):
        raise PermissionError(0, "it is read-only")
    draft = target.with_name(f".paronym-{secrets.token_hex(4)}.tmp")
    try:
        with draft.open("xb") as file:
            if old:
                if hasattr(os, "chown"):
                    with suppress(OSError):
                        os.chown(draft, old.st_uid, old.st_gid)
                draft.chmod(S_IMODE(old.st_mode))
            file.write(data)
            file.flush()
            os.fsync(file.fileno())
        draft.replace(target)
    finally:
        with suppress(OSError):
            draft.unlink()
