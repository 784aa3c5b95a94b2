"""Git's wildcards within one name. Unlike `fnmatch`, git knows escapes and `[[:digit:]]`."""

import re

_NOTHING = "(?!)"
_CLASSES = {
    "alnum": "0-9A-Za-z",
    "alpha": "A-Za-z",
    "blank": r" \t",
    "cntrl": r"\x00-\x1f\x7f",
    "digit": "0-9",
    "graph": "!-~",
    "lower": "a-z",
    "print": " -~",
    "punct": r"!-/:-@\[-`{-~",
    "space": r" \t\n\r",
    "upper": "A-Z",
    "xdigit": "0-9A-Fa-f",
}
_TOKEN = re.compile(
    r"\[(?P<negation>[!^]?+)(?P<members>\]?+(?:\[:\w*:\]|\\.|[^\]\\])*+)\]|\\?.", re.DOTALL
)
_MEMBER = re.compile(r"\[:(?P<name>\w*):\]|\\?(?P<low>.)(?:-\\?(?P<high>.))?", re.DOTALL)


def name_expression(wildcards: str) -> re.Pattern[str]:
    between_stars = [""]
    for token in _TOKEN.finditer(wildcards):
        if token[0] == "*":
            between_stars.append("")
        else:
            between_stars[-1] += _one_character(token)
    first, *rest = between_stars
    # Atomic groups, or a pattern of many stars would take exponential time.
    middle = "".join(f"(?>.*?{piece})" for piece in rest[:-1])
    return re.compile(f"{first}{middle}.*{rest[-1]}" if rest else first, re.DOTALL)


def _one_character(token: re.Match[str]) -> str:
    if token["members"]:
        members = "".join(map(_member, _MEMBER.finditer(token["members"])))
        return f"[{'^' if token['negation'] else ''}{members}]" if members else _NOTHING
    # An open bracket or a last backslash makes git give the pattern up.
    return {"?": ".", "[": _NOTHING, "\\": _NOTHING}.get(token[0], re.escape(token[0][-1]))


def _member(member: re.Match[str]) -> str:
    low, high = member["low"], member["high"]
    if low is None:
        return _CLASSES.get(member["name"], "")
    return f"{re.escape(low)}-{re.escape(high)}" if high and low < high else re.escape(low)
