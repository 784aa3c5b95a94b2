import pytest

from marked_words import marked
from paronym.lexicon.ending_rules import ending_verdicts, sections
from rule_examples import failed_examples


@pytest.mark.parametrize("name", sections())
def test_the_examples_and_counterexamples(name):
    assert sections()[name].rules
    assert failed_examples(sections()[name]) == []


@pytest.mark.parametrize(
    ("sentence", "form"),
    [
        ("Они провели оценку [стоимость] проекта.", "стоимости"),
        ("После совета [врачи] он бросил курить.", "врачей"),
        ("Вот список, который [включают] все имена.", "включает"),
    ],
)
def test_a_rule_names_the_form_with_its_sections_grammeme(sentence, form):
    tokens, index, _ = marked(sentence)
    assert [(word, it.wrong) for word, it in ending_verdicts(tokens, index)] == [(form, True)]
