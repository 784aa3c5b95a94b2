"""What is not held to git in tests/cli/test_walking.py."""

from pathlib import PurePath
from unicodedata import normalize

import pytest

from paronym.project.path_patterns import Patterns


@pytest.mark.parametrize(
    ("lines", "path", "is_matched"),
    [
        # Git would take a Cyrillic letter for two characters.
        ("глава-?.md", "глава-я.md", True),
        ("[а-в]*.md", "бег.md", True),
        ("[а-в]*.md", "дом.md", False),
        (normalize("NFD", "мой/"), "мой/a.md", True),
        ("vendor/ !vendor/keep.md", "vendor/keep.md", False),
        ("vendor/ !vendor/keep.md", "vendor/a.md", True),
        ("!keep.md vendor/", "vendor/keep.md", False),
        ("docs/ !docs/api/", "docs/api/a.md", False),
        ("*a" * 30 + "*b", "a" * 200, False),
        ("**/a/" * 30 + "b", "a/" * 60 + "c", False),
    ],
    ids=range(10),
)
def test_a_file_by_itself(lines, path, is_matched):
    assert Patterns(tuple(lines.split())).match(PurePath(path)) is is_matched
