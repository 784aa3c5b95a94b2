import pytest

from paronym.findings import GroupMember
from paronym.lexicon.curated import Curated
from paronym.lexicon.groups import Group, Pair
from paronym.training.closure import Closure
from paronym.training.curated import compile_groups

ASPECTS = (
    "представлять/представить предоставлять/предоставить одевать/одеть надевать/надеть "
    "осваивать/освоить усваивать/усвоить отваривать/отварить отворять/отворить "
    "проводить/провести провожать/проводить приводить/привести"
)
IN_USE = (
    "представлять предоставлять надевать одеться усваивать усвоение освоение отворять проводить "
    "приводить привести провести эффективность эффективно экономично практично"
)
FAMILIES = {"освоить": ("освоение", "освоить"), "усвоить": ("усвоение", "усвоить")}


@pytest.fixture(scope="module")
def closure():
    aspect_pairs = [pair.split("/") for pair in ASPECTS.split()]
    return Closure(aspect_pairs, IN_USE.split(), lambda word: FAMILIES.get(word, (word,)))


def derived(closure, pair):
    found = closure.derive(Pair(*pair.split(">"), "often", overlap=False))
    return {f"{it.written}>{it.meant}": it.frequency for it in found}


@pytest.mark.parametrize(
    ("source", "relative", "frequency"),
    [
        ("представить>предоставить", "представлять>предоставлять", "often"),
        ("представить>предоставить", "представляться>предоставляться", "sometimes"),
        ("одеть>надеть", "одетый>надетый", "often"),
        ("освоить>усвоить", "освоение>усвоение", "sometimes"),
        ("эффектный>эффективный", "эффектность>эффективность", "sometimes"),
        ("эффектный>эффективный", "эффектно>эффективно", "sometimes"),
        ("экономический>экономичный", "экономически>экономично", "sometimes"),
    ],
)
def test_relatives_are_confused_too(closure, source, relative, frequency):
    assert derived(closure, source)[relative] == frequency


@pytest.mark.parametrize(
    ("source", "stranger"),
    [
        ("представить>предоставить", "представить>предоставлять"),
        ("одеть>надеть", "одеться>надеться"),
        ("отварить>отворить", "отваривать>отворять"),
        ("проводить>приводить", "провожать>приводить"),
        ("проводить>приводить", "проводить>привести"),
        ("практический>практичный", "практически>практично"),
        ("полагать>предполагать", "полагаться>предполагаться"),
    ],
)
def test_what_is_not_parallel_is_left_out(closure, source, stranger):
    assert stranger not in derived(closure, source)


def test_a_written_pair_overrides_a_derived_one(closure, tmp_path):
    def group(written, meant, frequency):
        members = GroupMember(written, "раз", ()), GroupMember(meant, "два", ())
        return Group(members, (Pair(written, meant, frequency, overlap=False),))

    groups = [group("одеть", "надеть", "often"), group("одевать", "надевать", "rarely")]
    compile_groups(groups, closure, tmp_path / "curated.bin")

    (confusion,) = Curated(tmp_path / "curated.bin").confusions("одевать")
    assert (confusion.frequency, confusion.derived) == ("rarely", False)
