import random
from bisect import bisect_left

from paronym.markup.offsets import Offsets


def test_offsets_agree_with_a_plain_list_after_any_edits():
    chance, plain, offsets = random.Random(0), [], Offsets()
    for _ in range(500):
        head = chance.randint(0, len(plain))
        tail = min(head + chance.randint(0, 3), len(plain))
        after = plain[head - 1] + 1 if head else 0
        new = sorted(chance.sample(range(after, after + 9), chance.randint(0, 4)))
        growth = after + 9 - plain[tail] if tail < len(plain) else 0
        earlier, kept = offsets, plain
        offsets = offsets.edited(head, new, tail, growth)
        plain = plain[:head] + new + [it + growth for it in plain[tail:]]
        assert list(offsets) == [offsets[at] for at in range(len(offsets))] == plain
        assert list(earlier) == kept
        offset = chance.randint(0, max(plain, default=0) + 1)
        assert offsets.count_below(offset) == bisect_left(plain, offset)
