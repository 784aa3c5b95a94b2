import shutil

import pytest

from paronym.errors import DictionaryError
from paronym.lexicon.homophone_sources import FOLDER, homophones
from paronym.lexicon.homophones import sound_alikes
from paronym.morphology.readings import analyzer
from paronym.text.tokens import tokenize


def offers(text):
    tokens = tokenize(text)
    return [
        (text[tokens[it.index].start : tokens[it.index + it.length - 1].end], it)
        for it in sound_alikes([token.key for token in tokens], analyzer().word_is_known)
    ]


@pytest.mark.parametrize(
    ("text", "written", "replacement", "kind", "name"),
    [
        ("Он хочет учится", "учится", "учиться", "tsya", "tsya"),
        ("Он учиться", "учиться", "учится", "tsya", "tsya"),
        ("А так же хлеб", "так же", "также", "split", "takzhe"),
        ("Также, как он", "Также", "так же", "split", "takzhe"),
        ("Вобщем, да", "Вобщем", "в общем", "split", "always-apart"),
        ("Ушёл, потомучто устал", "потомучто", "потому что", "split", "always-apart"),
        ("Всё таки да", "Всё таки", "все-таки", "split", "particle-taki"),
        ("Он что - то знал", "что - то", "что-то", "split", "particle-to"),
        ("Тут не за чем спешить", "не за чем", "незачем", "split", "pronoun-adverb"),
        ("Ждал пол года", "пол года", "полгода", "split", "pol-joined"),
        ("Знал-бы я", "Знал-бы", "знал бы", "split", "particle-hyphenated"),
        ("Дом не большой", "не большой", "небольшой", "split", "ne-joined"),
        ("Дом небольшой", "небольшой", "не большой", "split", "ne-apart"),
        ("Шёл паро воз", "паро воз", "паровоз", "split", "joined"),
        ("Наш бизнес план", "бизнес план", "бизнес-план", "split", "noun-first-half"),
        ("Наш бизнес - план", "бизнес - план", "бизнес-план", "split", "spaced-hyphen"),
        ("В конце-концов да", "конце-концов", "конце концов", "split", "phrase-unhyphenated"),
        ("Шли бок-о-бок", "бок-о-бок", "бок о бок", "split", "phrase-unhyphenated"),
        ("Шли метр-за-метром", "метр-за-метром", "метр за метром", "split", "repeated-noun"),
        ("Из-дома-в-дом", "Из-дома-в-дом", "из дома в дом", "split", "repeated-noun"),
        ("Тип входных-данных", "входных-данных", "входных данных", "split", "hyphen-for-space"),
        ("В течении года", "течении", "течение", "form", "v-techenie"),
        ("Как бы то не было", "не", "ни", "form", "ne-ni"),
        ("Если вы пишите", "пишите", "пишете", "form", "ite-ete"),
        ("При создание", "создание", "создании", "form", "ie-ii"),
        ("В новым доме", "новым", "новом", "form", "om-ym"),
    ],
)
def test_a_sound_alike_is_offered_once(text, written, replacement, kind, name):
    found = [it for span, it in offers(text) if (span, it.replacement) == (written, replacement)]
    assert [(it.kind, it.name) for it in found] == [(kind, name)]


@pytest.mark.parametrize(
    "text", ["", "—", "что -", "Дом, сад", "Он был и ушёл", "Неделя", "hello 12"]
)
def test_nothing_is_offered(text):
    assert offers(text) == []


@pytest.mark.parametrize("text", ["во-о-от", "по-по-по", "с-с-сколько", "человек-без-книги"])
def test_a_stammer_or_a_coinage_is_no_repeated_noun(text):
    assert "repeated-noun" not in [it.name for _, it in offers(text)]


def test_a_particle_keeps_its_hyphen():
    assert "hyphen-for-space" not in [it.name for _, it in offers("Дом-то стоит, поди-ка")]


def test_a_misspelling_from_the_dictionary_is_not_offered():
    assert "непрочь" not in [it.replacement for _, it in offers("Я не прочь")]


def test_no_dictionary_word_is_always_wrong_by_accident():
    """Closing up «по двое» gives подвое, a form of подвой."""
    alone = [entry for table in homophones().listed.values() for entry in table.get("", ())]
    wrong = {entry.keys[0] for entry in alone if entry.description.always_wrong}
    # pymorphy3 lists these, though the spelling rules do not allow them.
    tolerated = (
        "впридачу то-есть находу навиду наощупь наплаву навид поочереди подстать непрочь поллитра"
    )
    assert set(filter(analyzer().word_is_known, wrong)) == set(tolerated.split())


@pytest.mark.parametrize(
    ("file", "old", "new", "fault"),
    [
        ("split.toml", "также often", "также usually", "set 1: cannot read"),
        ("split.toml", "note-en", "note", "set 1: there is no field `note`"),
        ("split.toml", 'name = "takzhe"', "", "set 1: 'name' is missing"),
        ("split.toml", 'words = "смотря взирая"', "", "set 5: .* needs `words`"),
        ("split.toml", 'words = "смотря взирая"', "words = 1", "set 5: a field has the wrong type"),
        ("split.toml", "в|верх,", "вверх,", "must be words divided"),
        ("classes.toml", 'kind = "tsya"', 'kind = "verb"', "class 1: `kind`"),
        ("classes.toml", "*тся <>", "тся <>", r"class 1: .* with a \* on each side"),
        ("classes.toml", 'frequency = "often"', 'frequency = "x"', "neighbours: 'x' is no"),
    ],
)
def test_a_faulty_source_is_named(tmp_path, file, old, new, fault):
    folder = shutil.copytree(FOLDER, tmp_path / "homophones")
    path = folder / file
    path.write_text(path.read_text("utf-8").replace(old, new, 1), "utf-8")
    with pytest.raises(DictionaryError, match=f"{file}.*{fault}"):
        homophones(folder)
