import pytest

from brute_force import one_slip_away
from paronym.errors import DictionaryError
from paronym.lexicon.lemmas import lemmas
from paronym.lexicon.spelling import corrections, is_dictionary_word
from paronym.morphology.readings import analyzer
from paronym.text.normalising import fold

ALPHABET = "абвгдежзийклмнопрстуфхцчшщъыьэюя-"


@pytest.mark.parametrize("word", ["превет", "ежек", "ктото", "сотл", "зеленй", "ъ", "", "дoм"])
def test_corrections_match_pymorphy(word):
    known = filter(analyzer().word_is_known, one_slip_away(word, ALPHABET))
    assert corrections(word) == sorted(known)


def test_dictionary_words():
    assert all(map(is_dictionary_word, ["ежиками", "Ёжик", "кто-то", "трехзвездочный"]))
    assert not any(map(is_dictionary_word, ["ежикам-", "ежикми", "", "table", "дом\x01"]))


def test_lemmas_match_pymorphy():
    entries = analyzer().dictionary.iter_known_words("ёр")
    expected = {fold(lemma) for _, _, lemma, _, _ in entries}
    listed = lemmas()
    assert "ерзать" in expected
    assert expected <= set(listed)
    for lemma in listed[::400]:
        assert lemma in {fold(parse.normal_form) for parse in analyzer().parse(lemma)}


def test_a_missing_language_says_what_to_install():
    with pytest.raises(DictionaryError, match="pip install"):
        lemmas("xx")
