import numpy as np

from paronym.scoring.contests import MEANT, fit_of, look_up_spans
from paronym.scoring.passage import Passage
from paronym.text.tokens import tokenize


def fits(sentences, word, words):
    passage = Passage([tokenize(sentence) for sentence in sentences])
    places = np.full(len(words), passage.keys.index(word))
    spans = look_up_spans([word] * len(words), words)
    return sum(fit_of(spans, passage.gaps(places, np.ones_like(places))))[MEANT]


def test_a_word_fits_by_its_meaning_and_by_its_form():
    right, senseless, misfit = fits(
        ["Он выпил горячего чаю."], "выпил", ["выпил", "вспахал", "выпила"]
    )
    assert right > senseless + 2
    assert right > misfit + 1


def test_other_sentences_of_a_batch_change_nothing():
    sentence, words = "Он выпил горячего чаю.", ["выпил", "вылил"]
    among = fits(["Да.", sentence, "Утром над рекой стоял густой белый туман."], "выпил", words)
    assert np.allclose(among, fits([sentence], "выпил", words), atol=1e-3)
