"""A checker that follows a text through its edits says what a new one would, for less work."""

import random

import pytest

from marked_text import fixed
from paronym import Checker, Settings
from paronym.checking.sentence_cache import SentenceCache, sentence_cache_for
from paronym.markup.registry import extract
from paronym.settings import ProjectGroup

COAT = "Он одел пальто."
PIECES = [
    *(COAT, "Счёт нужно оплатить в течении месяца.", "Он не предает этому значения."),
    *("Мы поставили подпись на последней станице документа.", "Станица стоит у реки."),
    *("В станице есть школа.", "Казаки любят станицу.", "The end.", "<!-- paronym: ignore -->"),
    *("\n\n", "\n\n", "\n\n", "\n\n", "**", "> ", ""),
]


def book(name, between="\n\n"):
    """Of sentences that no other test has put in the cache."""
    return between.join(f"В {year} году {name} одел пальто." for year in range(1000, 1300))


@pytest.fixture
def judged(monkeypatch):
    sentences, judge_batch = [], SentenceCache.judge_batch

    def watched(cache, texts):
        texts = list(texts)
        sentences.extend(texts)
        return judge_batch(cache, texts)

    monkeypatch.setattr(SentenceCache, "judge_batch", watched)
    return sentences


def empty_the_cache():
    cache = sentence_cache_for(Settings())
    cache.__init__(cache.search)


@pytest.mark.parametrize("format", ["text", "markdown"])
def test_after_any_edits_the_findings_are_those_of_a_new_checker(format):
    chance, checker, pieces, compared = random.Random(format), Checker(), [], 0
    for _ in range(150):
        for _ in range(chance.randint(1, 2)):
            at = chance.randint(0, len(pieces))
            removed = chance.randint(0, 1 + len(pieces) // 10)
            pieces[at : at + removed] = chance.choices(PIECES, k=chance.randint(0, 3))
        text = " ".join(pieces).replace("\n ", "\n")
        *_, findings = checker.check_gradually(text, format, len(" ".join(pieces[:at])))
        assert findings == Checker().check(text, format)
        compared += len(findings)
    assert compared > 150


def test_an_edit_above_moves_a_fix_with_its_agreement():
    group = ProjectGroup(("ветка", "ярлык"), contexts={"ярлык": ("релиз",)})
    checker = Checker(Settings(groups=(group,)))
    for heading in "Шаг", "Шаг первый", "Шаг 1":
        text = f"{heading}\n\nПоставьте новую ветку для релиза."
        (finding,) = checker.check(text)
        assert fixed(text, finding) == f"{heading}\n\nПоставьте новый ярлык для релиза."


def test_a_findings_text_follows_a_change_of_line_ends():
    checker = Checker()
    for line_end in "\n\r":
        (finding,) = checker.check(f"Мне по{line_end}прежнему грустно.")
        assert finding.text == f"по{line_end}прежнему"


@pytest.mark.parametrize(("name", "between"), [("брат", "\n\n"), ("сосед", " ")])
def test_an_edit_costs_its_own_sentence(judged, name, between):
    checker, text = Checker(), book(name, between)
    checker.check(text)
    empty_the_cache()
    judged.clear()
    findings = checker.check(text.replace("1150", "150"))
    assert judged == [f"В 150 году {name} одел пальто."]
    assert len(findings) == 300


def test_accepting_a_word_judges_nothing_again(judged):
    checker, text = Checker(), book("отец")
    checker.check(text)
    empty_the_cache()
    judged.clear()
    checker.reconfigure(Settings(accept=("одеть",)))
    assert list(checker.check_gradually(text)) == [[]]
    checker.reconfigure(Settings())
    assert len(checker.check(text)) == 300
    assert judged == []
    checker.reconfigure(Settings(rules={"paronym": "off"}))
    assert checker.check(COAT) == []


@pytest.mark.parametrize(("name", "between"), [("дед", "\n\n"), ("сын", " ")])
def test_the_text_around_the_focus_comes_first(name, between):
    text = book(name, between)
    focus = text.index("1200")
    first, *_, last = Checker().check_gradually(text, focus=focus)
    assert first[0].start < focus < first[-1].start
    assert first[-1].start - first[0].start < len(text) / 4
    assert len(last) == 300


def test_a_check_may_be_interrupted_by_another():
    checker, text = Checker(), book("друг")
    steps = checker.check_gradually(text)
    next(steps)
    assert len(checker.check(COAT)) == 1
    *_, last = steps
    assert [text[it.start : it.end] for it in last] == ["одел"] * 300


def test_a_failure_in_judging_loses_no_sentence(monkeypatch):
    checker, text = Checker(), "Учитель одел пальто. Ученик одел пальто."
    with monkeypatch.context() as patch, pytest.raises(ZeroDivisionError):
        patch.setattr(SentenceCache, "judge_batch", lambda *_: 1 / 0)
        checker.check(text)
    assert len(checker.check(text)) == 2


def test_the_opening_of_a_very_long_text_is_reported_before_the_rest_is_read(monkeypatch):
    text, read = f"{COAT}\n\n" * 20_000, []
    monkeypatch.setattr(
        "paronym.checker.extract",
        lambda text, *_, **__: read.append(text) or extract(text, "text"),
    )
    first = next(Checker().check_gradually(text))
    assert first[0] == Checker().check(COAT)[0]
    assert len(read[0]) < len(text) / 100
    silenced = f"{COAT}\n\n{'a ' * 100_000}\n\n[paronym: ignore-file]"
    assert not any(Checker().check_gradually(silenced))
