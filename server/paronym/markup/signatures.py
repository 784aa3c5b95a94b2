"""What the content of a file plainly is, whatever its name."""

import re

from paronym.markup.names import BY_LANGUAGE_ID

# Signs are looked for in this many characters at the start.
_HEAD = 16_384

_UNREADABLE = {
    "RTF": re.compile(r"\s*\{\\rtf\d"),
    "PDF": re.compile(r"%PDF-\d"),
    "PostScript": re.compile(r"%!PS"),
}
_JSON = re.compile(
    r'\s*+(?:\[\s*+)*+(?:\{\s*+"(?:[^"\\\n]|\\.)*+"\s*+:|(?<!\A)"(?:[^"\\\n]|\\.)*+"\s*+[,\]])'
)
_NOTEBOOK_KEY = re.compile(r'"(?:cell_type|nbformat)"\s*:')
_NOTEBOOK = re.compile(r'\s*\{\s*"(?:cells|metadata|nbformat|nbformat_minor|worksheets)"\s*:')
_ROOT = re.compile(
    r"""\s*+ (?: (?: <\?.*?\?> | <!--.*?--> | <!(?:[^<>]|<[^<>]*+>)*+> ) \s*+ )*+
        < (?P<prefix> [\w.-]++ : )? (?P<name> [\w.-]++ ) [\s/>]""",
    re.VERBOSE | re.S,
)
_PROLOG = re.compile(r"\s*<(?:\?xml\s|!DOCTYPE\s)", re.I)
_BY_ROOT = {"html": "html", "resources": "android", "ts": "qt", "xliff": "xliff"}
_SHEBANG = re.compile(r"#! ?/\S*?(?:/env(?: -S)? |/)(?P<program>[a-z]+)[\d.]*(?!\S)")
_FIRST_LINES = {
    "vtt": re.compile(r"WEBVTT(?!\S)"),
    "srt": re.compile(r"\s*\d+\s+\d+:\d\d:\d\d[,.]\d+ *-->"),
    "org": re.compile(r".*-\*-.*\b(?:mode: *)?org\b.*-\*-", re.I),
}
_ANY_LINE = {
    "org": re.compile(r"^[ \t]*(?:#\+(?:title:|begin_[a-z]+\b)|:properties:\s*$)", re.I | re.M),
    "latex": re.compile(r"^\\(?:documentclass[\[{]|begin\{document\})", re.M),
    "po": re.compile(r'^msgid ".*"\s*\nmsgstr "', re.M),
}


def unreadable_content(text: str) -> str | None:
    return next((kind for kind, sign in _UNREADABLE.items() if sign.match(text, 0, _HEAD)), None)


def is_notebook(text: str) -> bool:
    return bool(_NOTEBOOK.match(text) and _NOTEBOOK_KEY.search(text))


def xml_format(text: str) -> str | None:
    """By the root element, if there is a prolog or the text ends by closing that element."""
    root = _ROOT.match(text, 0, _HEAD)
    closing = f"</{root['prefix'] or ''}{root['name']}>" if root else None
    if not (_PROLOG.match(text) or (closing and text[-_HEAD:].rstrip().endswith(closing))):
        return None
    return _BY_ROOT.get(root["name"].lower(), "xml") if root else "xml"


def format_of_content(text: str) -> str | None:
    if is_notebook(text):
        return "notebook"
    if _JSON.match(text, 0, _HEAD) and text[-_HEAD:].rstrip().endswith(("}", "]")):
        return "json"
    if shebang := _SHEBANG.match(text, 0, _HEAD):
        return BY_LANGUAGE_ID.get(shebang["program"].replace("node", "javascript"))
    head = text[:_HEAD]
    signs = (
        *(format for format, sign in _FIRST_LINES.items() if sign.match(head)),
        *(format for format, sign in _ANY_LINE.items() if sign.search(text)),
    )
    return xml_format(text) or next(iter(signs), None)
