import pytest

from fix_property import fix
from paronym.checker import Checker
from paronym.lexicon.line_breaks import read_tokens
from paronym.text.tokens import tokenize


@pytest.mark.parametrize(
    ("written", "read"),
    [
        ("мне нра-\nвится город", "мне нравится город"),
        ("для это-\nго", "для этого"),
        ("НРА-\nВИТСЯ", "НРАВИТСЯ"),
        ("нра\u00ad\nвится, нра¬\nвится, нра\u2010\nвится", "нравится , нравится , нравится"),
        ("пе-\nре-\nнос", "перенос"),
        ("из-\nза кого-\nто", "из-за кого-то"),
        ("по-\nтому по-\nрусски по-рус-\nски", "потому по-русски по-русски"),
        ("кошка-\nбухгалтер", "кошка-бухгалтер"),
        ("шмыр-\nдяет", "шмырдяет"),
        ("Шмырь-\nДяйск", "Шмырь-Дяйск"),
        ("PDF-\nфайл, 2-\nго", "PDF-файл , 2-го"),
        ("аудио-\nи видеозапись", "аудио - и видеозапись"),
        ("двух-\nили трёхлетний", "двух - или трёхлетний"),
        ("они сто-\nили", "они стоили"),
        ("нра- вится", "нравится"),
        ("Москва- столица", "Москва - столица"),
        ("Москва -\nстолица", "Москва - столица"),
    ],
)
def test_the_halves_of_a_word_are_one_token(written, read):
    assert " ".join(token.text for token in read_tokens(written)) == read


def test_a_joined_token_spans_both_halves():
    assert read_tokens("мне нра-\nвится")[1] == (4, 14, "нравится", "нравится")


def test_other_text_is_read_as_the_model_was_taught():
    text = "Кто-то — в 2,5 раза - «ёлка»… PDF-файл, -3"
    assert read_tokens(text) == tokenize(text)


WRAPS = [
    ("text", "{}\n{}"),
    ("text", "{} \r\n   {}"),
    ("text", "{}\n\n\f\n{}"),
    ("text", "{} {}"),
    ("markdown", "> {}\n> {}"),
    ("markdown", "{}  \n{}"),
    ("markdown", "{}\r\n\r\n{}"),
    ("mdx", "{}<br/>{}"),
    ("html", "<p>{}<br>\n{}</p>"),
    ("rst", "- {}\n  {}"),
    ("asciidoc", "{}\n{}"),
    ("latex", "{}\\\\\n{}"),
    ("typst", "{}\n{}"),
    ("po", 'msgstr "{}\\n"\n"{}"'),
    ("commit", "{}\n{}"),
    ("python", "# {}\n# {}"),
]


@pytest.mark.parametrize(("format", "wrap"), WRAPS)
def test_a_right_word_is_not_flagged(format, wrap):
    checker = Checker()
    assert not checker.check(wrap.format("Мне очень нра-", "вится этот город."), format)
    assert not checker.check(wrap.format("Дорогу замело из-", "за метели."), format)


@pytest.mark.parametrize(("format", "wrap"), WRAPS)
def test_a_wrong_word_is_flagged_whole_and_no_fix_overwrites_the_break(format, wrap):
    text = wrap.format("Счёт нужно оплатить в тече-", "нии месяца.")
    (finding,) = Checker().check(text, format)
    assert finding.text.endswith("нии")
    assert "тече-" in finding.text
    assert "течение" in finding.message
    assert not finding.replacements
    assert fix(text, [finding]) == text
