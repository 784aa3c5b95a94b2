import numpy as np

from paronym.scoring.collocations import typical_partners
from paronym.scoring.counts import CountTable, hash_keys
from paronym.scoring.neighbours import neighbours
from paronym.scoring.passage import Passage
from paronym.text.tokens import tokenize


def test_a_table_keeps_counts_roughly_and_seldom_invents_one():
    first, second = np.divmod(np.arange(20_000), 200)
    counts = np.random.default_rng(0).integers(2, 500, len(first))
    table = CountTable.build("test", hash_keys(first, second), counts)
    assert np.mean(np.abs(np.log(table(first, second) / counts)) < 0.45) > 0.995
    assert np.mean(table(first + 1000, second) > 0) < 0.004


def test_links_pass_over_modifiers_and_stop_at_a_clause():
    passage = Passage([tokenize("Смеясь, надела новую шапку сестры."), tokenize("Дождь кончился.")])
    place = np.array([passage.keys.index("надела")])
    near = neighbours(passage, place, place + 1)

    def words(mask):
        return {passage.keys[at] for at in near.places[mask]}

    assert words(near.linked) == {"новую", "шапку"}
    assert words(near.present) == {"смеясь", "новую", "шапку", "сестры"}


def test_typical_partners():
    assert "предвыборный" in typical_partners("кампания")
    assert typical_partners("ъъъ") == []
