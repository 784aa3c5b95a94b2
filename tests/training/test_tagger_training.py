import numpy as np
import pytest

from paronym.morphology.tagger import Tagger
from paronym.training.tagging import examples
from paronym.training.tagging.universal import tagged_sentences

SENTENCES = [
    "Нет/VERB/_ компании/NOUN/Case=Gen|Number=Sing",
    "Компании/NOUN/Case=Nom|Number=Plur стали/VERB/VerbForm=Fin расти/VERB/VerbForm=Inf",
    "Нож/NOUN/Case=Nom из/ADP/_ стали/NOUN/Case=Gen ./PUNCT/_",
]


@pytest.fixture
def lexicon(tmp_path):
    """Each sentence many times, and once at the top a sentence that is never repeated."""
    lines = []
    for sentence in ["Тихо/ADV/_", *SENTENCES * 10]:
        for number, word in enumerate(sentence.split(), 1):
            form, pos, features = word.split("/")
            lines.append(f"{number}\t{form}\t_\t{pos}\t_\t{features}")
        lines.append("")
    (tmp_path / "tagged-test.conllu").write_text("\n".join(lines), "utf-8")
    return tmp_path


def test_no_held_out_sentence_is_trained_on(lexicon):
    held_out = tagged_sentences(lexicon, held_out=True)
    assert [[token.key for token in tokens] for tokens, _ in held_out] == [["тихо"]]


def test_what_the_network_learns_the_tagger_knows(lexicon):
    torch = pytest.importorskip("torch")
    from paronym.training.tagging.network import TaggerNetwork

    sentences = tagged_sentences(lexicon, held_out=False)
    words = examples.describe_words(["<edge>", *(t.key for s in sentences for t in s.tokens)])
    text = examples.tagged_text(sentences, words)
    torch.manual_seed(0)
    network = TaggerNetwork(words, np.zeros((len(words.keys), 4), np.float32))
    optimiser = torch.optim.Adam(network.parameters(), 0.003, fused=True)
    for _ in range(40):
        optimiser.zero_grad()
        network.loss(text, slice(None)).backward()
        optimiser.step()

    tagger = Tagger(network.arrays())
    chosen = {
        (tokens[0].key, token.key): max(tagger.weigh(tokens, [index])[0], key=lambda p: p[0])[1]
        for tokens, _ in sentences
        for index, token in enumerate(tokens)
        if token.is_word
    }
    assert {"gent", "sing"} <= chosen["нет", "компании"].grammemes
    assert {"nomn", "plur"} <= chosen["компании", "компании"].grammemes
    assert (chosen["компании", "стали"].pos, chosen["нож", "стали"].pos) == ("VERB", "NOUN")
