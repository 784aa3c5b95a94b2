import random

import pytest

from marked_text import fixed, mark, unmark
from paronym import Checker, Settings
from paronym.markup.registry import FORMATS
from paronym.settings import ProjectGroup

COAT = "Он одел пальто."


def marked_by(marked, format="text", **settings):
    return mark(unmark(marked), Checker(Settings(**settings)).check(unmark(marked), format))


def test_the_reason_gives_the_telling_word_and_the_glosses():
    (finding,) = Checker().check(COAT)
    assert "Обычно говорят: «надел пальто»" in finding.message
    assert "Одеть — " in finding.message
    assert (finding.pair, finding.phrase) == (("одеть", "надеть"), "одел пальто")
    (english,) = Checker(Settings(language="en")).check(COAT)
    assert "The usual phrase is “надел пальто”" in english.message


def test_replacements_share_the_probability_best_first():
    findings = Checker(Settings(threshold=0)).check("Он заплатил за дом и сад.")
    assert any(len(finding.replacements) > 1 for finding in findings)
    for finding in findings:
        chances = [replacement.probability for replacement in finding.replacements]
        assert chances == sorted(chances, reverse=True)
        assert 0 < sum(chances) <= finding.probability + 1e-9 <= 1


def test_the_threshold_trades_errors_for_alarms():
    text = "Он одел ребёнка."
    assert not Checker().check(text)
    listed = {finding.text: finding for finding in Checker(Settings(threshold=0)).check(text)}
    assert listed["одел"].severity == "hint"
    assert not Checker(Settings(threshold=1)).check(COAT)


@pytest.mark.parametrize("wrong", [{"threshold": 2}, {"rules": {"style": "on"}}])
def test_impossible_settings_are_refused(wrong):
    with pytest.raises(ValueError, match=r"threshold|rule"):
        Settings(**wrong)


def test_a_rule_can_be_switched_off_or_given_a_severity():
    assert not Checker(Settings(rules={"paronym": "off"})).check(COAT)
    assert Checker(Settings(rules={"paronym": "hint"})).check(COAT)[0].severity == "hint"


@pytest.mark.parametrize(
    "settings", [{"accept": ("одеть пальто",)}, {"ignore_pairs": (("надеть", "одеть"),)}]
)
def test_a_project_can_silence_a_finding(settings):
    assert not Checker(Settings(**settings)).check("Она одела пальто.")


def test_a_fix_keeps_the_writers_use_of_yo():
    for marked in (
        "Он не [предает→придает] этому значения.",
        "Он ещё не [предает→придаёт] этому значения.",
    ):
        assert marked_by(marked) == marked


def test_a_fix_of_another_gender_takes_its_adjective_along():
    group = ProjectGroup(("ветка", "ярлык"), contexts={"ярлык": ("релиз",)})
    text = "Поставьте новую ветку для релиза."
    (finding,) = Checker(Settings(groups=(group,))).check(text)
    assert fixed(text, finding) == "Поставьте новый ярлык для релиза."


@pytest.mark.parametrize(
    "marked",
    [
        "Включите двухфакторную [авторизацию→аутентификацию].",
        "Авторизация проверяет роль.",
        "Авторизация прошла.",
        "Мы довольны [шардированием→партиционированием] таблицы.",
        "Мы довольны шардированием кластера.",
    ],
)
def test_a_projects_own_groups(marked):
    groups = (
        ProjectGroup(
            ("аутентификация", "авторизация"),
            contexts={"аутентификация": ("двухфакторный",), "авторизация": ("роль",)},
        ),
        ProjectGroup(
            ("шардирование", "партиционирование"),
            contexts={"шардирование": ("кластер",), "партиционирование": ("таблица",)},
        ),
    )
    assert marked_by(marked, groups=groups) == marked


def test_a_term_of_the_document_is_no_typo():
    slip = "Мы поставили подпись на последней станице документа."
    uses = " Станица стоит у реки. В станице есть школа. Казаки любят станицу."
    assert Checker().check(slip)
    assert not Checker().check(slip + uses)
    assert len(Checker().check(f"{slip}\n\n" * 5)) == 5


@pytest.mark.parametrize("marked", ["Мы пили [малоко→молоко].", "Он открыл [двеьр→дверь]."])
def test_spelling_is_off_until_asked_for(marked):
    assert marked_by(marked) == unmark(marked)
    assert marked_by(marked, rules={"spelling": "on"}) == marked


def test_spelling_respects_the_project():
    text = "Мы пили малоко."
    assert marked_by(text, rules={"spelling": "on"}, accept=("малоко",)) == text


def test_the_homonym_rule_hints_at_words_in_doubt():
    text = "Рядом дома. Красиво."
    hints = Checker(Settings(rules={"homonym": "on"})).check(text)
    assert hints
    assert {(it.rule, it.severity, it.replacements) for it in hints} == {("homonym", "hint", ())}
    assert not Checker(Settings(rules={"homonym": "on"})).check("Он разбил оконное стекло.")


def test_markup_stays_out_of_a_fix():
    assert marked_by("Он **[одел→надел]** пальто.", "markdown") == "Он **[одел→надел]** пальто."
    (finding,) = Checker().check("Я пришёл, *что* бы помочь.", "markdown")
    assert not finding.replacements
    assert "чтобы" in finding.message


def test_explain_gives_the_group_of_a_right_word():
    explanation = Checker().explain("Она надела шапку.", 6)
    assert explanation.word.lemma == "надеть"
    assert {"одеть", "надеть"} <= {member.word for member in explanation.group}
    assert Checker().explain("Она надела шапку.", 3) is None


def test_a_long_text_gives_its_first_findings_early_and_the_same_in_the_end():
    text = "\n\n".join(f"В {year} году он одел пальто." for year in range(1000))
    steps = list(Checker().check_gradually(text))
    assert 0 < len(steps[0]) < len(steps[-1]) == 1000
    assert steps[-1] == Checker().check(text)


@pytest.mark.parametrize("format", sorted(FORMATS)[::3])
def test_any_text_gives_findings_in_range_whose_fixes_touch_only_their_spans(format):
    pieces = (
        "Он одел пальто|в течении года|не|что бы|тся|-|—|«|»|.|\n|\r|\n\n| | |*|`|#|//|<b>|\\|{"
    )
    pieces = [*pieces.split("|"), "😀", "\u0301", "\u00ad", "\0", "İ", "\ud800", "я" * 40, "ъ-ъ"]
    generator = random.Random(format)
    checker = Checker(Settings(threshold=0.01, rules={"spelling": "on", "homonym": "on"}))
    for _ in range(25):
        text = " ".join(generator.choices(pieces, k=14))
        for finding in checker.check(text, format):
            assert 0 <= finding.start < finding.end <= len(text)
            assert finding.text == text[finding.start : finding.end]
            if finding.replacements and not finding.replacements[0].agreement:
                result = fixed(text, finding)
                assert result.startswith(text[: finding.start])
                assert result.endswith(text[finding.end :])
