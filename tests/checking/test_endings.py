import pytest

from marked_text import mark, unmark
from paronym import Checker, Settings

DATA = "Эти данные используется для построения отчёта."


@pytest.mark.parametrize(
    ("marked", "reason"),
    [
        (
            "Эти данные [используется→используются] для отчёта.",
            "Сказуемое не согласовано с «данные»",
        ),
        (
            "Мы провели анализ [производительность→производительности] сервера.",
            "Слово «анализ» требует",
        ),
        ("Согласно [приказа→приказу] директора, склад закрыт.", "Предлог «согласно» требует"),
        ("Благодаря помощи [друзья→друзей] он закончил дом.", "Слово «помощи» требует"),
        ("Окно с графическим [интерфейсов→интерфейсом] открывается само.", "Предлог «с» требует"),
        ("Она купила [новый→новую] машину для работы.", "Определение не согласовано с «машину»"),
        ("Вот письма, [который→которые] пришли утром.", "Союзное слово не согласовано с «письма»"),
        ("Многие врачи [считаю→считают] это опасным.", "Сказуемое не согласовано с «врачи»"),
        ("Сервер должен [возвращает→возвращать] ответ.", "При «должен» нужна неопределённая"),
        ("Плата вносится согласно [этого договора→этому договору].", "Предлог «согласно»"),
        ("Он уехал вопреки [всех прежних правил→всем прежним правилам].", "Предлог «вопреки»"),
        ("Появилось сообщение [о→об] ошибке.", "Перед «ошибке»"),
        ("Он спорил [со→с] дядей.", "Перед «дядей»"),
        ("Мы говорили [в→во] время обеда.", "Перед «время»"),
    ],
)
def test_a_wrong_ending_is_fixed_and_explained(marked, reason):
    findings = Checker().check(unmark(marked))
    assert mark(unmark(marked), findings) == marked
    assert findings[0].rule == "ending"
    assert reason in findings[0].message


@pytest.mark.parametrize(
    "text",
    [
        "Прошло десятка два секунд.",
        "Правило дано в абзаце первом настоящей статьи.",
        "Я хотела было возразить, но промолчала.",
        "Форма тока зависит от нагрузки.",
        "Большинство студентов сдали экзамен.",
        "Он кланялся, благодаря старого друга за помощь.",
        "Согласно её просьбе и вопреки его желанию мы остались.",
        "Врач выписала рецепт.",
        "Налей мне чаю и положи сахару.",
        "Книгу эту читал я давно.",
        "Отцу подарили часы, матери — цветы.",
        "Настройка параметров сервера",
        "новой версии программы;",
        "Они шли рука об руку во имя мира.",
        "Подробнее о HTML и об СМС читайте во Vue.",
    ],
)
def test_legitimate_variation_is_quiet(text):
    assert mark(text, Checker().check(text)) == text


def test_where_either_word_could_change_one_finding_offers_both():
    text, mended = "Клиенты получает письмо.", set()
    (finding,) = Checker(Settings(threshold=0.2)).check(text)
    for replacement in finding.replacements:
        result = text
        for edit in reversed(finding.edits(replacement)):
            result = result[: edit.start] + edit.text + result[edit.end :]
        mended.add(result)
    assert {"Клиент получает письмо.", "Клиенты получают письмо."} <= mended
    assert "Или замените" in finding.message


@pytest.mark.parametrize(
    ("rules", "severities"),
    [
        ({"typo": "off"}, []),
        ({"typo": "hint"}, ["hint"]),
        ({"typo": "off", "ending": "info"}, ["info"]),
        ({"ending": "off"}, []),
    ],
)
def test_ending_follows_typo_unless_it_is_set(rules, severities):
    assert [it.severity for it in Checker(Settings(rules=rules)).check(DATA)] == severities


def test_a_wrong_ending_is_never_fixed_unseen():
    (finding,) = Checker().check("Она купила новый машину для работы.")
    assert finding.probability > 0.9
    assert not finding.is_near_certain


@pytest.mark.parametrize(
    "marked",
    [
        "Нажмите [на на→на] кнопку, чтобы продолжить.",
        "[В в→В] комнате было темно.",
        "Программа [сохраняет сохраняет→сохраняет] файл.",
        "Да да, я помню.",
        "Тут все все знали.",
        "Ха ха ха, сказал он.",
        "Очень, очень жаль.",
        "Тогда его его же словами и убедили.",
    ],
)
def test_a_doubled_word_is_a_typo_unless_it_is_meant(marked):
    findings = Checker(Settings(rules={"homophone": "off"})).check(unmark(marked))
    assert mark(unmark(marked), findings) == marked
    assert {it.rule for it in findings} <= {"typo"}
