import random

import pytest

from paronym.text.tokens import FOREIGN, NUMBER, PLACEHOLDER, SYMBOL, tokenize


@pytest.mark.parametrize(
    ("text", "keys"),
    [
        ("Он одел пальто.", ["он", "одел", "пальто", "."]),
        ("«ЁЖ» - кто-то...", ['"', "еж", '"', "—", "кто-то", "…"]),
        ("оде\u0301л\u00a0паль\u00adто", ["одел", "пальто"]),
        (f"3,5 word {PLACEHOLDER} 😀", [NUMBER, FOREIGN, FOREIGN, SYMBOL]),
    ],
)
def test_keys(text, keys):
    assert [token.key for token in tokenize(text)] == keys


def test_a_span_covers_the_word_as_written():
    (token,) = tokenize(" Оде\u0301л ")
    assert (token.start, token.end, token.text, token.is_word) == (1, 6, "Одел", True)


def test_any_text_gives_ordered_tokens():
    random_source = random.Random(0)
    alphabet = "аЁйo -.'_1\n\u0301\u0306\u00ad\u200b\ufeff\ud800\0İ😀"
    for _ in range(500):
        text = "".join(random_source.choices(alphabet, k=12))
        end = 0
        for token in tokenize(text):
            assert end <= token.start < token.end <= len(text)
            assert token.key
            end = token.end
