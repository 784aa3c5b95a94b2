import math

import pytest
from hypothesis import given

from brute_force import LETTERS, one_slip_away, seeded, slips, words
from paronym.scoring.error_model.slips import slip_kind, slip_log_probability

ALPHABET = "абвгдежзийклмнопрстуфхцчшщъыьэюя"


@seeded
@given(words, words)
def test_kind_matches_brute_force(meant, other):
    for kind, found in slips(meant, LETTERS).items():
        assert {slip_kind(meant, written) for written in found if written != meant} <= {kind}
    is_slip = other in one_slip_away(meant, LETTERS)
    assert (slip_kind(meant, other) is not None) == is_slip
    assert math.isfinite(slip_log_probability(meant, other)) == is_slip


@pytest.mark.parametrize("word", ["дом", "компания", "лестница", "программировать", "длинный"])
def test_probabilities_sum_to_about_one(word):
    found = one_slip_away(word, ALPHABET)
    total = sum(math.exp(slip_log_probability(word, written)) for written in found)
    assert total == pytest.approx(1, abs=0.15)


@pytest.mark.parametrize(
    ("meant", "likely", "unlikely"),
    [
        ("стол", "стод", "стой"),
        ("корова", "карова", "кырова"),
        ("пруд", "прут", "прус"),
        ("лестница", "лесница", "летница"),
        ("касса", "каса", "асса"),
        ("стол", "столл", "столй"),
    ],
)
def test_near_keys_and_like_sounds_are_likelier(meant, likely, unlikely):
    assert slip_log_probability(meant, likely) > slip_log_probability(meant, unlikely) + 1
