"""Faults that a person can mend. The shells print their text and no traceback."""


class ParonymError(Exception):
    pass


class DictionaryError(ParonymError):
    """A shipped dictionary is missing, damaged or malformed."""


class DocumentError(ParonymError):
    """A document cannot be checked: it is undecodable, or past a size or nesting limit."""
