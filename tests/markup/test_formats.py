import subprocess
import sys

import pytest

from markup_samples import SAMPLES, WITH_ERROR, wording
from paronym.errors import DocumentError
from paronym.markup.registry import FORMATS, extract, format_of


@pytest.mark.parametrize(("format", "source", "expected"), SAMPLES)
def test_finds_the_prose_with_any_line_ends(format, source, expected):
    for line_end in ("\n", "\r\n", "\r"):
        assert wording(source.replace("\n", line_end), format) == expected
        assert wording((source + "\n").replace("\n", line_end), format) == expected


@pytest.mark.parametrize(("format", "source"), WITH_ERROR)
def test_the_span_of_a_word_is_the_word_alone(format, source):
    source = source.replace("\n", "\r\n")
    (block,) = (block for block in extract(source, format).blocks if "одел" in block.text)
    index, offset = block.text.index("одел"), source.index("одел")
    assert block.span(index, index + 4) == (offset, offset + 4)
    assert block.is_verbatim(index, index + 4)
    assert block.locate(offset + 1) == index + 1


@pytest.mark.parametrize(
    ("format", "source", "is_verbatim"),
    [
        ("text", "так\r\n  же", True),
        ("markdown", "так\r\nже", True),
        ("markdown", "**так** же", False),
        ("markdown", "> так\n> же", False),
        ("html", "так&#32;же", False),
        ("latex", "так~же", False),
        ("rst", "- так\n  же", True),
        ("po", 'msgstr "так "\n"же"', False),
        ("python", "# так\n# же", False),
        ("python", '"""так\n   же"""', True),
    ],
)
def test_a_phrase_is_verbatim_unless_it_holds_markup(format, source, is_verbatim):
    (block,) = extract(source, format).blocks
    assert block.text == "так же"
    assert block.is_verbatim(0, 6) == is_verbatim


def test_markup_is_in_no_block():
    (block,) = extract("# Он **одел**", "markdown").blocks
    assert [block.locate(offset) for offset in (0, 5, 12, 99)] == [None] * 4


def test_every_format_has_a_sample():
    assert {format for format, _, _ in SAMPLES} == set(FORMATS)


@pytest.mark.parametrize(
    ("path", "language_id", "expected"),
    [
        ("docs/Глава 1.MD", None, "markdown"),
        ("C:\\work\\.git\\COMMIT_EDITMSG", None, "commit"),
        ("README", None, "text"),
        ("photo.png", None, None),
        ("Untitled-1", "latex", "latex"),
        ("notes.txt", "markdown", "markdown"),
        ("paper.typ", "plaintext", "typst"),
        ("page.mdx", "markdown", "mdx"),
        ("app.tsx", "typescriptreact", "tsx"),
        ("notes.rst", "unheard-of", "rst"),
    ],
)
def test_format_of(path, language_id, expected):
    assert format_of(path, language_id) == expected


def test_an_unknown_format_is_a_clear_error():
    with pytest.raises(DocumentError, match="markdown"):
        extract("текст", "word")


def test_plain_text_loads_no_parser():
    script = (
        "import sys; from paronym.markup.registry import extract; extract('я', 'text');"
        "sys.exit(any(name in sys.modules for name in ('pyromark', 'pygments', 'docutils')))"
    )
    assert subprocess.run([sys.executable, "-c", script], check=False).returncode == 0


@pytest.mark.parametrize("text", ["Роман ``Тихая река'' и повесть ``Снег''.", "Цена 90₽/день."])
def test_tex_quotes_and_rates_are_not_code(text):
    assert [block.text for block in extract(text, "text").blocks] == [text]


def test_a_character_reference_too_long_for_a_number_is_no_crash():
    assert wording(f"<p>Зима &#{'1' * 5000};</p>", "html").startswith("Зима")


def test_lines_too_long_to_have_been_wrapped_are_paragraphs():
    line = "Снег " * 40 + "шёл"
    assert wording(f"{line}\n{line}", "text") == f"{line} | {line}"


def test_a_dash_that_a_wrap_brings_to_the_start_of_a_line_is_no_bullet():
    line = "Самое тёплое из всего, что нашлось этой зимой в нашем шкафу"
    assert wording(f"{line}\n- пальто", "text") == f"{line} - пальто"
