"""The largest documents that are checked. Anything past a limit is refused at once."""

from paronym.errors import DocumentError

# "War and Peace" has about three million, and the longest novels about ten.
MOST_CHARACTERS = 20_000_000
DEEPEST_NESTING = 100


def check_size(characters: int) -> None:
    if characters > MOST_CHARACTERS:
        raise DocumentError(
            f"the document is over the limit of {MOST_CHARACTERS:,} characters; split it"
        )


def check_nesting(depth: int) -> None:
    if depth > DEEPEST_NESTING:
        raise DocumentError(f"the markup is nested deeper than the limit of {DEEPEST_NESTING}")
