import pytest

from paronym.lexicon.sounds import sounds_alike


@pytest.mark.parametrize(
    "pair",
    [
        "компания кампания",
        "поседеть посидеть",
        "посвятить посветить",
        "эмигрант иммигрант",
        "пруд прут",
        "просьба прозьба",
        "дужка душка",
        "костный косный",
        "солнце сонце",
        "балл бал",
        "туш тушь",
        "учится учиться",
        "счет щет",
    ],
)
def test_alike(pair):
    assert sounds_alike(*pair.split())


@pytest.mark.parametrize(
    "pair",
    [
        "дом дам",
        "дом том",
        "коза коса",
        "угол уголь",
        "баня бани",
        "свон звон",
        "кино кена",
        "решать решить",
        "менять менить",
        "кг к",
    ],
)
def test_unlike(pair):
    assert not sounds_alike(*pair.split())
