import shutil

import pytest

from paronym.errors import DictionaryError
from paronym.lexicon.homophone_compounds import compounds
from paronym.lexicon.homophone_sources import FOLDER
from paronym.lexicon.homophones import sound_alikes
from paronym.morphology.readings import analyzer


def offers(text):
    found = sound_alikes(text.split(), analyzer().word_is_known)
    return [(it.replacement, it.name) for it in found if it.name in compounds().names]


@pytest.mark.parametrize(
    ("text", "replacement", "name"),
    [
        ("веб визуализатор", "веб-визуализатор", "noun-first-half"),
        ("интернетмагазин", "интернет-магазин", "noun-first-half-joined"),
        ("мульти-арендный", "мультиарендный", "prefix-hyphenated"),
        ("микро сервис", "микросервис", "prefix-apart"),
        ("низко-уровневый", "низкоуровневый", "adjective-joined"),
        ("обратно-совместимый", "обратно совместимый", "adverb-with-adjective"),
        ("по-запросу", "по запросу", "po-with-noun"),
        ("пол-мегабайта", "полмегабайта", "pol-with-hyphen"),
        ("не буферизованный", "небуферизованный", "ne-coined"),
        ("функцию обертку", "функцию-обертку", "apposition"),
        ("нашел таки", "нашел-таки", "verb-with-particle"),
    ],
)
def test_a_compound_is_offered_though_no_dictionary_has_it(text, replacement, name):
    assert offers(text) == [(replacement, name)]


@pytest.mark.parametrize(
    "text",
    [
        "веб и сеть",
        "веб , сервер",
        "вебер",
        "бизнесмены",
        "контр-адмирал",
        "гос-ва",
        "двух-трехлетний",
        "пол-лимона",
        "по-новому",
        "не интересный",
    ],
)
def test_no_compound_is_offered(text):
    assert offers(text) == []


@pytest.mark.parametrize(
    ("old", "new", "fault"),
    [
        ("раздельно > через дефис", "раздельно > вместе", "each side of a confusion"),
        ("веб вице", "в*еб вице", "must be a word"),
        ("веб вице", "@web вице", "'web' is missing"),
        ("first =", "frist =", "there is no field `frist`"),
    ],
)
def test_a_faulty_compound_is_named(tmp_path, old, new, fault):
    folder = shutil.copytree(FOLDER, tmp_path / "homophones")
    path = folder / "compounds.toml"
    path.write_text(path.read_text("utf-8").replace(old, new, 1), "utf-8")
    with pytest.raises(DictionaryError, match=f"compounds.toml, compound 1: .*{fault}"):
        compounds(folder)
