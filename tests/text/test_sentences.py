import pytest

from paronym.text.sentences import LONGEST_SENTENCE, split_sentences


@pytest.mark.parametrize(
    "marked",
    [
        "Он вышел.| Шёл снег!| Куда?",
        "Он сказал: «Иду».| — Иди.",
        "Это был А. С. Пушкин из г. Москвы.",
        "Это я.| Открой.",
        "Ну... ладно.",
    ],
)
def test_boundaries(marked):
    text = marked.replace("|", "")
    assert [text[start:end] for start, end in split_sentences(text)] == marked.split("| ")


@pytest.mark.parametrize("text", ["слово " * 1000, "я" * 5000], ids=["words", "one word"])
def test_text_with_no_punctuation_is_cut_and_nothing_is_lost(text):
    sentences = [text[start:end] for start, end in split_sentences(text)]
    assert max(map(len, sentences)) <= LONGEST_SENTENCE
    assert "".join(sentences) == text
