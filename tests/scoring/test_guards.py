"""Each exemption, adjustment and condition of a safe fix: where it holds, and where it must not."""

from dataclasses import replace
from math import inf

import pytest

from guards import assert_silenced_by, checked, switched_off
from marked_text import unmark
from paronym import Checker
from paronym.markup.registry import extract
from paronym.scoring.candidate import Candidate, Search
from paronym.scoring.candidates import find_candidates
from paronym.scoring.candidates.paronyms import CURATED
from paronym.scoring.candidates.project import PROJECT
from paronym.scoring.candidates.typos import TYPO
from paronym.scoring.decision.adjustments import adjusted, is_near_opaque
from paronym.scoring.decision.exemptions import is_exempt
from paronym.scoring.decision.safety import is_safe
from paronym.scoring.passage import Passage
from paronym.text.tokens import tokenize

# What would be flagged but for each function of exemptions.py.
EXEMPT = {
    "_is_mentioned": [
        "Он хочет «[учится→учиться]» в университете.",
        'Он хочет "[учится→учиться]" в университете.',
        "Глагол [одеть→надеть] пальто не подходит.",
        "Наречие [по разному→по-разному] пишут через дефис.",
    ],
    "_is_contrasted": [
        "Он надел или [одел→надел] пальто?",
        "Предвыборная [компания→кампания] или кампания?",
        "Он хочет [учится→учиться] или учиться?",
    ],
    "_is_scrap": [
        "Он пере- и -[одел→надел] пальто.",
        "Он '[одел→надел] пальто.",
        "Он \\[одел→надел] пальто.",
        "Началась предвыборная [компания→кампания](и).",
        "Началась предвыборная [компания→кампания]- и фотосъёмка.",
    ],
    "_is_starred": [
        "Он п*[одел→надел] пальто.",
        "Он п**[одел→надел] пальто.",
        "Началась предвыборная [компания→кампания]*ми.",
    ],
    "_is_abbreviation": [
        "Каждый [ИХ→ИЗ] нас получил подарок.",
        "Лишь 2 [их→из] них получили подарок.",
    ],
    "_is_name": [
        "Он [Одел→Надел] пальто.",
        "С одной стороны он прав, а с [Дугой→Другой] стороны нет.",
        "Подпись на Последней [Станице→Странице] Документа",
        "Люди думают [по Разному→по-Разному].",
        "Люди Думают [по Разному→по-Разному]",
    ],
}

NOT_EXEMPT = {
    "between two quotations": "Фильм «Брат» [нравиться→нравится] «Афише».",
    "the other word is not set against it": "Он надел шапку и [одел→надел] пальто.",
    "a hyphen for the dash of a dialogue": "-[Одел→Надел] пальто и вышел.",
    "stars around a word": "Началась *предвыборная [компания→кампания]*.",
    "a star for a footnote": "Началась предвыборная [компания→кампания]*.",
    "all in capitals": "КАЖДЫЙ [ИХ→ИЗ] НАС ПОЛУЧИЛ ПОДАРОК.",
    "several words in capitals": "ЛЮДИ ДУМАЮТ [ПО РАЗНОМУ→ПО-РАЗНОМУ].",
    "too long for an abbreviation": "Мне не [ПОВЕЛО→ПОВЕЗЛО] с погодой.",
    "a capital after a colon": "Он сказал: [Одел→Надел] пальто и вышел.",
    "a capital in direct speech": "Он сказал: «[Одел→Надел] пальто и вышел».",
    "a capital in every word": "Предвыборная [Компания→Кампания] Началась в Марте",
}


def passage_of(text):
    (block,) = extract(text, "text").blocks
    return Passage([tokenize(block.text)])


def candidate_in(marked):
    """The passage and its marked candidate, however unlikely the models find it."""
    written, meant = marked[marked.index("[") + 1 : marked.index("]")].lower().split("→")
    passage = passage_of(unmark(marked))
    found = find_candidates(passage, Search(-inf, frozenset({"paronym", "homophone"})))
    return passage, next(
        it for it in found if (passage.keys[it.place], it.replacement) == (written, meant)
    )


def log_odds(marked, statistical=0.0):
    return adjusted(statistical, *candidate_in(marked))


@pytest.mark.parametrize(
    ("guard", "marked"), [(guard, case) for guard, cases in EXEMPT.items() for case in cases]
)
def test_an_exemption_silences_an_error(guard, marked):
    assert_silenced_by(f"scoring.decision.exemptions.{guard}", marked)


@pytest.mark.parametrize("marked", NOT_EXEMPT.values(), ids=NOT_EXEMPT)
def test_an_exemption_goes_no_further(marked):
    assert checked(marked) == marked


# No model is sure of an error in these, so they get a candidate that is made up.
@pytest.mark.parametrize(
    ("text", "word", "origin", "expected"),
    [
        ("Смотри пункт их) ниже", "их", TYPO, True),
        ("Смотри пункт их ниже", "их", TYPO, False),
        ("Это сказал зам. директора", "зам", TYPO, True),
        ("Это старый стол. на нём книга", "стол", TYPO, True),
        ("Это старый стол.", "стол", TYPO, False),
        ("Пришло пять тыс человек", "тыс", TYPO, True),
        ("Прошло 10 мин после звонка", "мин", TYPO, True),
        ("Поле полно мин после войны", "мин", TYPO, False),
        ("Ждите пять мин.", "мин", TYPO, True),
        ("Здесь много мин", "мин", TYPO, False),
        ("Купили 2 стола", "стола", TYPO, False),
        ("В доме тихо", "В", TYPO, False),
        ("Это корпус В нашего завода", "В", TYPO, True),
        ("Он сказал: Одел пальто", "Одел", TYPO, False),
        ("Он надел одел пальто", "одел", CURATED, False),
        ("Он @ одел (вчера) пальто", "одел", CURATED, False),
        ("@одел пальто", "одел", CURATED, True),
        ("*Одел* пальто", "Одел", CURATED, False),
        ("Он ОДЕЛ пальто", "ОДЕЛ", TYPO, True),
        ("Он ОДЕЛ пальто", "ОДЕЛ", CURATED, False),
        ("Он *одел* пальто", "одел", CURATED, False),
        ("Он **одел** пальто", "одел", CURATED, False),
        ("Он надел или одел пальто", "одел", CURATED, True),
        ("Он надел или одел пальто", "одел", TYPO, False),
        ("Фильм «Одел пальто» вышел", "Одел", TYPO, True),
        ("Фильм «Одел пальто» вышел", "Одел", CURATED, False),
        ("Он Одел пальто", "Одел", CURATED, True),
        ("Он Одел пальто", "Одел", PROJECT, False),
    ],
)
def test_exemption_by_shape_and_origin(text, word, origin, expected):
    tokens = tokenize(text)
    index = [token.text for token in tokens].index(word)
    candidate = Candidate(origin, index + 1, 1, "надел", (word.lower(), "надел"), 0.0, 0.0)
    assert is_exempt(tokens, index, candidate) is expected


@pytest.mark.parametrize("hidden", ["`MUST`", "{{ verb }}", "{verb}"])
def test_a_hidden_word_may_govern_an_infinitive(hidden):
    marked = f"Клиент {hidden} [подключиться→подключится] к серверу."
    assert_silenced_by("scoring.decision.adjustments._may_depend_on_opaque", marked)


@pytest.mark.parametrize(
    "marked",
    [
        "Если есть `x`, мне очень [нравиться→нравится] эта книга.",
        "Мне очень [нравиться→нравится] `git`.",
        "Он `x` хочет [учится→учиться] в университете.",
    ],
    ids=["in another clause", "after the verb", "no infinitive is written"],
)
def test_a_hidden_word_that_cannot_govern(marked):
    assert checked(marked) == marked


@pytest.mark.parametrize(
    ("marked", "expected"),
    [
        ("`x` раз два три [одел→надел]", True),
        ("`x` раз два три четыре [одел→надел]", False),
        ("[одел→надел] раз два три `x`", True),
        ("[одел→надел] раз два три четыре `x`", False),
        ("`x`, [одел→надел]; `x`", False),
    ],
)
def test_the_reach_of_a_hidden_word(marked, expected):
    assert is_near_opaque(*candidate_in(marked)) is expected


def test_a_hidden_word_weakens_statistics_but_not_a_rule():
    ruled, plain = "Он {} [одел→надел] пальто.", "Это {} [эффектный→эффективный] ход."
    assert log_odds(plain.format("`x`")) < log_odds(plain.format("наш"))
    assert log_odds(ruled.format("`x`")) == log_odds(ruled.format("уже"))


def test_both_paronyms_in_a_sentence_weaken_statistics_but_not_a_sure_rule():
    ruled = "Он {} шапку и [одел→надел] пальто."
    plain = "План был {}, а ход вышел [эффектный→эффективный]."
    assert log_odds(plain.format("эффективным")) < log_odds(plain.format("простым"))
    assert log_odds(ruled.format("надел")) == log_odds(ruled.format("взял"))


def test_a_sure_rule_outweighs_any_statistics():
    assert log_odds("Он [одел→надел] пальто.", statistical=-100) > 0
    assert log_odds("Это [эффектный→эффективный] ход.", statistical=-100) < 0


@pytest.mark.parametrize("change", [{"certain": False}, {"wrong": False}])
def test_any_other_rule_only_adds_to_statistics(change):
    passage, candidate = candidate_in("Он [одел→надел] пальто.")
    other = replace(candidate, verdict=candidate.verdict._replace(**change))
    assert adjusted(-100, passage, other) == pytest.approx(adjusted(0, passage, other) - 100)


def test_a_rule_and_the_support_of_a_source_move_the_odds():
    assert log_odds("Он [одел→надел] ребёнка.") < 0 < log_odds("Он [одел→надел] пальто.")
    passage, candidate = candidate_in("Это [эффектный→эффективный] ход.")
    supported = replace(candidate, support=candidate.support + 2)
    assert adjusted(0, passage, supported) == pytest.approx(adjusted(0, passage, candidate) + 2)


@pytest.mark.parametrize(
    ("marked", "statistical", "expected"),
    [
        ("Он [одел→надел] пальто.", 3, True),
        ("Он [одел→надел] пальто.", -1, False),
        ("Он [одел→надел] ребёнка.", 100, False),
        ("Это [эффектный→эффективный] ход.", 100, False),
        ("Запустите `make` [вобщем→в общем] сразу.", -100, True),
    ],
    ids=["sure rule", "statistics object", "rule objects", "no rule", "never right"],
)
def test_what_is_safe(marked, statistical, expected):
    assert is_safe(*candidate_in(marked), statistical) is expected


def test_a_rule_that_is_not_sure_is_not_safe():
    passage, candidate = candidate_in("Он [одел→надел] пальто.")
    unsure = replace(candidate, verdict=candidate.verdict._replace(certain=False))
    assert not is_safe(passage, unsure, 100)


@pytest.mark.parametrize(
    "text", ["Счёт `N` оплатите в течении месяца.", "Счёт нужно оплатить в течении месяца {date}."]
)
def test_a_fix_near_a_hidden_word_is_left_to_the_writer(text):
    assert [it.is_near_certain for it in Checker().check(text)] == [False]
    with switched_off("scoring.decision.safety.is_near_opaque"):
        assert [it.is_near_certain for it in Checker().check(text)] == [True]


@pytest.mark.parametrize(
    "text",
    ["Эти данные используется в отчёте.", "Каждый их нас получил подарок.", "Нажми на на кнопку."],
)
def test_endings_and_typos_are_never_automatic(text):
    assert [it.is_automatic for it in Checker().check(text)] == [False]
