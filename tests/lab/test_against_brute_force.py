"""Each fast path of the lab, held to the plain definition on small random lists."""

import math
from collections import Counter
from itertools import combinations, pairwise

import numpy as np
import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

from brute_force import one_slip_away, seeded, slips, word_lists
from paronym.lab.chains import longest_chains
from paronym.lab.confusable import find_confusable, sound_sets
from paronym.lab.correction import GAMMA, analytic, nth_slip, simulate
from paronym.lab.demand import listed_demand
from paronym.lab.detection import dysfunction, find_collisions, undetected
from paronym.lab.hiding import hiding_words
from paronym.lab.make_up import pack
from paronym.lab.matching import KINDS, find_slips
from paronym.lab.pruning import prune
from paronym.lab.stats import gather_stats
from paronym.lab.word_list import WordList
from paronym.lexicon.sounds import sounds_alike
from paronym.lexicon.wildcard_trie import WILDCARD, wildcard_vectors

SHARES = {"substitution": 0.56, "insertion": 0.16, "omission": 0.12, "swap": 0.06}
fewer = settings(seeded, max_examples=15)


@st.composite
def lists(draw, least_length=1):
    words = sorted({word.ljust(least_length, "б") for word in draw(word_lists)} | {"аб"})
    counts = np.random.default_rng(draw(st.integers(0, 99))).integers(1, 9, len(words))
    return WordList(words, counts.astype(float))


def use_of(listed):
    return dict(zip(listed.words, listed_demand(listed).shares, strict=True))


def weighted_slips(word, alphabet):
    for kind, found in slips(word, alphabet).items():
        for typo in found:
            yield typo, SHARES[kind] / len(found)


def rho(listed, sources, targets, equal_swaps=False):
    use = use_of(listed)
    hidden = sum(
        use[word] * len(word) * chance / 0.9
        for word in sources
        for typo, chance in weighted_slips(word, listed.alphabet)
        if typo in targets and (equal_swaps or typo != word)
    )
    return hidden / sum(share * len(word) for word, share in use.items())


@seeded
@given(word_lists, word_lists)
def test_slips(strings, words):
    found = zip(*find_slips(strings, words), strict=True)
    assert Counter((strings[s], words[t], KINDS[kind]) for s, t, kind in found) == Counter(
        (string, typo, kind)
        for string in strings
        for kind, typos in slips(string, set("".join(words))).items()
        for typo in typos
        if typo in words and typo != string
    )


@seeded
@given(lists())
def test_stats(listed):
    stats = gather_stats(listed, None)
    near = {
        word: {
            kind.replace("omission", "deletion"): set(typos) & set(listed.words) - {word}
            for kind, typos in slips(word, listed.alphabet).items()
        }
        for word in listed.words
    }
    for found in near.values():
        found["any"] = found["substitution"] | found["insertion"] | found["deletion"]
    for name, share in stats.share.items():
        assert share == sum(bool(found[name]) for found in near.values()) / len(near)
    for row in stats.by_length:
        words = [word for word in near if len(word) == row.length]
        for name, record in row.records.items():
            assert record.neighbours == len(near[record.word][name])
            assert record.neighbours == max(len(near[word][name]) for word in words)
        for name, skip in (("substitution", 1), ("insertion", 0)):
            having = sum(bool(near[word][name]) for word in words)
            for place, mean in enumerate(row.by_position[name]):
                count = sum(
                    word[:place] + letter + word[place + skip :] in near[word][name]
                    for word in words
                    for letter in listed.alphabet
                )
                assert mean * having == pytest.approx(count)


@seeded
@given(word_lists)
def test_packing_keeps_each_word_once(words):
    packed = pack(words, dict(wildcard_vectors(words))).items()
    found = [key.replace(WILDCARD, letter) for key, letters in packed for letter in letters or "-"]
    assert sorted(found) == sorted(words)


@seeded
@given(word_lists)
def test_chains(words):
    grows = {
        "left": lambda a, b: b[1:] == a,
        "right": lambda a, b: b[:-1] == a,
        "either_end": lambda a, b: a in (b[1:], b[:-1]),
        "anywhere": lambda a, b: a in slips(b, "")["omission"],
    }

    def longest_from(word, way):
        return 1 + max((longest_from(b, way) for b in words if grows[way](word, b)), default=0)

    for way, chains in longest_chains(words, None).items():
        assert max(map(len, chains), default=1) == max(longest_from(word, way) for word in words)
        assert all(grows[way](a, b) for chain in chains for a, b in pairwise(chain))


@seeded
@given(lists(), st.booleans())
def test_detection(listed, equal_swaps):
    collisions, use = find_collisions(listed, equal_swaps), use_of(listed)
    expected = dict.fromkeys(SHARES, 0.0)
    for word, share in use.items():
        for kind, typos in slips(word, listed.alphabet).items():
            hits = [typo for typo in typos if typo in use and (equal_swaps or typo != word)]
            expected[kind] += share * len(hits) / max(len(typos), 1)
    expected["total"] = sum(SHARES[kind] * expected[kind] for kind in SHARES)
    demand = listed_demand(listed).shares
    assert undetected(collisions, demand) == pytest.approx(expected)
    assert dysfunction(collisions, demand) == pytest.approx(rho(listed, use, use, equal_swaps))


@pytest.mark.parametrize("word", ["а", "абба"])
def test_slips_are_numbered_without_gaps(word):
    for kind, typos in enumerate(slips(word, "абв").values()):
        assert [nth_slip(word, kind, number, "абв") for number in range(len(typos))] == typos


@fewer
@given(lists(least_length=2))
def test_simulation(listed):
    use = use_of(listed)
    detected = uniform = ranked = 0
    for word, share in use.items():
        for typo, chance in weighted_slips(word, listed.alphabet):
            if typo not in use:
                candidates = one_slip_away(typo, listed.alphabet) & use.keys()
                best = [c for c in candidates if use[c] == max(map(use.get, candidates))]
                detected += share * chance
                uniform += share * chance / len(candidates)
                ranked += share * chance * (word in best) / len(best)
    found = simulate(find_collisions(listed), listed_demand(listed).shares, 10_000, seed=0)
    for estimate, right in ((found.uniform, uniform), (found.by_frequency, ranked)):
        assert estimate.corrected == pytest.approx(right, abs=0.015)
        assert estimate.miscorrected == pytest.approx(detected - right, abs=0.015)


def test_intervals_hold_the_exact_value_and_are_no_wider_than_they_need_be():
    listed = WordList(["аб", "вг", "агв"])
    exact = sum(
        chance / 3 / len(one_slip_away(typo, listed.alphabet) & set(listed.words))
        for word in listed.words
        for typo, chance in weighted_slips(word, listed.alphabet)
    )
    collisions, demand = find_collisions(listed), listed_demand(listed).shares
    runs = [simulate(collisions, demand, 300, seed).uniform for seed in range(100)]
    intervals = np.array([run.corrected_interval for run in runs])
    assert ((intervals[:, 0] <= exact) & (exact <= intervals[:, 1])).sum() >= 96
    spread = np.std([run.corrected for run in runs])
    assert np.diff(intervals).mean() == pytest.approx(2 * 2.576 * spread, rel=0.25)


@fewer
@given(lists())
def test_analytic_model(listed):
    use, sizes = use_of(listed), Counter(map(len, listed.words))
    corrected = miscorrected = 0
    for word, share in use.items():
        n, typos = len(word), list(slips(word, listed.alphabet).values())
        v1, v2, v3, v4 = map(len, typos)
        v = v1 + v2 + v3 + v4
        first = sum(typo in use for found in typos for typo in found) / v
        similar = (sizes[n] * (v1 + v4) + sizes[n - 1] * v2 + sizes[n + 1] * v3) / v
        second = min(first - (first - similar / len(listed.alphabet) ** n) * GAMMA, 1)
        for g in range(v):
            chance = math.comb(v - 1, g) * second**g * (1 - second) ** (v - 1 - g)
            corrected += share * (1 - first * 0.9) * 0.9 * chance / (g + 1)
            miscorrected += share * (1 - first * 0.9) * 0.9 * chance * g / (g + 1)
    found = analytic(find_collisions(listed), listed_demand(listed).shares)
    assert (found.corrected, found.miscorrected) == pytest.approx((corrected, miscorrected))


@fewer
@given(lists(), st.booleans())
def test_pruning(listed, equal_swaps):
    pruning = prune(find_collisions(listed, equal_swaps), listed_demand(listed), 1, seed=0)
    use, left = use_of(listed), set(listed.words)
    for removed in pruning.removed:
        gains = {word: rho(listed, left, {word}) for word in left}
        best = min(use[word] / gain for word, gain in gains.items() if gain)
        assert use[removed] / gains[removed] == pytest.approx(best)
        left.remove(removed)
    assert rho(listed, left, left) == 0
    for point in pruning.trajectory:
        gone = set(pruning.removed[: point.removed])
        expected = rho(listed, use, use.keys() - gone, equal_swaps)
        assert point.greedy.dysfunction == pytest.approx(expected)
        assert point.greedy.false_signal_rate == pytest.approx(sum(map(use.get, gone)))


@fewer
@given(lists(), word_lists)
def test_hiding_words(listed, accepted):
    accepted = {word for word in accepted if set(word) <= set(listed.alphabet)}
    common = {word for word, share in use_of(listed).items() if share * len(listed.words) > 0.9999}
    found = {row.word: row for row in hiding_words(accepted, listed)}
    for word in accepted:
        hides = one_slip_away(word, listed.alphabet) & common
        assert (word in found) == bool(hides)
        if hides:
            assert set(found[word].hides) == hides
            assert found[word].dysfunction == pytest.approx(rho(listed, common, {word}))


@fewer
@given(lists())
def test_error_prone_words(listed):
    harm = {word: rho(listed, [word], listed.words) for word in listed.words}
    prone = find_confusable(listed, None).error_prone
    expected = sorted(filter(None, harm.values()), reverse=True)
    assert [harm[row.word] for row in prone] == pytest.approx(expected)
    for row in prone:
        assert row.neighbours == sorted(one_slip_away(row.word, listed.alphabet) & harm.keys())


@seeded
@given(st.lists(st.text("аодт", min_size=2, max_size=4), min_size=10, max_size=30, unique=True))
def test_sound_sets(words):
    assert {pair for found in sound_sets(words) for pair in combinations(found, 2)} == {
        pair for pair in combinations(sorted(words), 2) if sounds_alike(*pair)
    }
