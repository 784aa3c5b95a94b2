import unicodedata

import pytest

from paronym.text.normalising import fold, is_russian_spelling, normalise


@pytest.mark.parametrize(
    ("written", "clean"),
    [
        (unicodedata.normalize("NFD", "Ёжистый"), "Ёжистый"),
        ("оде\u0301л", "одел"),
        ("все\u0300", "все"),
        ("вс\u0450", "все"),
        ("паль\u00adт\u200bо", "пальто"),
        ("мои\u200b\u0306", "мой"),
        ("пaльтo", "пальто"),
        ("ПAЛЬTO", "ПАЛЬТО"),
        ("бóльший", "больший"),
        ("бo\u0301льший", "больший"),
        ("ещë", "ещё"),
        ("по\u2011русски", "по-русски"),
        ("copy", "copy"),
        ("HTTP-запрос", "HTTP-запрос"),
        ("PC-версия", "PC-версия"),
        ("Київ", "Київ"),
    ],
)
def test_normalise(written, clean):
    assert normalise(written) == clean


def test_fold():
    assert fold("ЁЛКА") == "елка"


def test_is_russian_spelling():
    assert is_russian_spelling("кто-то")
    assert not any(map(is_russian_spelling, ["-", "--", "", "word", "дом2", "Київ"]))
