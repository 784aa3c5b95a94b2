"""What Git's settings say of a commit message."""

import subprocess
from pathlib import Path

_PATIENCE_SECONDS = 2


def configured_comment_prefix(message_file: Path) -> str | None:
    """None if Git does not say, or chooses one for each message."""
    # The two names are synonyms, and the last one set wins.
    names = r"^core\.comment(char|string)$"
    try:
        lines = subprocess.run(
            ["git", "-C", message_file.parent, "config", "--get-regexp", names],
            stdin=subprocess.DEVNULL,
            capture_output=True,
            timeout=_PATIENCE_SECONDS,
        ).stdout.splitlines()
    except (OSError, ValueError, subprocess.TimeoutExpired):
        return None
    prefix = lines[-1].partition(b" ")[2].decode(errors="replace") if lines else ""
    return None if prefix.lower() in ("", "auto") else prefix
