import pytest

from paronym.lexicon.affixes import affix_paronyms


def relation(one, other):
    return next((found for found in affix_paronyms(one) if found.word == other), None)


@pytest.mark.parametrize(
    ("one", "other", "distances"),
    [
        ("эффектность", "эффективность", (0, 1)),
        ("вход", "выход", (1, 0)),
        ("одеть", "надеть", (1, 0)),
        ("снеговой", "снежный", (0, 1)),
        ("рождение", "родство", (0, 1)),
        ("сатирический", "сатиричный", (0, 2)),
        ("предоставление", "представление", (1, 0)),
        ("поклон", "склон", (1, 0)),
        ("кредиты", "кредиторы", (0, 1)),
    ],
)
def test_pairs_stand_both_ways_with_their_distances(one, other, distances):
    assert relation(one, other)[1:3] == relation(other, one)[1:3] == distances


@pytest.mark.parametrize(
    "pair",
    ["эффект эффектность", "отъезд поездка", "одеть одеться", "ход перерасход", "мешать махать"],
)
def test_gender_reflexivity_distance_and_root_keep_words_apart(pair):
    one, other = pair.split()
    assert affix_paronyms(one)
    assert relation(one, other) is None


def test_marks():
    assert relation("систематический", "систематичный")[3:] == (True, False, False)
    assert relation("систематический", "несистематический")[3:] == (False, True, False)
    assert relation("одеть", "одевать")[3:] == (False, False, True)


def test_participles_stand_with_adjectives():
    assert relation("решительный", "решивший")


def test_spelling_is_folded_and_unknown_words_have_none():
    assert affix_paronyms("Полёт") == affix_paronyms("полет") != ()
    assert affix_paronyms("") == affix_paronyms("python") == ()
