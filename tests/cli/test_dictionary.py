import gzip
import json
import sys
from pathlib import Path

import pytest

from paronym.cli.main import main
from paronym.lab import matching

WORDS = "кот\t900\nкит\t30\nкод\t400\nКрот\t2\nёж\t8\nкомпания\t500\nкампания\t60\n"


@pytest.fixture(autouse=True)
def folder(tmp_path, monkeypatch):
    monkeypatch.chdir(tmp_path)
    for name in ("HOME", "XDG_CONFIG_HOME", "APPDATA"):
        monkeypatch.setenv(name, str(tmp_path / "home"))
    monkeypatch.setattr("paronym.lab.quality.SAMPLES", 5000)
    write("words.tsv", WORDS)


@pytest.fixture
def lab(capsys):
    def run(command):
        assert main(["dictionary", *command.split(), "--format", "json"]) == 0
        return json.loads(capsys.readouterr().out)

    return run


def write(name, text):
    Path(name).write_text(text, encoding="utf-8")


def test_stats(lab):
    stats = lab("stats words.tsv")
    assert stats["words"] == 7
    shares = {"substitution": 5, "insertion": 1, "deletion": 1, "swap": 0, "any": 6}
    assert stats["share"] == {name: count / 7 for name, count in shares.items()}
    assert stats["inserted_letters"]["2"] == stats["inserted_letters"]["-3"] == {"р": 1}
    assert stats["make_up"]["substitution"] == {
        "vowels": 2,
        "consonants": 1,
        "mixed": 0,
        "other": 0,
    }
    assert stats["size"] == {"plain_list": 38, "as_vectors": 31}
    assert stats["chains"]["anywhere"] == [["кот", "крот"]]


def test_choosing_and_spelling_words(lab):
    assert lab("stats words.tsv --as-written")["share"]["insertion"] == 0
    assert lab("stats words.tsv --only к.т")["words"] == 2


def test_confusable(lab):
    found = lab("confusable words.tsv")
    assert found["error_prone"][0]["neighbours"] == ["кит", "код", "крот"]
    assert found["sound_sets"] == [
        {"words": ["код", "кот"], "causes": ["devoicing"]},
        {"words": ["кампания", "компания"], "causes": ["reduced vowels"]},
    ]


def test_another_alphabet_has_no_sound_sets(lab):
    write("greek.txt", "νόμος\nνόμοι\n")
    assert lab("confusable greek.txt")["sound_sets"] is None


def test_quality(lab):
    quality = lab("quality words.tsv")
    assert set(quality["undetected"]) == {"substitution", "insertion", "omission", "swap", "total"}
    outcomes = quality["corrected"] + quality["miscorrected"] + quality["undetected"]["total"]
    assert outcomes == pytest.approx(0.9, abs=0.01)
    assert quality["ranking"]["by_frequency"]["corrected"] > quality["corrected"] + 0.1


def test_equal_swaps_count_unless_turned_off(lab):
    write("one.txt", "ванна\n")
    assert lab("quality one.txt")["undetected"]["swap"] == 0.25
    assert lab("quality one.txt --no-equal-swaps")["undetected"]["swap"] == 0


def test_a_pruned_list_has_the_promised_false_signals(lab):
    pruning = lab("prune words.tsv --share 2/7 --output less.tsv.gz")
    assert pruning["removed"] == ["крот", "кит"]
    kept = gzip.decompress(Path("less.tsv.gz").read_bytes()).decode()
    assert kept == WORDS.replace("Крот\t2\n", "").replace("кит\t30\n", "")
    quality = lab("quality less.tsv.gz --frequencies words.tsv")
    assert quality["false_signal_rate"] == pytest.approx(32 / 1900)
    assert pruning["chosen"]["greedy"]["false_signal_rate"] == pytest.approx(32 / 1900)


def test_lambda_keeps_the_order_of_frequencies(lab):
    pruning = lab("prune words.tsv --lambda 24 --share 1/7")
    assert (pruning["demand"], pruning["removed"]) == ("exponential", ["крот"])


def test_accepted_words_that_hide_typos(lab):
    write("paronym.toml", 'accept = ["Компанья", "кито", "функционал", "кот учёный"]')
    hiding = lab("prune words.tsv --project .")["hiding"]
    assert [(row["word"], row["hides"]) for row in hiding] == [("компанья", ["компания"])]


def test_query(lab):
    (answer,) = lab("query words.tsv Кампанья")["answers"]
    assert answer["neighbours"] == ["кампания"]
    assert answer["neighbourhood"] == {"кампания": 1, "компания": 2}


def test_the_ukrainian_lexicon(lab):
    pytest.importorskip("pymorphy3_dicts_uk")
    assert "кіт" in lab("query lexicon:uk кит --only к.т")["answers"][0]["neighbours"]


@pytest.mark.parametrize("words", [WORDS, "я\n"])
@pytest.mark.parametrize(
    ("command", "shown"),
    [
        ("stats -", "Words with a neighbour"),
        ("confusable -", "Error-prone words"),
        ("quality -", "Ranking by frequency gains"),
        ("prune -", "<- chosen"),
        ("query - кот", "at one slip"),
    ],
)
def test_tables(words, command, shown, capsys, monkeypatch):
    write("input.tsv", words)
    with Path("input.tsv").open(encoding="utf-8") as stream:
        monkeypatch.setattr(sys, "stdin", stream)
        assert main(["dictionary", *command.split()]) == 0
    assert shown in capsys.readouterr().out


@pytest.mark.parametrize(
    ("job", "title"),
    [("stats", "Words with a neighbour"), ("quality", "Undetected slips"), ("prune", "Its price")],
)
def test_plots(lab, job, title):
    pytest.importorskip("matplotlib")
    lab(f"{job} words.tsv --plot plot.svg")
    assert title in Path("plot.svg").read_text(encoding="utf-8")


@pytest.mark.parametrize(
    ("command", "message"),
    [
        ("stats missing.tsv", "missing.tsv: cannot be read"),
        ("stats empty.txt", "empty.txt: the list is empty"),
        ("stats words.tsv --only [a-z]+", "matches --only"),
        ("quality words.tsv --frequencies bare.txt", "no column of numbers"),
        ("prune words.tsv --output words.tsv", "is being read"),
        ("prune words.tsv --output no/folder.tsv", "folder that exists"),
        ("prune words.tsv --project nowhere", "no such file"),
        ("stats words.tsv --plot plot.png", "pip install matplotlib"),
        ("stats words.tsv", "too dense"),
    ],
)
def test_bad_input(command, message, capsys, monkeypatch):
    monkeypatch.setitem(sys.modules, "matplotlib.backend_bases", None)
    monkeypatch.setattr(matching, "MOST_SLIPS", 3)
    write("empty.txt", "\n")
    write("bare.txt", "кот\n")
    assert main(["dictionary", *command.split()]) == 2
    printed = capsys.readouterr()
    assert not printed.out
    assert message in printed.err
    assert Path("words.tsv").read_text(encoding="utf-8") == WORDS
