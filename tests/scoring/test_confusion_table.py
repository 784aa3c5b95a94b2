import numpy as np
import pytest

from paronym.lexicon.curated import curated
from paronym.lexicon.vocabulary import vocabulary
from paronym.scoring.candidates.paronyms import curated_rate
from paronym.scoring.error_model import priors
from paronym.scoring.models.confusion_table import confusion_table, headword_number


def test_training_injects_each_confusion_at_the_rate_that_the_checker_assumes():
    rows = np.arange(len(curated()))
    confusions = list(map(curated().confusion, rows.tolist()))
    meant, odds, _ = confusion_table().columns(rows)
    written = [headword_number(it.written) for it in confusions]
    counts = vocabulary().lemma_log_counts
    assumed = priors.paronym_rate(odds, counts[written], counts[meant])
    assert list(map(curated_rate, confusions)) == pytest.approx(assumed, abs=1e-4)
