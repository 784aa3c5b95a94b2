import numpy as np
import pytest

from paronym.lexicon.endings import other_forms
from paronym.lexicon.vocabulary import vocabulary
from paronym.scoring.error_model.counted import counted_errors


def forms(word):
    return {form.word: form for form in other_forms(word)}


@pytest.mark.parametrize(
    ("written", "offered", "not_offered"),
    [
        ("друзья", "друг друзей друзьями", "друзья"),
        ("использую", "используя используют использовать", "использующий"),
        ("записанной", "записанную записана", "записавшая"),
        ("стекло", "стеклом стекла стечь", "стеклить"),
        ("тока", "ток током", "только"),
        ("рукою", "рука", "рукой"),
        ("книга", "книгой", "книгою"),
    ],
)
def test_any_standard_form_of_any_lemma_is_offered(written, offered, not_offered):
    assert set(offered.split()) <= forms(written).keys()
    assert not_offered not in forms(written)


def test_a_form_keeps_all_its_lemmas():
    words = vocabulary()
    assert words.lemma_text(words.entry("тока").lemma) == "ток"
    forms = np.array([-1, words.forms["книга"], words.forms["стекло"]])
    (owner,), (other,) = words.other_lemmas(forms)
    assert owner == 2
    assert set(map(words.lemma_text, (words.entry("стекло").lemma, other))) == {"стекло", "стечь"}


def test_edits_make_one_ending_likelier_than_another():
    rate, of = counted_errors().ending_rate, forms("значения")
    assert rate(of["значение"]) > rate(of["значениями"]) + 1
