"""The names that each format goes by."""

from typing import NamedTuple


class Names(NamedTuple):
    # Suffixes and whole file names, in lower case.
    files: str
    # What editors call it, besides the format's own name.
    language_ids: str = ""


DOCUMENTS = {
    "text": Names(".txt .text readme", "plaintext"),
    "markdown": Names(".md .markdown .mdown .mkd .rmd .qmd", "rmd quarto pandoc"),
    "html": Names(".html .htm .xhtml", "xhtml"),
}

# The name of a programming language is that of its lexer in Pygments.
LANGUAGES: dict[str, Names] = {}
