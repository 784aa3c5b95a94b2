"""Silence proves nothing about a guard unless the same text is flagged without it."""

from contextlib import contextmanager
from unittest.mock import patch

from marked_text import mark, unmark
from paronym import Checker
from paronym.checking import sentence_cache


@contextmanager
def switched_off(guard, answer=False):
    """Make a function, named from below `paronym`, always give one answer."""
    # Checkers share their judgements, so these get a cache that no other test sees.
    unshared = sentence_cache._shared_cache.__wrapped__
    with (
        patch(f"paronym.{guard}", return_value=answer),
        patch.object(sentence_cache, "_shared_cache", unshared),
    ):
        yield


def checked(marked):
    """The text with the checker's marks in place of the given ones."""
    text = unmark(marked)
    return mark(text, Checker().check(text))


def assert_silenced_by(guard, marked, answer=False):
    assert marked != unmark(marked), "mark what the guard hides"
    assert checked(marked) == unmark(marked)
    with switched_off(guard, answer):
        assert checked(marked) == marked
