import random

import pytest
from lsprotocol.types import Position, Range

from lsp_client import position
from paronym.lsp.buffer import TextBuffer
from paronym.text.tokens import tokenize

ENCODINGS = ["utf-8", "utf-16", "utf-32"]
PIECES = ["я", "z", "😀", " ", "\r", "\n", "\r\n", "\f", "\x85", "\u2028", ""]


@pytest.mark.parametrize("page", [1, 3, 4096])
@pytest.mark.parametrize("encoding", ENCODINGS)
def test_edits_and_positions_agree_with_a_plain_string(monkeypatch, encoding, page):
    monkeypatch.setattr("paronym.lsp.buffer._PAGE_CHARACTERS", page)
    chance = random.Random(1)
    text, buffer = "", TextBuffer("", encoding)
    for _ in range(600):
        places = [at for at in range(len(text) + 1) if text[max(at - 1, 0) : at + 1] != "\r\n"]
        start, end = sorted(chance.choices(places, k=2))
        ends = [Position(**position(text, at, encoding)) for at in (start, end)]
        assert [buffer.position(end), buffer.position(start)] == ends[::-1]
        assert buffer.range(start, end) == Range(*ends)
        assert [buffer.offset(each) for each in ends] == [start, end]
        new = "".join(chance.choices(PIECES, k=chance.randrange(16)))
        assert buffer.replace(Range(*ends), new) == text[start:end]
        text = text[:start] + new + text[end:]
        assert buffer.text == text
        assert buffer.narrow_text == text.replace("😀", "⭐")


@pytest.mark.parametrize("page", [1, 6])
def test_ranges_that_were_asked_for_follow_later_edits(monkeypatch, page):
    monkeypatch.setattr("paronym.lsp.buffer._PAGE_CHARACTERS", page)
    chance, buffer = random.Random(2), TextBuffer("да\nнет\n" * 8, "utf-16")
    for _ in range(200):
        start = chance.randrange(len(buffer))
        buffer.replace(buffer.range(start, start + chance.randrange(2)), chance.choice("яя😀\n"))
        for at in range(0, len(buffer) - 3, 5):
            ends = (Position(**position(buffer.text, it)) for it in (at, at + 3))
            assert buffer.range(at, at + 3) == Range(*ends)


def test_a_position_past_an_end_is_at_that_end():
    buffer = TextBuffer("да\r\nнет", "utf-16")
    assert buffer.offset(Position(0, 99)) == 2
    assert buffer.offset(Position(9, 0)) == 7
    assert buffer.line_range(0) == Range(Position(0, 0), Position(0, 2))
    assert buffer.line_range(9) == Range(Position(1, 0), Position(1, 3))


@pytest.mark.parametrize(("encoding", "column"), [("utf-8", 5), ("utf-16", 2)])
def test_a_position_inside_a_character_is_at_its_start(encoding, column):
    assert TextBuffer("я😀я", encoding).offset(Position(0, column)) == 1


@pytest.mark.parametrize(("encoding", "column"), [("utf-8", 5), ("utf-16", 2), ("utf-32", 2)])
def test_half_a_surrogate_pair_is_a_character(encoding, column):
    buffer = TextBuffer("\ud83dяz", encoding)
    assert buffer.position(2) == Position(0, column)
    assert buffer.offset(Position(0, column)) == 2


def test_the_text_to_check_has_narrow_emoji_and_the_writers_keeps_its_own():
    text = "Да 🤔 👍🏽 🇦🇲 нет"
    buffer = TextBuffer(text, "utf-16")
    assert (buffer.text, buffer.narrow_text) == (text, "Да ⭐ ⭐゛ ☺☺ нет")
    assert [it.key for it in tokenize(buffer.narrow_text)] == [it.key for it in tokenize(text)]
