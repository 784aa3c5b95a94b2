from collections import defaultdict

import pytest

from paronym.errors import DictionaryError
from paronym.lexicon.curated import confusions, headwords
from paronym.lexicon.homophone_rules import Verdict
from paronym.lexicon.paronym_rules import RuleFolder, has_rules, paronym_verdict, rule_folder
from paronym.morphology.inflection import inflect_like
from paronym.morphology.readings import readings
from paronym.text.tokens import tokenize

PAIRS_OF = defaultdict(list)
for pair in rule_folder().places:
    for rule in rule_folder().section(*pair).rules:
        PAIRS_OF[rule].append(pair)
every_rule = pytest.mark.parametrize("rule", PAIRS_OF, ids=lambda rule: rule.name)


def verdicts(rule, example):
    """One for each pair of the rule's section that offers a replacement for the target."""
    tokens = tokenize(example.text)
    index = [token.start for token in tokens].index(example.start)
    return [
        paronym_verdict(tokens, index, written, meant)
        for written, meant in PAIRS_OF[rule]
        if any(
            written in headwords(reading) and inflect_like(reading, meant)
            for reading in readings(tokens[index].key)
        )
    ]


@every_rule
def test_a_rule_decides_its_examples(rule):
    examples = [example for example in rule.examples if example.matches]
    assert examples
    for example in examples:
        assert rule.name in [found.rule for found in verdicts(rule, example) if found], example.text


@every_rule
def test_no_rule_judges_a_counterexample_the_same_way(rule):
    counterexamples = [example for example in rule.examples if not example.matches]
    assert counterexamples
    for example in counterexamples:
        found = verdicts(rule, example)
        assert found, example.text
        alike = [it.rule for it in found if it and it.wrong == rule.outcome.endswith("wrong")]
        assert not alike, example.text


def test_every_section_is_named_after_curated_confusions():
    strangers = [
        (written, meant)
        for written, meant in rule_folder().places
        if meant not in [confusion.meant for confusion in confusions(written)]
    ]
    assert strangers == []


def test_rule_names_are_unique_across_files():
    assert len({rule.name for rule in PAIRS_OF}) == len(PAIRS_OF)


def rulings(text):
    """(written word, meant headword, verdict) wherever a rule or a default speaks."""
    tokens = tokenize(text)
    return [
        (token.text, confusion.meant, found)
        for index, token in enumerate(tokens)
        for written in {word for reading in readings(token.key) for word in headwords(reading)}
        for confusion in confusions(written)
        if (found := paronym_verdict(tokens, index, written, confusion.meant))
    ]


@pytest.mark.parametrize(
    ("text", "word", "meant"),
    [
        ("Маятник совершает гармоничные колебания.", "гармоничные", "гармонический"),
        ("Бухгалтерия задержала оплату премии.", "оплату", "выплата"),
        ("Не забудьте оплатить за проезд.", "оплатить", "заплатить"),
        ("Нужно предпринять меры против утечек.", "предпринять", "принять"),
        ("Отчёт времени начинается с нуля.", "Отчёт", "отсчет"),
        ("Переведите число в двоичную систему исчисления.", "исчисления", "счисление"),
        ("Он попросил у отца благословления на брак.", "благословления", "благословение"),
        ("Слово представляется депутату от округа.", "представляется", "предоставляться"),
        ("Возраст тут не играет значения.", "играет", "иметь"),
        ("Семья имеет важную роль в воспитании.", "имеет", "играть"),
    ],
)
def test_a_stock_error_is_surely_wrong_and_nothing_beside_it_is(text, word, meant):
    wrong = {(it, fix, verdict.certain) for it, fix, verdict in rulings(text) if verdict.wrong}
    assert wrong == {(word, meant, True)}


@pytest.mark.parametrize(
    ("text", "word"),
    [
        ("Одень сына и надень ему варежки.", "Одень"),
        ("Помоги одеть бабушку и надеть ей очки.", "одеть"),
        ("Медсестра одела больного и надела на него маску.", "одела"),
        ("Статистические методы широко применяются в медицине.", "Статистические"),
        ("Мы изучили статистические свойства случайного сигнала.", "статистические"),
        ("Во время долгой операции показывайте индикатор пользователю.", "индикатор"),
        ("Режиссёр играет со зрительским восприятием.", "зрительским"),
        ("Актёр сыграл заглавного героя этой пьесы.", "заглавного"),
    ],
)
def test_a_right_use_is_vouched_for(text, word):
    found = rulings(text)
    assert not [verdict.rule for _, _, verdict in found if verdict.wrong]
    assert any(it == word and verdict.certain for it, _, verdict in found)


def test_statistics_decide_where_no_rule_holds():
    assert has_rules("одеть", "надеть")
    assert paronym_verdict(tokenize("Одел"), 0, "одеть", "надеть") is None


def test_a_pair_may_have_no_rules():
    assert not has_rules("одеть", "задеть")
    assert paronym_verdict(tokenize("Одел пальто"), 0, "одеть", "задеть") is None


def test_a_default_decides_where_no_rule_holds():
    found = paronym_verdict(tokenize("Предприняли попытку"), 0, "предпринять", "принять")
    assert found == Verdict("default", wrong=False, certain=True)


def folder_of(path, **files):
    for name, text in files.items():
        (path / f"{name}.rules").write_text(text, encoding="utf-8")
    return RuleFolder(path)


def test_a_heading_may_be_continued_and_have_a_comment(tmp_path):
    folder = folder_of(tmp_path, a="section а>б \\\n  в>г # д>е\ndefault right")
    assert list(folder.places) == [("а", "б"), ("в", "г")]
    assert folder.section("в", "г").default == "right"


def test_a_file_is_parsed_only_when_one_of_its_pairs_is_met(tmp_path):
    folder = folder_of(tmp_path, a="section а>б\ndefault right", b="section в>г\ndefault maybe")
    assert folder.section("а", "б").default == "right"
    with pytest.raises(DictionaryError, match=r"b\.rules:2"):
        folder.section("в", "г")


@pytest.mark.parametrize(
    ("text", "fault"),
    [
        ("section одеть", "written>meant"),
        ("section отчёт>отсчёт", "with е"),
        ("section а>б\nsection в>г а>б", "already has a section"),
    ],
)
def test_a_faulty_heading_is_refused(tmp_path, text, fault):
    with pytest.raises(DictionaryError, match=rf"a\.rules: .*{fault}"):
        folder_of(tmp_path, a=text)
