import pytest

from paronym.lexicon.curated import all_confusions, confusions, group_of, headwords
from paronym.lexicon.groups import Pair, read_groups
from paronym.morphology.inflection import inflect_like
from paronym.morphology.readings import readings
from paronym.text.normalising import fold


def meant(lemma):
    return {confusion.meant: confusion for confusion in confusions(lemma)}


def test_the_compiled_file_matches_the_sources():
    groups = read_groups()
    sources = {}
    for group in groups:
        members = {fold(member.word): member for member in group.members}
        for pair in group.pairs:
            entry = pair, members[pair.written], members[pair.meant]
            sources.setdefault((pair.written, pair.meant), entry)
    compiled = {
        (it.written, it.meant): (
            Pair(it.written, it.meant, it.frequency, it.overlap),
            it.written_entry,
            it.meant_entry,
        )
        for it in all_confusions()
        if not it.derived
    }
    assert len(groups) >= 400
    assert compiled == sources, "rebuild curated.bin"


def test_every_confusion_can_be_found_and_put_into_the_written_form():
    def works(confusion):
        found = (it for it in readings(confusion.written) if confusion.written in headwords(it))
        return any(inflect_like(reading, confusion.meant) for reading in found)

    assert [(it.written, it.meant) for it in all_confusions() if not works(it)] == []


def test_a_derived_pair_is_explained_by_its_source():
    confusion = meant("одевать")["надевать"]
    assert confusion.derived
    assert (confusion.written_entry.word, confusion.meant_entry.word) == ("одеть", "надеть")
    assert group_of("одевать") == group_of("одеть")
    assert {"одеть", "надеть"} <= {member.word for member in group_of("надеть")}


@pytest.mark.parametrize("lemma", ["табуретка", "", "word"])
def test_a_word_of_no_group_has_nothing(lemma):
    assert confusions(lemma) == group_of(lemma) == ()


@pytest.mark.parametrize(
    ("word", "pos", "expected"),
    [
        ("одела", "VERB", ("одеть",)),
        ("раздражённой", "PRTF", ("раздраженный", "раздражить")),
        ("унижена", "PRTS", ("униженный", "унизить")),
        ("высшую", "ADJF", ("высший", "высокий")),
        ("высочайшую", "ADJF", ("высокий",)),
        ("столами", "NOUN", ("столы", "стол")),
        ("достигла", "VERB", ("достичь", "достигнуть")),
        ("согнула", "VERB", ("согнуть",)),
    ],
)
def test_headwords(word, pos, expected):
    assert headwords(next(it for it in readings(word) if it.pos == pos)) == expected
