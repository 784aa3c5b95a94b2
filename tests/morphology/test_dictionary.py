"""Our reader of pymorphy3's files, against pymorphy3."""

import subprocess
import sys
import tracemalloc
from itertools import islice

import pytest

from paronym.morphology.paradigms import lexeme
from paronym.morphology.readings import analyzer, readings
from paronym.morphology.word_graph import dictionary_folder
from paronym.text.normalising import fold

AWKWARD = """
    стали все всё ее еще ежик трехзвездочный четырехведерный люди шел лучше получше наилучший
    кто-то по-русски в г бокрёнком суперкот интернет-магазина скажи-ка table 12 дом\x01
"""


def assert_read_as_by_pymorphy(word):
    ours, theirs = readings(word), analyzer().parse(word)
    assert [
        (it.parse.word, it.parse.normal_form, it.lemma, it.pos, it.grammemes) for it in ours
    ] == [
        (
            it.word,
            it.normal_form,
            fold(it.normal_form),
            it.tag.POS and str(it.tag.POS),
            it.tag.grammemes,
        )
        for it in theirs
    ]
    assert [it.score for it in ours] == [it.score for it in theirs]
    assert {it.known for it in ours} == {analyzer().word_is_known(word)}
    for reading, parse in zip(ours, theirs, strict=True):
        forms = [(form.word, form.grammemes) for form in lexeme(reading.parse)]
        assert forms == [(form.word, form.tag.grammemes) for form in parse.lexeme]


@pytest.mark.parametrize("word", AWKWARD.split())
def test_awkward_words(word):
    assert_read_as_by_pymorphy(word)


@pytest.mark.parametrize("start", ["ёл", "бере", "наис", "пол", "сам", "я"])
def test_runs_of_the_dictionary(start):
    for word in islice(analyzer().dictionary.words.iterkeys(start), 0, 600, 15):
        assert_read_as_by_pymorphy(fold(word))


def test_pymorphy_keeps_no_second_copy_of_the_word_forms():
    tracemalloc.start()
    loaded = analyzer.__wrapped__()
    snapshot = tracemalloc.take_snapshot()
    tracemalloc.stop()
    size = (dictionary_folder() / "words.dawg").stat().st_size
    in_graphs = snapshot.filter_traces([tracemalloc.Filter(True, "*dawg_python*")])
    assert sum(trace.size for trace in in_graphs.traces) < size
    assert loaded.word_is_known("слово")


def test_known_words_do_not_load_pymorphy():
    program = """
import sys
from paronym.morphology.inflection import inflect_like
from paronym.morphology.readings import readings
assert inflect_like(readings("одела")[0], "надеть") == "надела"
assert "pymorphy3" not in sys.modules
"""
    subprocess.run([sys.executable, "-c", program], check=True)
