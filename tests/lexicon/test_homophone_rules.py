import pytest

from paronym.lexicon.homophone_compounds import compounds
from paronym.lexicon.homophone_rules import Verdict, sections, verdict
from paronym.lexicon.homophone_sources import homophones
from paronym.lexicon.homophones import sound_alikes
from paronym.morphology.readings import analyzer
from paronym.text.tokens import tokenize

RULES = {rule.name: rule for section in sections().values() for rule in section.rules}


def verdicts(text, start, end):
    """One for each candidate that would replace exactly this span."""
    tokens = tokenize(text)
    return [
        verdict(tokens, found)
        for found in sound_alikes([token.key for token in tokens], analyzer().word_is_known)
        if (tokens[found.index].start, tokens[found.index + found.length - 1].end) == (start, end)
    ]


@pytest.mark.parametrize("name", RULES)
def test_a_rule_decides_its_examples(name):
    examples = [example for example in RULES[name].examples if example.matches]
    assert examples
    for text, start, end, _ in examples:
        assert name in [found.rule for found in verdicts(text, start, end) if found], text


@pytest.mark.parametrize("name", RULES)
def test_no_rule_judges_a_counterexample_the_same_way(name):
    rule = RULES[name]
    counterexamples = [example for example in rule.examples if not example.matches]
    assert counterexamples
    for text, start, end, _ in counterexamples:
        found = [it for it in verdicts(text, start, end) if it]
        if rule.outcome.endswith("wrong"):
            assert not [it.rule for it in found if it.wrong], text
        else:
            assert not [it.rule for it in found if not it.wrong and it.rule in siblings(rule)], text


def siblings(rule):
    section = next(section for section in sections().values() if rule in section.rules)
    return {other.name for other in section.rules}


def test_every_section_is_named_after_a_set_or_a_class():
    assert sections().keys() <= homophones().names | compounds().names


def test_a_spelling_that_is_never_right_needs_no_context():
    assert verdicts("Врядли", 0, 6) == [Verdict("always-wrong", wrong=True, certain=True)]


def test_statistics_decide_where_no_rule_holds():
    assert verdicts("Учиться", 0, 7) == [None]


def marked_verdicts(marked):
    start, end = marked.index("["), marked.index("]") - 1
    found = verdicts(marked.replace("[", "").replace("]", ""), start, end)
    assert found, "nothing is offered here"
    return found


def test_a_section_has_a_default_for_where_no_rule_holds():
    assert marked_verdicts("Это [тест функции].") == [Verdict("default", False, certain=False)]


def test_a_hyphen_before_a_capital_is_right():
    assert {it.wrong for it in marked_verdicts("[Анти-Дюринг] издан давно.")} == {False}
    assert Verdict("compound-with-a-wrong-joint", True, False) in marked_verdicts("[Анти-вирус].")


@pytest.mark.parametrize(
    "marked",
    [
        "Как показано [в следствии] теоремы 4, ряд сходится.",
        "Подставим это [в следствие] из леммы.",
        "В [течении] времени есть что-то завораживающее.",
        "Это река, в [течении] которой много порогов.",
        "По [истечению] жидкости из отверстия определяют её вязкость.",
        "Автор предлагает посмотреть [на изнанку] театральной жизни.",
        "Нужно разобраться [в последствии] этого решения.",
        "Он ушёл [от куда] более важных дел.",
        "Всё, что вам нужно [находится] в этой папке.",
        "Каждый кто хочет [учится].",
        "Успех зависит [не сколько] от денег, сколько от людей.",
    ],
)
def test_a_literal_reading_is_surely_right(marked):
    assert {(it.wrong, it.certain) for it in marked_verdicts(marked)} == {(False, True)}


@pytest.mark.parametrize(
    "marked",
    [
        "Если бы то [не] было правдой, он бы молчал.",
        "Он ушёл, так [как никак] не мог уснуть.",
        "Он отказался [по человечески] понятным причинам.",
        "Когда он сам того захочет [подключится] к нам.",
        "Делай что хочешь [получится] то же.",
        "Пришёл он тихо, а [так же] тихо и ушёл.",
        "Он шёл, [не смотря] на это зрелище.",
        "В одних домах светло, [в третьих] темно.",
        "Он имеет [ввиду] инвалидности право на льготу.",
        "Этот файл [неудаляем].",
        "Купите хлеб, а [так-же] молоко.",
        "Рейс отменили [в следствии] тумана.",
    ],
)
def test_a_spelling_with_another_reading_or_fix_is_not_surely_wrong(marked):
    assert not [it.rule for it in marked_verdicts(marked) if it and it.wrong and it.certain]
