"""What must hold for any text at all, in every format."""

import random
from dataclasses import replace
from importlib import import_module

import pytest

from markup_samples import DOCUMENTS, SAMPLES, wording
from paronym.errors import DocumentError
from paronym.markup import chunks, lexing, registry
from paronym.markup.chunks import ChunkCache
from paronym.markup.formats.markdown import SYNTAX as MARKDOWN
from paronym.markup.prose import Prose
from paronym.markup.registry import FORMATS, extract, ignore_line_edit
from paronym.text.limits import MOST_CHARACTERS

ODD = [*"\0\t\n\r\f\x85\u2028\ufeff\ufffc\ud800\u0301\xa0😀İ*_`$%&#<>[]{}()|\\\"':=-~/", "\n\n"]


def garbled(random_source, format):
    """Scraps of the format's samples, mixed with markup and with any code points."""
    samples = [source for name, source, _ in SAMPLES if name == format]
    parts = []
    for _ in range(random_source.randint(1, 8)):
        sample = random_source.choice(samples)
        start = random_source.choice([0, random_source.randrange(len(sample))])
        parts.append(sample[start : start + random_source.randint(1, 80)])
        parts += random_source.choices(
            [*ODD, chr(random_source.randrange(0x110000)), " paronym: ignore ", "\n\n", "\n\n"],
            k=random_source.randint(0, 3),
        )
    return "".join(parts)


def check_spans(text, format):
    for block in extract(text, format).blocks:
        assert block.text
        assert block.text == block.text.strip()
        previous = 0
        for index, character in enumerate(block.text):
            start, end = block.span(index, index + 1)
            assert previous <= start < end <= len(text)
            if block.is_verbatim(index, index + 1):
                source = text[start:end]
                assert source == character or (source.isspace() and character.isspace())
                assert block.locate(start) == index
            previous = start
        if edit := ignore_line_edit(text, format, block.span(0, 1)[0]):
            assert 0 <= edit.start == edit.end <= len(text)


@pytest.mark.parametrize("format", FORMATS)
def test_spans_are_true_for_any_text(format):
    random_source = random.Random(format)
    for _ in range(40 if format in DOCUMENTS else 10):
        check_spans(garbled(random_source, format), format)


@pytest.mark.parametrize("format", DOCUMENTS)
def test_empty_and_blank_documents(format, monkeypatch):
    monkeypatch.setattr(registry, "has_cyrillic", lambda text: True)  # Or no format would see them.
    for text in ("", "\n", " \r\n\r\n"):
        assert not extract(text, format).blocks


def spied_markdown():
    scanned = []
    return scanned, replace(
        MARKDOWN,
        scan=lambda chunk: scanned.append(chunk) or MARKDOWN.scan(chunk),
        for_document=None,
    )


def test_a_keystroke_parses_one_chunk():
    scanned, syntax = spied_markdown()
    cache = ChunkCache()
    text = "".join(f"Абзац {number}.\n\n" for number in range(100))
    cache.read(text, syntax)
    scanned.clear()
    cache.read(text.replace("Абзац 50", "Абзац 50!"), syntax)
    assert scanned == ["Абзац 50!.\n\n"]


def test_a_keystroke_does_not_even_look_up_the_chunks_far_from_it(monkeypatch):
    monkeypatch.setattr(chunks, "_STRIDE", 20)
    cache, looked_up = ChunkCache(), []
    text = "".join(f"Абзац {number}.\n\n" for number in range(200))
    cache.read(text, MARKDOWN)
    look_up = cache._fragment
    monkeypatch.setattr(cache, "_fragment", lambda *key: looked_up.append(key) or look_up(*key))
    assert len(cache.read(text.replace("Абзац 100", "Абзац 100!"), MARKDOWN).block_texts) == 200
    assert len(looked_up) < 10


@pytest.mark.parametrize(
    ("format", "use", "definition"),
    [
        ("markdown", "См. [план].", "[План]: a.md"),
        ("latex", "\\begin{shell}план\\end{shell}", "\\lstnewenvironment{shell}{}{}"),
    ],
)
def test_a_definition_counts_as_soon_as_it_is_typed_and_no_longer(format, use, definition):
    text = f"{use}\n\nЗима.\n\n"
    for version, is_prose in ((text, True), (text + definition, False), (text, True)):
        assert ("план" in wording(version, format)) == is_prose


@pytest.mark.parametrize("format", ["text", "markdown", "html", "latex", "asciidoc"])
def test_after_any_edits_the_chunks_are_those_of_a_fresh_reading(format, monkeypatch):
    monkeypatch.setattr(chunks, "_STRIDE", 5)
    syntax = import_module(f"paronym.markup.formats.{format.replace('text', 'plain')}").SYNTAX
    random_source = random.Random(format)
    text = "\n\n".join(source for source, _ in DOCUMENTS[format])
    cache = ChunkCache()
    for _ in range(30):
        start = random_source.randrange(len(text))
        end = start + random_source.choice([0, 0, 1, 20])
        typed = random_source.choice(
            ["", "я", " ", "\n", "\n\n", "\n```\n", "<!--", "}", "\n----\n"]
        )
        text = text[:start] + typed + text[end:]
        assert contents(cache, text, syntax) == contents(ChunkCache(), text, syntax)


@pytest.mark.parametrize(
    ("format", "before", "after"),
    [
        ("text", "Раз.\n\nДва нра-\n\nВится", "Раз.\n\nДва нра-\n\nвится"),
        ("po", 'msgstr "раз"\n\nmsgid "a"', 'msgstr "раз"\n\nmsgstr "два"'),
        (
            "markdown",
            "---\na: раз\n\nb: два\n\nc: три\n\nd: да\n--",
            "---\na: раз\n\nb: два\n\nc: три\n\nd: да\n---",
        ),
    ],
)
def test_an_edit_may_change_the_chunks_before_it(format, before, after, monkeypatch):
    monkeypatch.setattr(chunks, "_STRIDE", 1)
    syntax = import_module(f"paronym.markup.formats.{format.replace('text', 'plain')}").SYNTAX
    cache = ChunkCache()
    cache.read(before, syntax)
    assert contents(cache, after, syntax) == contents(ChunkCache(), after, syntax)


def contents(cache, text, syntax):
    reading = cache.read(text, syntax)
    prose = Prose(reading)
    by_index = [prose.blocks[index] for index in range(-len(prose.blocks), 0)]
    places = [(block.text, block.span(0, len(block.text))) for block in prose.blocks]
    assert places == [(block.text, block.span(0, len(block.text))) for block in by_index]
    assert list(prose.texts) == [block.text for block in prose.blocks]
    pieces = [[block.pieces for block in part.blocks] for part in reading.fragments]
    return list(reading.starts), pieces, places


def test_an_unclosed_fence_costs_linear_work():
    scanned, syntax = spied_markdown()
    text = "```\n" + "".join(f"код {number}\n\n" for number in range(2000))
    assert not ChunkCache().read(text, syntax).block_texts
    assert sum(map(len, scanned)) < 3 * len(text)


def test_the_cache_forgets(monkeypatch):
    monkeypatch.setattr(chunks, "_GENERATION_SIZE", 500)
    scanned, syntax = spied_markdown()
    cache = ChunkCache()
    for number in (*range(30), 0):
        cache.read(f"Абзац {number}", syntax)
    assert scanned.count("Абзац 0") == 2


def test_a_lexer_that_runs_over_its_time_is_stopped(monkeypatch):
    monkeypatch.setattr(lexing, "_SECONDS_AT_LEAST", -1)
    with pytest.raises(DocumentError, match="too long to read"):
        extract("/* не закрыт", "javascript")


def test_a_document_past_the_size_limit_is_refused():
    with pytest.raises(DocumentError, match="20,000,000 characters"):
        extract("а" * (MOST_CHARACTERS + 1), "text")


@pytest.mark.parametrize(
    ("format", "opening"),
    [
        ("markdown", "> "),
        ("markdown", "```{note}\n"),
        ("mdx", "{"),
        ("html", "<code>"),
        ("latex", "\\emph{"),
        ("typst", "#emph["),
        ("rst", "- "),
    ],
)
def test_nesting_is_limited(format, opening):
    extract(opening * 30 + "текст", format)
    with pytest.raises(DocumentError, match="nested deeper"):
        extract(opening * 1000 + "текст", format)
