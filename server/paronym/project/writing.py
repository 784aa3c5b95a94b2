"""Giving a file new content, so that neither a crash nor the change itself loses anything."""

import os
import time
from contextlib import suppress
from pathlib import Path
from stat import S_IMODE, S_IWUSR

from paronym.errors import ParonymError

# On Windows an indexer, an antivirus or a sync client holds a file open for a moment.
_SECONDS_BEFORE_RETRIES = (0.05, 0.1, 0.2, 0.4, 0.8) if os.name == "nt" else ()


def replace_file(path: Path, data: bytes) -> None:
    """Keeps permissions, owner, hard links and extended attributes; writes through a symlink."""
    target = Path(os.path.realpath(path))
    try:
        # A rename would get past the file's own permissions.
        if target.exists() and not (target.stat().st_mode & S_IWUSR and os.access(target, os.W_OK)):
            raise PermissionError(0, "it is read-only")
        for seconds in _SECONDS_BEFORE_RETRIES:
            with suppress(PermissionError):
                return _replace(target, data)
            time.sleep(seconds)
        return _replace(target, data)
    except OSError as error:
        raise ParonymError(f"{path}: cannot be written ({error.strerror})") from error


def _replace(target: Path, data: bytes) -> None:
    """By a rename, which is atomic, if the draft can be all that the file was; else in place."""
    draft = target.with_name(f".paronym-{os.urandom(4).hex()}.tmp")
    is_damaged = False
    try:
        with draft.open("xb") as file:
            is_equal = not target.exists() or _make_equal(draft, target)
            file.write(data)
            file.flush()
            os.fsync(file.fileno())
        if is_equal:
            draft.replace(target)
            return
        with target.open("r+b", buffering=0) as in_place:
            old, is_damaged = in_place.read(), True
            try:
                _overwrite(in_place.fileno(), data)
                is_damaged = False
            except BaseException:
                _overwrite(in_place.fileno(), old)
                is_damaged = False
                raise
    except OSError as error:
        if is_damaged:
            raise ParonymError(
                f"{target}: written in part ({error.strerror}); its whole text is in {draft}"
            ) from error
        raise
    finally:
        if not is_damaged:
            with suppress(OSError):
                draft.unlink()


def _make_equal(draft: Path, target: Path) -> bool:
    """Gives the draft the file's permissions and owner. Returns whether it lacks nothing else."""
    old = target.stat()
    # Only on Linux does Python show extended attributes; elsewhere any file may have some.
    can_copy = hasattr(os, "listxattr") and old.st_nlink == 1
    try:
        draft.chmod(S_IMODE(old.st_mode))
        if can_copy:
            os.chown(draft, old.st_uid, old.st_gid)
            # A change of owner clears some of the bits.
            draft.chmod(S_IMODE(old.st_mode))
        return can_copy and _attributes(draft) == _attributes(target)
    except OSError:
        return False


def _attributes(file: Path) -> dict[str, bytes]:
    return {name: os.getxattr(file, name) for name in os.listxattr(file)}


def _overwrite(descriptor: int, data: bytes) -> None:
    os.lseek(descriptor, 0, os.SEEK_SET)
    written = 0
    while written < len(data):
        written += os.write(descriptor, data[written:])
    os.ftruncate(descriptor, len(data))
    os.fsync(descriptor)
