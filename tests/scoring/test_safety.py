import pytest

from paronym import Checker


@pytest.mark.parametrize(
    ("text", "is_automatic"),
    [
        ("Пишите не «в течении месяца», а иначе.", False),
        ('Частая ошибка: "в течении месяца".', False),
        ("Предлог в течении месяца пишут иначе.", False),
        ("Он сказал: «Счёт нужно оплатить в течении месяца».", True),
        ('Фирма "Луч" в течении месяца купит "Зарю".', True),
    ],
)
def test_what_may_be_an_example_of_an_error_waits_for_a_person(text, is_automatic):
    (finding,) = Checker().check(text)
    assert finding.probability > 0.98
    assert finding.is_near_certain == is_automatic


def test_a_word_between_two_quotations_is_no_mention():
    (finding,) = Checker().check('Фильм "Брат" нравиться "Афише".')
    assert finding.replacements[0].text == "нравится"


def test_a_hidden_word_may_govern_a_distant_infinitive():
    text = "Клиент {} в этом случае сразу же подключиться к серверу."
    assert Checker().check(text.format(""), "markdown")
    assert not Checker().check(text.format("`MUST`"), "markdown")


def test_only_a_stock_paronym_is_fixed_unseen():
    stock, other = Checker().check("Он одел пальто. Маятник совершает гармоничные колебания.")
    assert min(stock.probability, other.probability) > 0.98
    assert (stock.is_near_certain, other.is_near_certain) == (True, False)
