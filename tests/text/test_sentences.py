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
        "Хлеб, соль и т. д.| Всё на ночь.| 3 дня; 4 ночи.",
        "Он уехал.| 5 мая пришло письмо, см. стр. 3 и корп. 2.",
        "1. Откройте окно.| 2. Закройте дверь.",
        "Спасибо :)| Жду ответа.| [Подпись]",
        "Это пер. с англ. Петрова.",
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


def test_a_long_sentence_is_not_cut_inside_a_hyphenated_word():
    text = "я " * (LONGEST_SENTENCE // 2 - 3) + "нра-\nвится"
    assert [text[start:end] for start, end in split_sentences(text)][-1] == "нра-\nвится"
