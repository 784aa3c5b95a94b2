import pytest

from paronym.morphology.derivation import canonical, family


@pytest.mark.parametrize(
    ("word", "expected"),
    [
        ("испытывавший", "испытание"),
        ("испытан", "испытание"),
        ("испытывая", "испытание"),
        ("Испытанный", "испытание"),
        ("замолчав", "замолчать"),
        ("эффективно", "эффективность"),
        ("обсуждаются", "обсуждение"),
        ("университетский", "университет"),
        ("хорошо", "хороший"),
        ("ёлками", "елка"),
    ],
)
def test_canonical_form_is_the_noun_else_the_infinitive_else_the_adjective(word, expected):
    assert canonical(word) == expected


@pytest.mark.parametrize(
    "pair",
    ["нагреватель нагрев", "эффектный эффективный", "пытать пытаться", "любить любка"],
)
def test_words_for_another_thing_stay_apart(pair):
    one, other = pair.split()
    assert canonical(one) != canonical(other)


def test_family_starts_with_the_canonical_form_and_is_the_same_for_all_members():
    members = family("эффектно")
    assert members[0] == "эффектность"
    assert set(members) == {"эффектность", "эффектный", "эффектно"}
    assert {family(member) for member in members} == {members}


@pytest.mark.parametrize("word", ["", "-", "<unknown>", "так же", "python", "глокая", "42"])
def test_an_unknown_word_is_its_own_family(word):
    assert canonical(word) == word
    assert family(word) == (word,)
