"""Builds the vocabulary and the counts from a corpus of a few sentences."""

import shutil

import numpy as np
import pytest

from paronym.morphology.relations import Relation
from paronym.scoring.models.collocations import Collocations
from paronym.scoring.models.ngrams import Ngrams
from paronym.storage import COMPILED, read_arrays
from paronym.training import forms, ngrams, vocabulary
from paronym.training.corpus import left_out_sentences, load_corpus
from paronym.training.inputs import Inputs
from paronym.training.syntax import collocations

REST = "пока старый рыжий кот спал, большая собака громко лаяла, холодный ветер гнал облака"


def build(folder):
    inputs = Inputs(*[folder] * 6)
    folder.mkdir()
    lines = [
        f"Он надел тёплое пальто {number} раз, так же и также, {REST}." for number in range(150)
    ]
    (folder / "news.txt").write_text("\n".join([*lines, "Редкий гость."]), "utf-8")
    for name in ("paronyms-exam", "paronyms-printed"):
        (folder / f"{name}.tsv").write_text("одеть\tнадеть\n", "utf-8")
    shutil.copy(COMPILED / "curated.bin", folder)
    # In the teacher's place: each word is an attribute of the next.
    is_word = load_corpus(inputs).tokens > 0
    np.save(folder / "trees.npy", np.array([is_word, is_word * Relation.ATTRIBUTE], np.int8))
    for step in (vocabulary, forms, ngrams, collocations):
        step.build(inputs)
    return inputs


@pytest.fixture(scope="module")
def inputs(tmp_path_factory):
    return build(tmp_path_factory.mktemp("build") / "first")


def test_left_out_text_is_not_counted(inputs):
    words = vocabulary.load_vocabulary(inputs)
    assert len(list(left_out_sentences(inputs))) == 51
    assert words.lemma_count("надеть") == pytest.approx(100, rel=0.05)
    assert not words.is_word("гость")
    assert words.entry("так же").form >= 0


def test_pairs_and_arcs_are_counted(inputs):
    words = vocabulary.load_vocabulary(inputs)
    pairs = Ngrams(read_arrays(inputs.output / "ngrams.bin")).pairs
    he, put_on = (np.array([words.entry(key).form]) for key in ("он", "надел"))
    assert 70 < pairs(he, put_on) < 140
    assert pairs(put_on, he) == 0
    table = Collocations(read_arrays(inputs.output / "collocations.bin"))
    assert words.lemma_number("пальто") in table.typical_partners(words.lemma_number("теплый"))


def test_a_second_build_gives_the_same_bytes(inputs, tmp_path):
    again = build(tmp_path / "second")
    for path in inputs.output.glob("*.bin"):
        assert path.read_bytes() == (again.output / path.name).read_bytes()
