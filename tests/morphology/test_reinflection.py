import re

import pytest

from paronym.findings import Edit
from paronym.morphology.inflection import inflect_like, match_spelling
from paronym.morphology.readings import readings
from paronym.morphology.reinflection import reagree
from paronym.text.tokens import tokenize

# [written:its grammemes>meant lemma] is the noun; {old>new} is a word that must follow it.
NOUN = re.compile(r"\[(\w+):([\w ]+)>(\w+)\]")
FOLLOWER = re.compile(r"\{(\w+)>(\w+)\}")


@pytest.mark.parametrize(
    "case",
    [
        "Мы купили {новую>новый} [гарнитуру:accs>гарнитур].",
        "{Эта>Этот} очень {старая>старый}, {тёмная>тёмный} [гарнитура:nomn>гарнитур] стоит тут.",
        "Он доволен {своим>своей} {новым>новой} и {удобным>удобной} [гарнитуром:ablt>гарнитура].",
        "Он нёс {большую>большой} [гарнитуру:accs>гарнитур].",
        "Он доволен её [гарнитуром:ablt>гарнитура].",
        "{ВАШ>ВАША} [ГАРНИТУР:nomn>гарнитура] {ГОТОВ>ГОТОВА}.",
        "Мы ждём {нового>новый} [абонента:accs>абонемент].",
        "Мы нашли {старые>старых} [абонементы:accs>абонент].",
        "Купили {две>два} [гарнитуры:gent sing>гарнитур].",
        "Купили {два>две} новых [гарнитура:gent sing>гарнитура].",
        "Нет {обеих>обоих} [гарнитур:gent plur>гарнитур].",
        "Вот {одна>один} из лучших [гарнитур:gent plur>гарнитур].",
        "[Гарнитура:nomn>гарнитур] уже {была>был} {продана>продан}.",
        "[Гарнитура:nomn>гарнитур] соседа {оказалась>оказался} {дорогой>дорогим}.",
        "[Гарнитура:nomn>гарнитур] будет {продана>продан}.",
        "Вчера {была>был} {продана>продан} {вся>весь} [гарнитура:nomn>гарнитур].",
        "{Купленная>Купленный} отцом [гарнитура:nomn>гарнитур] {пропала>пропал}.",
        "[Гарнитура:nomn>гарнитур], {купленная>купленный} вчера, {пропала>пропал}.",
        "Вот [гарнитур:nomn>гарнитура], {который>которая} {сломался>сломалась}.",
        "Вот [гарнитур:nomn>гарнитура], {который>которую} мы купили.",
        "Вот [гарнитур:nomn>гарнитура], {который>которую} он купил.",
        "Вот [гарнитура:nomn>гарнитур], о {которой>котором} я говорил.",
        "Вот [гарнитура:nomn>гарнитур], цена {которой>которого} выросла.",
        # Left alone: the word agrees with something else, or may do so.
        "Она купила [гарнитуру:accs>гарнитур] и ушла.",
        "Отец купил [гарнитур:nomn>гарнитура].",
        "[Гарнитур:nomn>гарнитура] купил отец.",
        "Вот [гарнитура:nomn>гарнитур] сестры, которая уехала.",
        "Вот цена [гарнитуры:gent sing>гарнитур], которая выросла.",
        "Стол, купленный вчера, и [гарнитур:nomn>гарнитура] стоят рядом.",
        "Это [жилище:nomn>жилец] моего деда.",
        "Это не [жилище:nomn>жилец], сказал он.",
        "Новые [гарнитуры:nomn plur>гарнитур] были проданы.",
        "Громкая [компания:nomn>кампания] прошла.",
        "[Гарнитура:nomn>гарнитур]",
    ],
)
def test_agreeing_words_follow_the_noun(case):
    word, grammemes, lemma = NOUN.search(case).groups()
    text = FOLLOWER.sub(r"\1", NOUN.sub(word, case))
    tokens = tokenize(text)
    index = next(at for at, token in enumerate(tokens) if token.text == word)
    written = next(it for it in readings(word.lower()) if set(grammemes.split()) <= it.grammemes)
    noun = match_spelling(word, inflect_like(written, lemma), False)

    edits = [Edit(*tokens[index][:2], noun), *reagree(tokens, index, written, lemma)]
    for edit in sorted(edits, key=lambda edit: -edit.start):
        text = text[: edit.start] + edit.text + text[edit.end :]

    assert text == FOLLOWER.sub(r"\2", NOUN.sub(noun, case))
