"""The directives of Docutils and Sphinx that hold prose, for reStructuredText and MyST."""

import re

# The first line is prose, and so is the content.
ADMONITION = re.compile(
    "admonition|attention|caution|danger|error|hint|important|note|rubric|seealso|sidebar|tip"
    "|todo|topic|warning|card|dropdown|tab|tab-item|group-tab|list-table|table|epigraph|highlights"
    "|pull-quote|centered|line-block|margin|aside|toggle|replace|header|footer|exercise|prf:.*"
    "|deprecated|version.*"
)
# The first line is a name or a signature.
CONTAINER = re.compile(
    r"(?:\w+:)?(?:attribute|class|data|exception|function|(?:class|static)?method|module|option"
    "|property|decorator|member|macro|type|struct|enum|var|envvar|confval|object)|compound"
    "|container|describe|div|figure|figure-md|glossary|grid|grid-item|grid-item-card"
    "|hlist|ifconfig|only|solution|tab-set|tabs"
)
# Its terms are what references are written with.
GLOSSARY = "glossary"


def holds_prose(directive: str) -> bool:
    return bool(ADMONITION.fullmatch(directive) or CONTAINER.fullmatch(directive))
