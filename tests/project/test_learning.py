from collections import Counter

from paronym.checker import Checker
from paronym.project.learning import Observations, doubting, observe
from paronym.settings import Settings


def test_a_silenced_sentence_is_not_counted():
    text = "Он надел пальто.\n\nОна одела шляпу. <!-- paronym: ignore -->\n"
    keys = " ".join(observe(Checker(doubting(Settings())), text, "markdown").everywhere)
    assert ("пальто" in keys, "шляпа" in keys) == (True, False)


def test_a_pair_seen_once_is_kept_only_where_there_was_a_doubt():
    kept = {"одеть\tпальто": 2, "одеть\tшляпа": 1}
    everywhere = Counter(kept | {"одеть\tиванов": 1, "секрет\tфирма": 5})
    assert Observations(everywhere, Counter({"одеть\tшляпа": 1}), {"одеть"}).learned() == kept
