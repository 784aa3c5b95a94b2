import shutil

import numpy as np
import pytest

from paronym import DictionaryError
from paronym.lexicon.vocabulary import vocabulary
from paronym.scoring import evidence, plugins
from paronym.scoring.candidate import Search
from paronym.scoring.contests import Contests
from paronym.scoring.decision.combiner import combiners
from paronym.scoring.judge import eligible
from paronym.scoring.models.gap_model import GapModel
from paronym.scoring.passage import Passage
from paronym.storage import COMPILED, read_arrays, write_arrays
from paronym.text.tokens import tokenize


@pytest.fixture(scope="module")
def contests():
    passage = Passage([tokenize("Он одел тёплое пальто.")])
    return Contests(passage, eligible(passage, Search(0, frozenset({"paronym"}))))


def log_odds(features):
    return combiners()["paronyms"].log_odds(features, [0], ["одеть>надеть"])


def test_weights_meet_their_features_by_name(contests):
    features = evidence.measure(contests)
    reordered = {"new: feature": np.ones(len(contests.starts))} | dict(reversed(features.items()))
    assert log_odds(reordered) == log_odds(features)


def test_a_weight_with_no_feature_is_refused(contests):
    features = evidence.measure(contests)
    del features["gap: lemma fit gain"]
    with pytest.raises(DictionaryError, match="gap: lemma fit gain"):
        log_odds(features)


def test_one_new_file_adds_a_kind_of_evidence(contests, tmp_path, monkeypatch):
    source = "def measure(contests):\n    return {'tokens': contests.lengths}\n"
    (tmp_path / "size.py").write_text(source)
    monkeypatch.setattr(evidence, "__path__", [*evidence.__path__, str(tmp_path)])
    monkeypatch.setattr(evidence, "modules_of", plugins.modules_of.__wrapped__)
    assert evidence.measure(contests)["size: tokens"][0] == 1


def test_a_file_of_another_build_is_refused(tmp_path):
    path = shutil.copy(COMPILED / "gap_model.bin", tmp_path / "gap_model.bin")
    arrays = {name: array.copy() for name, array in read_arrays(path).items()}
    arrays["build_id"][0] ^= 1
    write_arrays(path, arrays)
    with pytest.raises(DictionaryError, match=r"gap_model\.bin is from another build"):
        GapModel(path, vocabulary())
