"""What the shipped dictionaries catch and what they leave alone, at default settings."""

import pytest

from guards import assert_silenced_by
from marked_text import mark, unmark
from paronym import Checker

ERRORS = {
    "paronym": [
        "Он [одел→надел] пальто и вышел.",
        "[Одела→Надела] шапку и побежала в школу.",
        "Директор доволен экономической [эффектностью→эффективностью] проекта.",
        "Предвыборная [компания→кампания] началась в марте.",
        "Посевная [компания→кампания] в этом году затянулась.",
        "Банк [представил→предоставил] фермеру льготный кредит.",
        "СОТРУДНИКАМ [ПРЕДСТАВЛЕНЫ→ПРЕДОСТАВЛЕНЫ] ДОПОЛНИТЕЛЬНЫЕ ЛЬГОТЫ И ОТПУСКА.",
        "Льгота [представляется→предоставляется] многодетным семьям бесплатно.",
        "Я купил годовой [абонент→абонемент] в бассейн.",
        "Для сохранения леса нужны [эффектные→эффективные] меры.",
        "Она стала [дипломатом→дипломантом] всероссийского конкурса пианистов.",
    ],
    "typo": [
        "Мы поставили подпись на последней [станице→странице] документа.",
        "Каждый [их→из] нас получил подарок.",
        "Я уверен в том, [сто→что] он придёт.",
        "Мне не [повело→повезло] с погодой.",
        "С одной стороны он прав, а с [дугой→другой] стороны нет.",
    ],
    "homophone": [
        "Он хочет [учится→учиться] в университете.",
        "Мне очень [нравиться→нравится] эта книга.",
        "Ответ придёт в [течении→течение] недели.",
        "В [отличии→отличие] от брата, он любит спорт.",
        "[Не смотря→Несмотря] на дождь, матч состоялся.",
        "Мы купили хлеб, молоко, а [так же→также] сыр.",
        "Я пришёл, [что бы→чтобы] помочь.",
        "Люди думают [по разному→по-разному].",
        "Я отойду [не на долго→ненадолго].",
        "Что ты имеешь [ввиду→в виду]?",
        "Если возникнут вопросы, [пишете→пишите] нам.",
        "Куда бы он [не→ни] поехал, везде найдёт друзей.",
    ],
}

RIGHT = [
    "Нужно настроить сервер так, чтоб эти запросы не терялись.",
    "Он одел ребёнка потеплее.",
    "Нефтяная компания увеличила добычу.",
    "Актриса появилась в эффектном платье.",
    "Позвольте представить вам моего друга.",
    "В течении реки много водоворотов.",
    "Груз прибыл в место назначения.",
    "Он говорит так же, как отец.",
    "Что бы ни случилось, звони.",
    "Он говорил не как учитель, а как друг.",
    "Он учится в университете и любит учиться.",
    "На митинг пришло 5 тыс человек, и через 10 мин он начался.",
    "Имя адресанта указано в левом верхнем углу конверта.",
]

# These two lists mark what would be flagged but for the guard.
MENTIONS_AND_NAMES = [
    "Он хочет «[учится→учиться]» в университете.",
    "Говорят не надеть, а [одеть→надеть] пальто.",
    "Глагол [одеть→надеть] пальто не подходит.",
    "Написание [вобщем→в общем] считается ошибкой.",
    "Началась предвыборная [Компания→Кампания] в марте.",
]

# Each holds a Russian error, so that the case does not rest on what the model makes of the rest.
NOT_RUSSIAN = [
    "Він [одел→надел] пальто і вийшов на вулицю.",
    "Ён [одел→надел] пальто і выйшаў на вуліцу.",
    "Той [одел→надел] пальто и излезе на улицата, за да се разходи.",
    "Ол [одел→надел] пальто киіп, көшеге шықты.",
    "Онъ [одел→надел] пальто и вышелъ въ садъ.",
    "The phrase он [одел→надел] пальто is one of the errors that you will hear in the street.",
]


@pytest.mark.parametrize(
    ("rule", "marked"), [(rule, case) for rule, cases in ERRORS.items() for case in cases]
)
def test_an_error_gets_the_right_fix_first(rule, marked):
    text = unmark(marked)
    findings = Checker().check(text)
    assert mark(text, findings) == marked
    assert findings[0].rule == rule


@pytest.mark.parametrize("text", RIGHT)
def test_silence(text):
    assert mark(text, Checker().check(text)) == text


@pytest.mark.parametrize("marked", MENTIONS_AND_NAMES)
def test_mentions_and_names_are_exempt(marked):
    assert_silenced_by("scoring.judge.is_exempt", marked)


@pytest.mark.parametrize("marked", NOT_RUSSIAN)
def test_other_languages_are_skipped(marked):
    assert_silenced_by("checking.draft.is_russian", marked, answer=True)


def test_the_verb_after_a_marker_of_mention_is_still_judged():
    marked = "Слово [представляется→предоставляется] депутату от округа."
    findings = Checker().check(unmark(marked))
    assert mark(unmark(marked), findings) == marked


def test_language_is_told_paragraph_by_paragraph():
    marked = f"{unmark(NOT_RUSSIAN[0])}\n\nОн [одел→надел] пальто.\n\n{unmark(NOT_RUSSIAN[2])}"
    assert mark(unmark(marked), Checker().check(unmark(marked))) == marked


@pytest.mark.parametrize(
    "marked",
    [
        "Он [оде\u0301л→надел] пальто.",
        "Он [о\u00adдел→надел] паль\u200bто.",
        "Он\u00a0[oдeл→надел] пaльтo.",
        "ОН [ОДЕЛ→НАДЕЛ] ПАЛЬТО.",
        "Он [одел→надел]\r\nпальто.",
        "Он [одел→надел]\rпальто.",
        "Он [одел→надел] сини\u0438\u0306 пиджак.",
    ],
)
def test_text_as_people_save_it(marked):
    assert mark(unmark(marked), Checker().check(unmark(marked))) == marked
