from fractions import Fraction

import marisa_trie
import pytest
from hypothesis import given
from hypothesis import strategies as st

from brute_force import LETTERS, levenshtein, one_slip_away, seeded, word_lists, words
from paronym.lexicon.letters import lemma_trie, letter_paronyms
from paronym.lexicon.wildcard_trie import WildcardTrie
from paronym.storage import read_arrays, write_arrays

BUKA = ["бука", "будка", "булка", "бурка", "бура", "бак", "бка", "убка"]


def fitting(head, tail, listed):
    return "".join(letter for letter in sorted(LETTERS) if head + letter + tail in listed)


@seeded
@given(word_lists, words, st.sampled_from(["", "ббааббб"]))
def test_vectors_and_neighbours_match_brute_force(listed, stranger, prefix):
    listed = {prefix + word for word in listed}
    trie = WildcardTrie.build(listed)
    for word in [*listed, prefix + stranger]:
        replacing = [fitting(word[:i], word[i + 1 :], listed) for i in range(len(word))]
        assert trie.substitutions(word) == [
            "" if letters == own else letters for letters, own in zip(replacing, word, strict=True)
        ]
        assert trie.insertions(word) == [
            fitting(word[:i], word[i:], listed) for i in range(len(word) + 1)
        ]
        assert trie.neighbours(word) == sorted(one_slip_away(word, LETTERS) & listed)
        assert (word in trie) == (word in listed)


@seeded
@given(
    st.lists(st.text("аб", min_size=2, max_size=8), min_size=2, max_size=25),
    st.sampled_from([Fraction(1, 3), Fraction(1, 2), Fraction(2)]),
)
def test_neighbourhood_matches_brute_force(listed, q):
    trie = WildcardTrie.build(listed[1:])
    for word in listed[:4]:
        distances = {other: levenshtein(word, other) for other in listed[1:]}
        assert trie.neighbourhood(word, q) == {
            other: d
            for other, d in distances.items()
            if 0 < d <= 2 and Fraction(d, min(len(word), len(other))) <= q
        }


def test_survives_a_file(tmp_path):
    write_arrays(tmp_path / "trie.bin", WildcardTrie.build(BUKA).to_arrays())
    trie = WildcardTrie.from_arrays(read_arrays(tmp_path / "trie.bin"))
    assert trie.insertions("бука") == ["", "", "длр", "", ""]
    assert trie.neighbours("бука") == ["бка", "будка", "булка", "бура", "бурка", "убка"]


def test_shares_the_callers_words():
    shared = marisa_trie.Trie(BUKA)
    arrays = WildcardTrie.build(shared).to_arrays(with_words=False)
    assert "words" not in arrays
    assert WildcardTrie.from_arrays(arrays, shared).substitutions("булка")[2] == "длр"


def test_an_empty_list_has_no_neighbours():
    assert WildcardTrie.from_arrays(WildcardTrie.build([]).to_arrays()).neighbours("а") == []


def test_refuses_the_wildcard():
    with pytest.raises(ValueError, match="line break"):
        WildcardTrie.build(["а\nб"])


def test_shipped_lemmas():
    assert "кампания" in letter_paronyms("компания")
    assert lemma_trie().neighbourhood("эффектный")["эффективный"] == 2
