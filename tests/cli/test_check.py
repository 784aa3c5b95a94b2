import json

import pytest

from folders import write
from paronym.checker import Checker
from paronym.errors import DictionaryError

WRONG = "Он ждал в течении года."
RIGHT = "Он ждал в течение года."


def found(paronym, *arguments, **options):
    return json.loads(paronym("check", "--format", "json", *arguments, **options).out)


def paths(paronym, *arguments):
    return [row["path"].replace("\\", "/") for row in found(paronym, *arguments)]


@pytest.mark.parametrize("encoding", ["utf-8", "utf-8-sig", "utf-16"])
def test_json_counts_code_points_less_the_byte_order_mark(paronym, tmp_path, encoding):
    text = f"Начало\fглавы.\r\n\r\n😀 {WRONG}\r\n"
    write(tmp_path, {"моя глава.txt": text.encode(encoding)})
    (row,) = found(paronym, "моя глава.txt")
    assert "течении" in row["text"] == text[row["start"] : row["end"]]
    assert (row["line"], row["column"]) == (3, row["start"] - text.index("😀") + 1)
    assert (row["path"], row["rule"]) == ("моя глава.txt", "homophone")
    assert "течение" in row["replacements"][0]["text"]
    assert {"severity", "message", "probability"} < row.keys()


def test_statuses_and_the_other_files_are_still_checked(paronym, tmp_path):
    write(tmp_path, {"right.txt": RIGHT, "wrong.txt": WRONG, "image.txt": b"\0\1\2"})
    assert paronym("check", "--format", "json", "right.txt") == (0, "[]\n", "")
    assert paronym("check", "wrong.txt").status == 1
    status, out, err = paronym("check", "gone.txt", "--format", "json", "image.txt", "wrong.txt")
    assert (status, len(json.loads(out))) == (2, 1)
    assert [line.split(": ")[1] for line in err.splitlines()] == ["gone.txt", "image.txt"]


@pytest.mark.parametrize(
    "arguments",
    [
        "--threshold 2",
        "--threshold nan",
        "--enable style",
        "--encoding hex",
        "--diff --format json",
    ],
)
def test_a_wrong_option_is_refused(paronym, arguments):
    status, out, err = paronym("check", *arguments.split())
    assert (status, out) == (2, "")
    assert arguments.split()[0] in err


def test_options_are_over_the_settings(paronym, tmp_path):
    write(tmp_path, {"a.txt": WRONG, "paronym.toml": 'language = "en"\n[rules]\nhomophone = "off"'})
    assert found(paronym) == []
    (english,) = found(paronym, "--enable", "homophone")
    (russian,) = found(paronym, "--enable", "typo,homophone", "--language", "ru")
    assert english["message"] != russian["message"]
    assert found(paronym, "--enable", "homophone", "--disable", "homophone") == []


def test_threshold_zero_lists_right_words_too(paronym):
    text = "Он надел пальто.".encode()
    assert found(paronym, "-", stdin=text) == []
    assert "надел" in [row["text"] for row in found(paronym, "--threshold", "0", "-", stdin=text)]


def test_standard_input_takes_a_name_a_format_and_an_encoding(paronym, tmp_path):
    write(tmp_path, {"docs/paronym.toml": 'accept = ["в течении года"]'})
    code = f"```\n{WRONG}\n```\n".encode()
    assert found(paronym, "-", stdin=WRONG.encode())[0]["path"] == "-"
    assert found(paronym, "-", "--stdin-filename", "a.md", stdin=code) == []
    assert found(paronym, "-", "--input-format", "markdown", stdin=code) == []
    assert found(paronym, "-", "--stdin-filename", "docs/a.txt", stdin=WRONG.encode()) == []
    assert found(paronym, "-", "--encoding", "mac-cyrillic", stdin=WRONG.encode("mac-cyrillic"))


def test_a_folder_is_walked_as_git_sees_it(paronym, tmp_path):
    kept = ["a.md", "docs/b.txt", "docs/keep.draft.md"]
    left = ["x.draft.md", "docs/y.draft.md", "build/c.md", "vendor/d.md", "data.bin", "env/e.md"]
    write(tmp_path, dict.fromkeys([*kept, *left, ".git/f.md", "node_modules/g.md"], WRONG))
    write(
        tmp_path,
        {
            ".gitignore": "\ufeff*.draft.md\r\n/build/\r\nbroken\\\r\n",
            "docs/.gitignore": "!keep.draft.md",
            "paronym.toml": 'exclude = ["vendor/**"]',
            "env/pyvenv.cfg": "",
            "binary.txt": b"\0\1\2",
        },
    )
    (tmp_path / "docs/loop").symlink_to(tmp_path)
    (tmp_path / "self.md").symlink_to("self.md")
    (tmp_path / "0-link.md").symlink_to("a.md")
    assert paronym("check").status == 1
    assert paths(paronym, ".", "a.md") == kept
    assert paths(paronym, "docs") == kept[1:]
    assert paths(paronym, "build", "x.draft.md") == ["build/c.md", "x.draft.md"]
    status, _, err = paronym("check", "vendor/d.md")
    assert (status, "exclude" in err) == (0, True)


def test_a_mistake_in_the_settings_stops_only_its_own_project(paronym, tmp_path):
    write(tmp_path, {"a.md": WRONG, "b/b.md": WRONG, "b/c.md": WRONG, "b/paronym.toml": "\nx = 1"})
    status, out, err = paronym("check", "--format", "json")
    assert (status, [row["path"] for row in json.loads(out)]) == (2, ["a.md"])
    assert err.count("paronym.toml:2: unknown key `x`") == 1


def test_a_huge_file_is_refused_unread(paronym, tmp_path, monkeypatch):
    monkeypatch.setattr("paronym.cli.input_file.decode", lambda *_, **__: pytest.fail("read"))
    with write(tmp_path, {"huge.txt": RIGHT * 1000}).open("ab") as file:
        file.truncate(1 << 28)
    status, _, err = paronym("check", "huge.txt")
    assert (status, "over the limit" in err) == (2, True)


def test_a_fault_in_one_file_does_not_stop_the_others(paronym, tmp_path, monkeypatch):
    check = Checker.check
    monkeypatch.setattr(
        Checker, "check", lambda it, text, to: check(it, text, to) if text == WRONG else 1 / 0
    )
    write(tmp_path, {"a.txt": RIGHT, "b.txt": WRONG})
    status, out, err = paronym("check", "--format", "json")
    assert (status, len(json.loads(out))) == (2, 1)
    assert err.startswith("error: a.txt: ")


def test_a_damaged_dictionary_is_reported_once(paronym, tmp_path, monkeypatch):
    def fail(*_):
        raise DictionaryError("model.bin is damaged.")

    monkeypatch.setattr(Checker, "check", fail)
    write(tmp_path, {"a.txt": WRONG, "b.txt": WRONG})
    assert paronym("check") == (2, "", "error: model.bin is damaged.\n")


@pytest.mark.parametrize(
    ("rules", "options", "typo", "ending"),
    [
        ("", "--disable typo", "off", "off"),
        ("", "--disable ending", "on", "off"),
        ("", "--disable typo --enable ending", "off", "on"),
        ('typo = "off"', "--enable typo", "on", "on"),
        ('typo = "off"', "--enable ending", "off", "on"),
        ('typo = "error"', "--disable typo --enable ending", "off", "error"),
        ('ending = "hint"', "--disable typo", "off", "hint"),
    ],
)
def test_ending_follows_typo_through_the_options(
    paronym, tmp_path, monkeypatch, rules, options, typo, ending
):
    used = []
    monkeypatch.setattr(Checker, "check", lambda checker, *_: used.append(checker.settings) or [])
    write(tmp_path, {"a.txt": WRONG, "paronym.toml": f"[rules]\n{rules}"})
    paronym("check", *options.split())
    assert [(it.level("typo"), it.level("ending")) for it in used] == [(typo, ending)]
