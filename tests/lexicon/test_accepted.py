import pytest

from marked_words import marked
from paronym.lexicon.accepted import Accepted
from paronym.settings import Settings


@pytest.mark.parametrize(
    ("entry", "sentence", "is_covered"),
    [
        ("функционал", "Доволен [ФУНКЦИОНАЛОМ].", True),
        ("Одел", "Они [оденут] шапки.", True),
        ("надёжный", "Замок [надежен].", True),
        ("человек", "Пришли [люди].", True),
        ("мыло", "Он [моет] руки.", False),
        ("статичный метод", "Нет [статичных] методов.", True),
        ("статичный метод", "Нет «[статичных]» вспомогательных методов.", True),
        ("статичный метод", "Вот [статичный] новый простой метод.", True),
        ("статичный метод", "Вот [статичный] новый простой быстрый метод.", False),
        ("статичный метод", "Кадр [статичный] испортил метод.", False),
        ("статичный метод", "Это [статичный] кадр.", False),
        ("статичный метод", "Кадр [статичный], метод новый.", False),
        ("статичный метод", "Метод [статичный]", False),
        ("в течении", "Он ждал [в течении] года.", True),
        ("в течении", "Он ждал в [течении] года.", True),
        ("в течении года", "Он ждал [в течении] дня.", False),
        ("так же", "Он [так же] пришёл.", True),
        ("статичный API", "У [статичного] api нет версий.", True),
        ("статичный API", "У [статичного] SDK нет версий.", False),
        ("коммит", "Нет [коммитов].", True),
        ("фича", "Гордимся [фичами].", True),
        ("задеплоить", "Мы [задеплоили] сервис.", True),
        ("кубернетесный", "В [кубернетесном] кластере.", True),
    ],
)
def test_accepted_words_and_phrases(entry, sentence, is_covered):
    assert Accepted(Settings(accept=(entry,))).covers(*marked(sentence)) is is_covered


def test_a_family_is_accepted_only_on_request():
    sentence = marked("Дело в [эффектности] подачи.")
    assert Accepted(Settings(accept_families=("эффектный",))).covers(*sentence)
    assert not Accepted(Settings(accept=("эффектный",))).covers(*sentence)
    assert not Accepted(Settings(accept_families=("эффективный",))).covers(*sentence)


@pytest.mark.parametrize(
    ("listed", "pair", "is_ignored"),
    [
        (("представить", "предоставить"), ("предоставить", "представить"), True),
        (("представить", "предоставить"), ("представлять", "предоставлять"), True),
        (("представлять", "предоставлять"), ("представиться", "предоставиться"), True),
        (("представить", "предоставить"), ("представить", "приставить"), False),
        (("Одел", "надел"), ("одеть", "надеть"), True),
        (("так же", "также"), ("Также", "так  же"), True),
        (("учится", "учиться"), ("учиться", "учится"), True),
        (("учится", "учиться"), ("мучится", "мучиться"), False),
        (("учится", "учиться"), ("учит", "учить"), False),
        (("учить", "учиться"), ("учится", "учиться"), False),
    ],
)
def test_ignored_pairs(listed, pair, is_ignored):
    assert Accepted(Settings(ignore_pairs=(listed,))).ignores(*pair) is is_ignored
