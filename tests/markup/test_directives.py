import re

import pyromark
import pytest
from docutils.core import publish_parts

from markup_samples import WITH_ERROR, wording
from paronym.markup.registry import extract, ignore_line_edit

COMMENTS = {
    "text": "[{}]",
    "markdown": "<!-- {} -->",
    "mdx": "{{/* {} */}}",
    "html": "<!-- {} -->",
    "rst": ".. {}",
    "asciidoc": "// {}",
    "latex": "% {}",
    "typst": "// {}",
    "commit": "# {}",
    "po": "# {}",
    "python": "# {}",
    "java": "/* {} */",
}
LINES = {"po": 'msgstr "{}"', "python": "# {}", "java": "// {}"}


def silenced(format, template):
    """The words of a template that its {directives} silence."""
    text = re.sub("[а-я]+", lambda word: LINES.get(format, "{}").format(word[0]), template)
    text = re.sub("{(.*?)}", lambda kind: COMMENTS[format].format(f"paronym: {kind[1]}"), text)
    prose = extract(text, format)
    return [word[0] for word in re.finditer("[а-я]+", text) if prose.is_ignored(*word.span())]


@pytest.mark.parametrize("format", COMMENTS)
@pytest.mark.parametrize(
    ("template", "expected"),
    [
        ("раз\n\n{ignore-next-line}\n\nдва\nтри", ["два"]),
        ("раз\n\n{ignore}\n\nдва\nтри\n\nпять", ["два", "три"]),
        ("раз\n\n{off}\n\nдва\n\n{on}\n\nтри", ["два"]),
        ("раз\n\n{off}\n\nдва\n\nтри", ["два", "три"]),
        ("{off}\n\nраз\n\n{off}\n\nдва\n\n{on}\n\nтри", ["раз", "два"]),
        ("раз\n\n{ignore-file}\n\nдва", ["раз", "два"]),
        ("раз\n\n{on}\n\n{ignored}\n\nдва", []),
    ],
)
def test_each_directive_in_each_syntax(format, template, expected):
    assert silenced(format, template) == expected
    assert silenced(format, template.replace("\n", "\r\n")) == expected


@pytest.mark.parametrize("format", ["text", "markdown", "mdx", "html", "latex", "typst", "python"])
def test_ignore_after_prose_silences_that_line(format):
    assert silenced(format, "раз\nдва {ignore}\nтри") == ["два"]


@pytest.mark.parametrize(
    ("format", "text"),
    [
        ("text", "Пишите `[paronym: ignore-file]`, ведь paronym: off не сработает"),
        ("markdown", "Так: `<!-- paronym: ignore-file -->`\n```\n<!-- paronym: ignore-file -->"),
        ("rst", "Так::\n\n   .. paronym: ignore-file"),
        ("latex", "Так: \\verb|% paronym: ignore-file|"),
        ("python", "# Так\na = '# paronym: ignore-file'"),
    ],
)
def test_a_quoted_directive_does_nothing(format, text):
    assert not extract(text, format).is_ignored(0, len(text))


def with_ignore_comment(text, format):
    edit = ignore_line_edit(text, format, text.index("одел"))
    assert edit.start == edit.end
    return text[: edit.start] + edit.text + text[edit.end :]


@pytest.mark.parametrize(("format", "source"), WITH_ERROR)
def test_the_inserted_comment_works(format, source):
    source = (source + "\n").replace("\n", "\r\n")
    edited = with_ignore_comment(source, format)
    offset = edited.index("одел")
    assert extract(edited, format).is_ignored(offset, offset + 4)
    assert wording(edited, format) == wording(source, format)
    assert "\n" not in edited.replace("\r\n", "")


def render(text, format):
    if format == "rst":
        settings = {"report_level": 5, "file_insertion_enabled": False}
        html = publish_parts(text, writer="html5", settings_overrides=settings)["html_body"]
    else:
        options = pyromark.Options.ENABLE_TABLES | pyromark.Options.ENABLE_HEADING_ATTRIBUTES
        html = pyromark.html(text, options=options)
    # Line ends between tags do not show.
    return re.sub("<!--.*?-->", "", re.sub(">\n+<", "><", html))


@pytest.mark.parametrize(
    ("format", "source"), [c for c in WITH_ERROR if c[0] in ("markdown", "rst")]
)
def test_the_inserted_comment_does_not_show(format, source):
    assert render(with_ignore_comment(source, format), format) == render(source, format)


def test_a_docstring_is_silenced_from_outside():
    source = 'def f():\n    """Зима.\n\n    Он одел пальто.\n    """\n    # Снег'
    edited = with_ignore_comment(source, "python")
    assert edited == source.replace('"""\n', '"""  # paronym: ignore\n')
    assert not extract(edited, "python").is_ignored(edited.index("Снег"), len(edited))


def test_there_is_no_edit_outside_prose():
    assert ignore_line_edit("```\nкод\n```", "markdown", 5) is None
