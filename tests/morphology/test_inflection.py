from dataclasses import replace

import pytest

from paronym.errors import DictionaryError
from paronym.morphology.features import form_features
from paronym.morphology.inflection import choose_form, inflect_like, match_spelling
from paronym.morphology.inflection_lists import read_inflection_lists
from paronym.morphology.paradigms import Form, guessed_paradigms
from paronym.morphology.readings import readings
from paronym.morphology.rules.grammar import case_of
from paronym.storage import SOURCES


def reading(word, grammemes):
    return next(found for found in readings(word) if set(grammemes.split()) <= found.grammemes)


@pytest.mark.parametrize(
    ("word", "grammemes", "lemma", "expected"),
    [
        ("эффектностью", "", "эффективность", "эффективностью"),
        ("компаниях", "", "кампания", "кампаниях"),
        ("абонента", "accs", "абонемент", "абонемент"),
        ("абонементы", "accs", "абонент", "абонентов"),
        ("лесу", "loc2", "сад", "саду"),
        ("лесу", "loc2", "парк", "парке"),
        ("чаю", "gen2", "кофеин", "кофеина"),
        ("компанией", "", "кампания", "кампанией"),
        ("решеньем", "", "разрешение", "разрешением"),
        ("эффектного", "accs anim", "эффективный", "эффективного"),
        ("эффектный", "accs inan", "эффективный", "эффективный"),
        ("эффектною", "", "эффективный", "эффективной"),
        ("эффектна", "", "эффективный", "эффективна"),
        ("эффектнее", "", "эффективный", "эффективнее"),
        ("поэффектнее", "", "эффективный", "поэффективнее"),
        ("эффектно", "ADVB", "эффективно", "эффективно"),
        ("эффектно", "ADVB", "эффективный", "эффективно"),
        ("эффектно", "ADJS", "эффективно", "эффективно"),
        ("важнейшего", "gent", "сильный", "сильнейшего"),
        ("высшую", "", "высокий", "высокую"),
        ("высокую", "", "высший", "высшую"),
        ("одела", "", "надеть", "надела"),
        ("оденьте", "", "надеть", "наденьте"),
        ("оденем", "indc", "надеть", "наденем"),
        ("одеть", "", "надеть", "надеть"),
        ("одевает", "", "надеть", "наденет"),
        ("оденут", "", "надевать", "надевают"),
        ("одев", "", "надеть", "надев"),
        ("одевши", "", "надеть", "надев"),
        ("одевая", "", "надеть", "надев"),
        ("представлены", "", "предоставить", "предоставлены"),
        ("представляемых", "gent", "предоставлять", "предоставляемых"),
        ("представившую", "", "предоставить", "предоставившую"),
        ("раздражённым", "PRTF ablt", "раздражительный", "раздражительным"),
        ("раздражительную", "", "раздраженный", "раздражённую"),
        ("обидчивы", "", "обиженный", "обижены"),
        ("командировочным", "ablt sing", "командированный", "командированным"),
        ("сервером", "", "линтер", "линтером"),
        ("релизами", "", "деплой", "деплоями"),
        ("проверили", "", "закоммитить", "закоммитили"),
        ("планом", "", "бизнес-план", "бизнес-планом"),
    ],
)
def test_a_lemma_takes_the_written_form(word, grammemes, lemma, expected):
    assert inflect_like(reading(word, grammemes), lemma) == expected


@pytest.mark.parametrize(
    ("word", "lemma"),
    [
        ("одела", "кампания"),
        ("компанией", "надеть"),
        ("ножом", "ножницы"),
        ("представляющий", "предоставить"),
        ("одетый", "одеться"),
        ("эффектнее", "надетый"),
        ("компанией", ""),
        ("компанией", "linter"),
    ],
)
def test_a_missing_form_is_none(word, lemma):
    assert inflect_like(readings(word)[0], lemma) is None


@pytest.mark.parametrize(
    ("written", "replacement", "uses_yo", "expected"),
    [
        ("Одела", "надела", False, "Надела"),
        ("ПРЕДСТАВЛЕНЫ", "предоставлены", False, "ПРЕДОСТАВЛЕНЫ"),
        ("В течении", "в течение", False, "В течение"),
        ("В ТЕЧЕНИИ", "в течение", False, "В ТЕЧЕНИЕ"),
        ("Вобщем", "в общем", False, "В общем"),
        ("Так Же", "также", False, "Также"),
        ("Какой Либо", "какой-либо", False, "Какой-Либо"),
        ("О", "об", False, "Об"),
        ("на счет", "насчёт", False, "насчет"),
        ("на счет", "насчёт", True, "насчёт"),
        ("Всё таки", "все-таки", False, "Всё-таки"),
        ("надёжный", "надёжнее", False, "надёжнее"),
    ],
)
def test_spelling_follows_the_writer(written, replacement, uses_yo, expected):
    assert match_spelling(written, replacement, uses_yo) == expected


@pytest.mark.parametrize(
    ("second", "main", "form"),
    [("gen2", "gent", "тома"), ("acc2", "accs", "том"), ("loc2", "loct", "томе")],
)
def test_rules_features_and_inflection_take_a_second_case_for_one_main_case(second, main, form):
    reading = replace(readings("чаю")[0], pos="NOUN", grammemes=frozenset({"NOUN", "sing", second}))
    assert case_of(reading) == main
    assert main in form_features("чаю", [reading])
    assert inflect_like(reading, "том") == form


def test_a_list_that_is_missing_from_the_source_is_named(tmp_path):
    source = (SOURCES / "inflection.toml").read_text("utf-8")
    (tmp_path / "i.toml").write_text(source.replace("faulty-marks", "faulty"), "utf-8")
    with pytest.raises(DictionaryError, match="`faulty-marks` must be a string"):
        read_inflection_lists(tmp_path / "i.toml")


def test_a_faulty_form_is_never_chosen_and_a_variant_only_for_want_of_a_plain_one():
    faulty, variant, plain = (
        Form(word, "NOUN", frozenset(marks.split()))
        for word, marks in [("рукуй", "ablt Erro"), ("рукою", "ablt V-oy"), ("рукой", "ablt")]
    )
    wanted = frozenset({"ablt"})
    assert choose_form([faulty, variant, plain], wanted) == plain
    assert choose_form([faulty, variant], wanted) == variant
    assert choose_form([faulty], wanted) is None


def test_an_unknown_noun_in_a_vowel_is_not_declined_like_one_in_a_consonant():
    assert guessed_paradigms("бокрент")
    assert guessed_paradigms("бокренту") == ()
