"""Which format a file is in: by the editor's word, its name, its place and its content."""

import re
from pathlib import PureWindowsPath

from paronym.markup.names import BY_FILE, BY_LANGUAGE_ID
from paronym.markup.signatures import format_of_content, is_notebook, unreadable_content, xml_format

# These hold either translations or any other data.
_DATA_FORMATS = ("json", "properties", "yaml")
_RUSSIAN = r"ru(?:[-_]ru)?"
_TRANSLATIONS_FILE = re.compile(
    rf"{_RUSSIAN}|(?:.*[._-])?(?:bundle|i18n|intl|l10n|lang|locale|messages|nls|strings|translations?)"
    rf"[._-]{_RUSSIAN}|{_RUSSIAN}\.(?:all|default|i18n)"
)
_RESOURCE_BUNDLE = re.compile(rf".*(?:_{_RUSSIAN}|messages|bundle|strings)")
_TRANSLATIONS_FOLDER = re.compile(r"_?locales?|i18n|l10n|lang|locali[sz]ations?|translations?")
_FIXTURES_FOLDER = re.compile(r"_*(?:fixtures?|mocks|snapshots|test_?data|tests?)_*")
# As in locales/ru/admin/users.json. Folders further up say nothing of a file.
_NEAR_FOLDERS = 3
_RAILS_ROOT = re.compile(r"""(?:(?:#.*|---)?\s*\n)*+["']?ru(?:-RU)?["']?:[ \t\r]*\n""")
_ANDROID_FOLDER = re.compile(r"values(?:-.+)?")
_FREEMARKER = re.compile(r"<#(?:--|(?:assign|ftl|if|import|include|list|macro)\b)")

_UNREADABLE_SUFFIXES = {
    ".doc": "Word",
    ".docx": "Word",
    ".epub": "EPUB",
    ".odt": "OpenDocument",
    ".pdf": "PDF",
    ".rtf": "RTF",
}
_GENERATED = re.compile(
    r""" .* [.-] lock (?: \.json | \.ya?ml )? | npm-shrinkwrap\.json | .* -checkpoint\.ipynb
       | .* [.-] (?: min | bundle | chunk ) \. (?: [cm]?js | css ) | bundle\.js
       | .* [.-] (?= [a-f]*\d ) [0-9a-f]{8,32} \. (?: m?js | css )          # named by its hash
       | .* \. (?: designer | freezed | g | gen | generated | pb ) \. \w+
       | .* _pb2 (?:_grpc)? \.pyi?
    """,
    re.VERBOSE,
)


def format_of(path: str, language_id: str | None = None, text: str | None = None) -> str | None:
    """None for a file that is not checked when a folder is walked, or that cannot be read.

    With `text` the answer is final: a .ts file may be Qt's, and a .txt file a notebook.
    """
    if text is not None and unreadable_kind(path, text):
        return None
    file = _file(path)
    format = _named_format(file, language_id)
    if text is not None:
        format = _corrected(format, file, text.removeprefix("\ufeff"))
    if format in _DATA_FORMATS and _holds_translations(file, format, text or ""):
        return f"{format}-translations"
    return format


def unreadable_kind(path: str, text: str) -> str | None:
    """The name of a format that is recognised, and must not be taken for plain text."""
    suffix = _file(path).suffix
    if suffix == ".ftl" and _FREEMARKER.search(text):
        return "FreeMarker"
    return unreadable_content(text.removeprefix("\ufeff")) or _UNREADABLE_SUFFIXES.get(suffix)


def is_generated(path: str) -> bool:
    """Whether it is a lock file, a bundle or another product of a tool, which nobody edits."""
    return bool(_GENERATED.fullmatch(_file(path).name))


def _file(path: str) -> PureWindowsPath:
    return PureWindowsPath(path.lower())  # It splits at both kinds of slash.


def _named_format(file: PureWindowsPath, language_id: str | None) -> str | None:
    by_name = BY_FILE.get(file.name) or BY_FILE.get(file.suffix)
    if file.suffix == ".xml" and _ANDROID_FOLDER.fullmatch(file.parent.name):
        by_name = "android"
    by_editor = BY_LANGUAGE_ID.get((language_id or "").lower())
    # An editor calls "plain text" whatever it has no support for, and knows few dialects.
    if by_editor in ("text", "xml") or (by_editor, by_name) in (
        ("json", "json-translations"),
        ("json", "notebook"),
        ("markdown", "mdx"),
    ):
        return by_name or by_editor
    # To some editors, any file of settings is "properties".
    return by_name if by_editor == "properties" else by_editor or by_name


def _corrected(format: str | None, file: PureWindowsPath, text: str) -> str | None:
    if format is None or format == "text":
        is_xml = file.suffix == ".xml"
        return format_of_content(text) or ("xml" if is_xml else format)
    if is_notebook(text):
        return "notebook"
    if format in ("android", "typescript", "xml"):
        return xml_format(text) or format
    return format


def _holds_translations(file: PureWindowsPath, format: str, text: str) -> bool:
    folders = file.parent.parts[-_NEAR_FOLDERS:]
    if any(map(_FIXTURES_FOLDER.fullmatch, folders)):
        return False
    if format == "json" and text.lstrip().startswith("["):
        return False
    return bool(
        _TRANSLATIONS_FILE.fullmatch(file.stem)
        or any(map(_TRANSLATIONS_FOLDER.fullmatch, folders))
        or (format == "properties" and _RESOURCE_BUNDLE.fullmatch(file.stem))
        or (format == "yaml" and _RAILS_ROOT.match(text))
    )
