"""The largest documents that are checked. Anything past a limit is refused at once."""

from paronym.errors import DocumentError

# "War and Peace" has about three million, and the longest novels about ten.
MOST_CHARACTERS = 20_000_000
DEEPEST_NESTING = 100
_MOST_BYTES_A_CHARACTER = 4
# Enough to read: an input of this size is over the limit in any encoding, even less its mark.
BYTES_PAST_THE_LIMIT = (MOST_CHARACTERS + 2) * _MOST_BYTES_A_CHARACTER


def check_size(characters: int) -> None:
    if characters > MOST_CHARACTERS:
        raise DocumentError(
            f"the document is over the limit of {MOST_CHARACTERS:,} characters; split it"
        )


def check_size_in_bytes(size: int) -> None:
    check_size(size // _MOST_BYTES_A_CHARACTER)


def check_nesting(depth: int) -> None:
    if depth > DEEPEST_NESTING:
        raise DocumentError(f"the markup is nested deeper than the limit of {DEEPEST_NESTING}")
