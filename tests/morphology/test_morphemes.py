import pytest

from paronym.morphology.morphemes import morphemes


@pytest.mark.parametrize(
    ("word", "expected"),
    [
        ("подводный", "под:prefix вод:root н:suffix ый:ending"),
        ("Перелёт", "пере:prefix лет:root"),
        ("умываться", "у:prefix мы:root ва:suffix ть:suffix ся:postfix"),
        ("сине-белый", "син:root е:link -:hyphen бел:root ый:ending"),
        ("перегуглить", "пере:prefix гугл:root и:suffix ть:suffix"),
    ],
)
def test_known_and_unseen_words_are_cut(word, expected):
    assert " ".join(f"{text}:{kind}" for text, kind in morphemes(word)) == expected


@pytest.mark.parametrize("word", ["я", "ъ", "-то", "ы" * 60, "бармаглотствующий"])
def test_morphemes_spell_the_word(word):
    assert "".join(part.text for part in morphemes(word)) == word


@pytest.mark.parametrize("word", ["", "-", "--", "word", "так же", "київ", "а" * 10_000])
def test_what_is_no_russian_word_has_no_morphemes(word):
    assert morphemes(word) == ()
