import json

import pytest

from paronym.training.errors.edits import read_edits, weigh
from paronym.training.inputs import Inputs


def edits(folder, *cases):
    """A case is a sentence with [written>fix], and any other fields of its row."""
    lines = []
    for marked, fields in cases:
        before, _, rest = marked.partition("[")
        change, _, after = rest.partition("]")
        word, fix = change.split(">")
        row = {"text": before + word + after, "start": len(before), "end": len(before + word)}
        row |= {"word": word, "fix": fix, "source": "one", "isolated": True, "label": None}
        lines.append(json.dumps(row | fields))
    (folder / "edits.jsonl").write_text("\n".join(lines), "utf-8")
    found = read_edits(Inputs(folder, folder, folder / "edits.jsonl", folder, folder, folder))
    weigh(found)
    return found


@pytest.mark.parametrize(
    ("marked", "kind"),
    [
        ("Он гулял с [собака>собакой].", "ending"),
        ("Он [одел>надел] плащ.", "paronym"),
        ("Один [их>из] нас.", "typo"),
        ("А [так же>также] хлеб.", "spacing"),
        ("Он шёл по [по>] улице.", "repeat"),
        ("Он [шёл>бежал] домой.", "other"),
    ],
)
def test_the_kind_of_an_edit(tmp_path, marked, kind):
    assert edits(tmp_path, (marked, {}))[0].kind == kind


def test_an_edit_that_mends_outweighs_one_that_rewords(tmp_path):
    mending, in_a_rewrite, rewording = edits(
        tmp_path,
        ("Он гулял с большой [собака>собакой].", {}),
        ("Он гулял с большой [кошка>кошкой].", {"isolated": False}),
        ("Он купил [книгу>книги].", {}),
        ("Он гулял с [друга>другом].", {"label": "disputed"}),
    )
    assert mending.weight > 3 * max(in_a_rewrite.weight, rewording.weight)


def test_one_habit_of_one_source_counts_less_than_many_sources(tmp_path):
    case = "Он гулял с большой [собака>собакой]."
    habit = edits(tmp_path, *[(case, {})] * 8)
    spread = edits(tmp_path, *[(case, {"source": str(number)}) for number in range(8)])
    assert sum(it.weight for it in spread) > 3 * sum(it.weight for it in habit)
