import pytest

from paronym.text.language import is_russian


@pytest.mark.parametrize(
    "text",
    [
        "Он одел пальто.",
        "ОН ОДЕЛ ПАЛЬТО",
        "предвыборная компания",
        "Мама мыла раму",
        "Дам тебе ваш билет на диване.",
        "Он оде\u0301л паль\u00adто и ушё\u0308л",
        "Oн oдeл пaльтo",
        "Премьера прошла в театре «Київ».",
        "Об этом пишет «Коммерсантъ».",
        "Вызовите foo(bar) for x in range(n) if x is None, это быстро",
        "Книга The Lord of the Rings вышла в течении года.",
        "Это сокрови-\nще",
        "Дом 5-й по 2-му проезду",
        "Он сказал «дякую» и одел пальто, потому что было холодно.",
    ],
)
def test_russian(text):
    assert is_russian(text)


@pytest.mark.parametrize(
    "text",
    [
        "Він одягнув пальто.",
        "Вона була дома.",
        "Вiн одягнув пальто.",
        "Ён надзеў паліто.",
        "Вона\u0301 була\u0301 до\u0301ма.",
        "Гэта была наша хата.",
        "Той облече палтото си.",
        "Компанията представи новия продукт.",
        "Това е добра идея.",
        "Ол пальто киді.",
        "Он је обукао капут.",
        "Тој го облече палтото.",
        "Онъ надѣлъ пальто и вышелъ изъ дому.",
        "Я былъ тамъ вчера.",
        "He put on a coat.",
        "The word одел is often used for надел.",
        "12345",
        "",
    ],
)
def test_not_russian(text):
    assert not is_russian(text)


def test_the_sample_is_taken_where_the_cyrillic_begins():
    assert is_russian("x = 1; " * 1000 + "Он одел пальто.")
