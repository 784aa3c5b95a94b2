import numpy as np
import pytest

from paronym.lexicon.vocabulary import vocabulary
from paronym.morphology.relations import Relation
from paronym.scoring.models import gap_model
from paronym.scoring.models.detector import Detector, DetectorInput, Fault, ending_rows
from paronym.scoring.models.lstm import Steps
from paronym.scoring.passage import Passage
from paronym.storage import COMPILED
from paronym.text.tokens import tokenize

WRONG = "Старый учитель надел тёплую плащ."


def read(*sentences):
    return Passage([tokenize(sentence) for sentence in sentences])


def test_the_wrong_word_stands_out():
    passage = read(WRONG)
    odds = passage.detection.faults[passage.word_places, Fault.ENDING]
    assert passage.keys[passage.word_places[odds.argmax()]] == "теплую"
    right = read("Старый учитель надел тёплый плащ.")
    assert odds.max() > 2 > right.detection.faults[right.word_places].max()


def test_it_parses_the_sentence_that_was_meant():
    passage = read(WRONG)
    tree, keys = passage.tree, passage.keys
    arcs = {keys[at]: (keys[tree.heads[at]], tree.relations[at]) for at in passage.word_places}
    assert arcs["учитель"] == ("надел", Relation.SUBJECT)
    assert arcs["теплую"] == ("плащ", Relation.ATTRIBUTE)
    assert {keys[at] for at in tree.dependents[keys.index("надел")] if at} == {"учитель", "плащ"}


def test_other_sentences_of_a_batch_change_nothing():
    alone, among = (
        read(WRONG),
        read("Да.", WRONG, "Утром над рекой долго стоял густой белый туман."),
    )
    rows = slice(among.first_places[1] - 1, among.first_places[2] - 1)
    assert np.allclose(among.detection.faults[rows], alone.detection.faults, atol=1e-2)
    assert (among.tree.heads[rows] - rows.start == alone.tree.heads).all()


def test_numpy_runs_the_network_that_was_trained(tmp_path):
    pytest.importorskip("torch")
    from paronym.training.detector.network import DetectorNetwork

    words, passage = vocabulary(), read(WRONG)
    features = words.features(np.arange(len(words.grammars)))
    network = DetectorNetwork(words.read_dependent(COMPILED / gap_model.FILE_NAME), features)
    words.write_dependent(tmp_path / "detector.bin", network.export())
    lemmas, grammars = passage.words.lemma, passage.words.grammar
    inputs = DetectorInput(lemmas, grammars, ending_rows(passage.keys), np.zeros_like(lemmas))
    steps = Steps(passage.lengths)
    states = gap_model.gap_model().read(lemmas, grammars, steps).lstm

    found = Detector(tmp_path / "detector.bin", words).read(inputs, states, steps)

    trained = network(DetectorInput(*(it[None] for it in inputs)))
    assert np.allclose(found.wanted_forms, trained[3][0].detach(), atol=2e-3)
