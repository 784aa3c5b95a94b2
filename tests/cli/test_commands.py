import json
import re

import pytest

from folders import write


def test_version_and_help(paronym):
    assert re.fullmatch(r"paronym \d\S+\n", paronym("--version").out)
    assert "analyze" in paronym("--help").out
    assert [paronym().status, paronym("a.txt").status] == [2, 2]


def test_serve_takes_what_clients_pass(paronym, monkeypatch):
    monkeypatch.setattr("paronym.lsp.server.serve", lambda: 7)
    assert paronym("serve", "--stdio", "--clientProcessId=12").status == 7


def test_analyze(paronym):
    text = "Кошки спят.".encode()
    first, second = json.loads(paronym("analyze", "--format", "json", "-", stdin=text).out)
    expected = {"path": "-", "start": 6, "end": 10, "text": "спят", "lemma": "спать", "pos": "VERB"}
    assert second == expected | {"homonym": None, "rule": None}
    assert first["lemma"] == "кошка"
    assert paronym("analyze", "-", stdin=text).out.endswith("-:1:7\tспят\tспать\tVERB\n")


def test_word_takes_any_form(paronym):
    status, out, err = paronym("word", "--format", "json", "Эффе\u0301ктными", "word", "булка")
    striking, bun = json.loads(out)
    assert (status, "«word»" in err) == (2, True)
    assert (striking["word"], striking["lemma"]) == ("Эффе\u0301ктными", "эффектный")
    sources = {it["source"] for it in striking["paronyms"] if it["word"] == "эффективный"}
    assert sources == {"curated", "affix"}
    assert striking["canonical"] in striking["family"]
    assert {"text": "эффект", "kind": "root"} in striking["morphemes"]
    assert (len(bun["substitutions"]), len(bun["insertions"])) == (5, 6)
    assert set("длр") <= set(bun["substitutions"][2])
    assert {"word": "будка", "source": "letter"} in bun["paronyms"]


def test_word_for_people(paronym):
    assert "  надеть — " in paronym("word", "одела").out
    assert "not in the dictionary" in paronym("word", "--language", "en", "глокая").out


def test_init_overwrites_and_hides_nothing(paronym, tmp_path):
    assert paronym("init").status == 0
    assert paronym("check").status == 0
    write(tmp_path, {"paronym.toml": "# mine", "sub/pyproject.toml": "[tool.paronym]"})
    assert [paronym("init").status, paronym("init", "sub").status] == [2, 2]
    assert (tmp_path / "paronym.toml").read_text() == "# mine"
    assert not (tmp_path / "sub/paronym.toml").exists()
    assert "accept" in json.loads(paronym("init", "--schema").out)["properties"]


@pytest.mark.parametrize("old_usage", [None, "<<<<<<< HEAD\n"])
def test_learned_usage_stops_its_own_alarm_and_no_other(paronym, tmp_path, old_usage):
    def alarms():
        rows = json.loads(paronym("check", "--format", "json", "new.txt").out)
        return [row["line"] for row in rows]

    write(tmp_path, {"new.txt": "Она одела пальто.\n\nОн ждал в течении года."})
    assert alarms() == [1, 3]
    reviewed = "Он одел пальто.\n\nМы одели пальто.\n\nПальто одевают зимой.\n\nСекрет фирмы.\n\n"
    ignored = "Он ждал в течении года. <!-- paronym: ignore -->\n"
    write(tmp_path, {"old/a.md": reviewed * 3 + ignored})
    if old_usage:
        write(tmp_path, {"paronym.toml": "", "paronym-usage.tsv": old_usage})
    assert paronym("learn", "old").status == 0
    usage = (tmp_path / "paronym-usage.tsv").read_text("utf-8")
    assert "одеть\tпальто\t6\n" in usage
    assert "секрет" not in usage
    assert alarms() == [3]
    assert paronym("learn", "old").status == 0
    assert (tmp_path / "paronym-usage.tsv").read_text("utf-8") == usage


def test_learning_from_part_of_the_text_replaces_nothing(paronym, tmp_path):
    write(tmp_path, {"a.txt": "Он одел пальто."})
    assert paronym("learn", "a.txt", "gone.txt").status == 2
    assert [path.name for path in tmp_path.iterdir()] == ["a.txt"]
