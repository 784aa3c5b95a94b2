"""What the server itself says, in each language. The checker words its own findings."""

from collections.abc import Mapping
from dataclasses import dataclass

from paronym.settings import Language


@dataclass(frozen=True)
class Labels:
    replace: str
    replace_another: str
    accept: Mapping[str, str]
    ignore_pair: Mapping[str, str]
    ignore_line: str
    fix_all: str
    outdated_fix: str
    probability: str
    alternatives: str
    columns: tuple[str, str, str]
    reading: str
    decided_by_rule: str
    decided_by_tagger: str
    # By OpenCorpora's names.
    parts_of_speech: Mapping[str, str]


_PARTS_OF_SPEECH = {
    "NOUN": ("существительное", "noun"),
    "ADJF": ("прилагательное", "adjective"),
    "ADJS": ("краткое прилагательное", "short adjective"),
    "COMP": ("сравнительная степень", "comparative"),
    "VERB": ("глагол", "verb"),
    "INFN": ("инфинитив", "infinitive"),
    "PRTF": ("причастие", "participle"),
    "PRTS": ("краткое причастие", "short participle"),
    "GRND": ("деепричастие", "adverbial participle"),
    "NUMR": ("числительное", "numeral"),
    "ADVB": ("наречие", "adverb"),
    "NPRO": ("местоимение", "pronoun"),
    "PRED": ("предикатив", "predicative"),
    "PREP": ("предлог", "preposition"),
    "CONJ": ("союз", "conjunction"),
    "PRCL": ("частица", "particle"),
    "INTJ": ("междометие", "interjection"),
}

LABELS: Mapping[Language, Labels] = {
    "ru": Labels(
        replace="Заменить на «{}»",
        replace_another="Заменить «{}» на «{}»",
        accept={
            "project": "Разрешить «{}» в проекте",
            "user": "Разрешить «{}» во всех моих проектах",
        },
        ignore_pair={
            "project": "Не проверять пару «{}» — «{}» в проекте",
            "user": "Не проверять пару «{}» — «{}» во всех моих проектах",
        },
        ignore_line="Не проверять эту строку",
        fix_all="Исправить все несомненные ошибки",
        outdated_fix="Текст изменился. Выберите исправление заново.",
        probability="Вероятность ошибки: {:.0%}.",
        alternatives="Другие исправления: {}.",
        columns=("Слово", "Значение", "Сочетается с"),
        reading="Здесь «{}» — {} «{}».",
        decided_by_rule="Так решило правило «{}».",
        decided_by_tagger="Правила не подошли: это самое вероятное чтение в таком окружении.",
        parts_of_speech={tag: names[0] for tag, names in _PARTS_OF_SPEECH.items()},
    ),
    "en": Labels(
        replace="Replace with «{}»",
        replace_another="Replace «{}» with «{}»",
        accept={
            "project": "Accept «{}» in this project",
            "user": "Accept «{}» in all my projects",
        },
        ignore_pair={
            "project": "Ignore the pair «{}» — «{}» in this project",
            "user": "Ignore the pair «{}» — «{}» in all my projects",
        },
        ignore_line="Ignore this line",
        fix_all="Fix all near-certain errors",
        outdated_fix="The text has changed. Choose the fix again.",
        probability="Probability of an error: {:.0%}.",
        alternatives="Other fixes: {}.",
        columns=("Word", "Meaning", "Goes with"),
        reading="Here «{}» is the {} «{}».",
        decided_by_rule="The rule «{}» decided so.",
        decided_by_tagger="No rule applied; this is the likeliest reading in this context.",
        parts_of_speech={tag: names[1] for tag, names in _PARTS_OF_SPEECH.items()},
    ),
}
