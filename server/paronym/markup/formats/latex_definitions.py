"""The listings and other environments that a LaTeX document defines for itself."""

import re
from typing import NamedTuple


class Definitions(NamedTuple):
    # Environments whose content is code, and those whose content is prose.
    listings: frozenset[str] = frozenset()
    prose: frozenset[str] = frozenset()
    # Commands whose argument is code.
    code_commands: frozenset[str] = frozenset()
    # Characters that stand on both sides of code, as the bar does after \MakeShortVerb{\|}.
    delimiters: frozenset[str] = frozenset()


_DEFINITION = re.compile(
    r"""\\(?:
      (?: lstnewenvironment | (?:Define|Custom|Recustom)VerbatimEnvironment | (?:re)?newtcblisting
        | (?:Declare|New|Renew|Provide)TCBListing | excludecomment | newverbatim | newenvsc )
        \s*+ (?:\[[^\]]{0,500}+\])? \s*+ \{ (?P<listing>[^{}\s]{1,80}+) \}
    | newmint (?P<minted>ed|inline|) \s*+ (?:\[(?P<alias>\w{1,80}+)\])?
        \{ (?P<language>[^{}]{1,80}+) \}
    | (?: newtheorem\*? | declaretheorem | newtcolorbox | newtcbtheorem )
        (?:\[[^\]]{0,500}+\])? \{ (?P<theorem>[^{}\s]{1,80}+) \}
    | (?: (?:re)?newenvironment\*? | (?:New|Renew|Declare)DocumentEnvironment )
        \s*+ \{ (?P<environment>[^{}\s]{1,80}+) \}
    | (?: (?:re)?newcommand\*? | (?:New|Declare)(?:Document|Robust)Command | def | let
        | (?P<verbatim> (?:Custom|Recustom)VerbatimCommand | newverbcommand ) )
        \s*+ \{? \\ (?P<command>[^\W\d_]{1,80}+)
    | (?: lstMakeShortInline | (?:Make|Define)ShortVerb\*? ) (?:\[[^\]]{0,500}+\])? \{? \\?
        (?P<delimiter>[^\w\s{}\\])
    )""",
    re.VERBOSE,
)
# The rest of the line, and the lines that are indented or open with a brace.
_BODY = re.compile(r".{0,500}+(?:\n[ \t{}%].{0,500}+){0,30}+")
_SETS_CODE = re.compile(
    r"(?i:verbatim)|\\verb|\\Verb|lst|mint|alltt|tcblisting|\\tt|\\texttt|\\url"
)
_MINTED_SUFFIXES = {"ed": "code", "inline": "inline", "": ""}


def definitions_in(text: str) -> Definitions:
    listings, prose, commands, delimiters = (set[str]() for _ in Definitions._fields)
    for found in _DEFINITION.finditer(text):
        body = _BODY.match(text, found.end())
        sets_code = body is not None and _SETS_CODE.search(_DEFINITION.split(body[0], 1)[0])
        if found["language"]:
            name = found["alias"] or found["language"] + _MINTED_SUFFIXES[found["minted"]]
            (listings if found["minted"] == "ed" else commands).add(name)
        elif name := found["listing"] or (sets_code and found["environment"]):
            listings.add(name)
        elif name := found["theorem"] or found["environment"]:
            prose.add(name)
        elif found["delimiter"]:
            delimiters.add(found["delimiter"])
        elif sets_code or found["verbatim"]:
            commands.add(found["command"])
    return Definitions(*map(frozenset, (listings, prose, commands, delimiters)))
