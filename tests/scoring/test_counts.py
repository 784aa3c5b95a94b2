import numpy as np

from paronym.scoring.models.collocations import typical_partners
from paronym.scoring.models.counts import CountTable, hash_keys


def test_a_table_keeps_counts_roughly_and_seldom_invents_one():
    first, second = np.divmod(np.arange(20_000), 200)
    counts = np.random.default_rng(0).integers(2, 500, len(first))
    table = CountTable.build("test", hash_keys(first, second), counts)
    assert np.mean(np.abs(np.log(table(first, second) / counts)) < 0.45) > 0.995
    assert np.mean(table(first + 1000, second) > 0) < 0.004


def test_typical_partners():
    assert "предвыборный" in typical_partners("кампания")
    assert typical_partners("ъъъ") == []
