import pytest

from paronym.errors import DictionaryError
from paronym.findings import GroupMember
from paronym.lexicon.groups import Pair, read_groups

GROUP = """
[[group]]
confusions = ["одеть > надеть often"]
[group."одеть"]
gloss = "кого-то"
partners = "ребёнок кукла"
[group."надеть"]
gloss = "что-то"
"""


def read(folder, text):
    (folder / "verbs.toml").write_text(text, encoding="utf-8")
    return read_groups(folder)


def test_a_group_has_members_and_directed_pairs(tmp_path):
    (group,) = read(tmp_path, GROUP)
    assert group.members[0] == GroupMember("одеть", "кого-то", ("ребёнок", "кукла"))
    assert group.pairs == (Pair("одеть", "надеть", "often", overlap=False),)


def test_a_pair_may_go_both_ways(tmp_path):
    (group,) = read(tmp_path, GROUP.replace("> надеть often", "<> надеть rarely overlap"))
    assert group.pairs == (
        Pair("одеть", "надеть", "rarely", overlap=True),
        Pair("надеть", "одеть", "rarely", overlap=True),
    )


@pytest.mark.parametrize(
    ("old", "new", "fault"),
    [
        ("often", "usually", "cannot read"),
        ('["одеть > надеть often"]', "[7]", "cannot read 7"),
        ('["одеть > надеть often"]', "[]", "`confusions`"),
        ("> надеть", "> одеть", "with itself"),
        ("> надеть", "> задеть", "«задеть» has no table"),
        ('often"', 'often", "надеть <> одеть rarely"', "twice"),
        ('gloss = "что-то"', "", "needs a `gloss`"),
        ('gloss = "что-то"', 'glos = "что-то"', "must be a table of"),
        ('"ребёнок кукла"', '["кукла"]', "one string"),
        ('"что-то"', '"что-то"\n[group."задеть"]\ngloss = "коснуться"', "in no confusion"),
        ('group."надеть"', 'group."put on"', "not one Russian word"),
    ],
)
def test_a_faulty_group_is_named(tmp_path, old, new, fault):
    with pytest.raises(DictionaryError, match=rf"verbs\.toml, group 2 \(одеть.*{fault}"):
        read(tmp_path, GROUP + GROUP.replace(old, new))


@pytest.mark.parametrize("text", ["[[group]", "group = 1", "[[groups]]", "group = [1]"])
def test_a_faulty_file_is_named(tmp_path, text):
    with pytest.raises(DictionaryError, match=r"verbs\.toml"):
        read(tmp_path, text)


def test_a_folder_without_groups_is_refused(tmp_path):
    with pytest.raises(DictionaryError, match="no group files"):
        read_groups(tmp_path)
