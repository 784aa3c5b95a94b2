import json
import os
import re
import subprocess
import sys

import pytest

from folders import write
from paronym.checker import Checker
from paronym.cli.fixing import apply_safe_fixes
from paronym.findings import Edit, Finding, Replacement

TEXT = "Утром он одел пальто.\r\nПотом представил справку.\nКонец"
FIXED = TEXT.replace("одел", "надел")


def finding(start, end, fix, probability, agreement=(), is_automatic=True):
    replacement = Replacement(fix, probability, agreement)
    return Finding(
        start,
        end,
        "",
        "paronym",
        "warning",
        "",
        probability,
        (replacement,),
        is_automatic=is_automatic,
    )


@pytest.fixture(autouse=True)
def checker_with_fixed_probabilities(monkeypatch):
    """What is near-certain must not depend on the trained model."""
    known = {"одел": ("надел", 0.99), "представил": ("предоставил", 0.7)}
    known["течении"] = ("течение", 0.999, (), False)

    def check(_, text, format):
        words = re.finditer(r"\w+", text)
        return [finding(*word.span(), *known[word[0]]) for word in words if word[0] in known]

    monkeypatch.setattr(Checker, "check", check)


@pytest.mark.parametrize("encoding", ["utf-8", "utf-8-sig", "utf-16", "cp1251", "koi8-r", "cp866"])
def test_only_the_near_certain_word_changes(paronym, tmp_path, encoding):
    file = write(tmp_path, {"a.txt": TEXT.encode(encoding)})
    status, out, err = paronym("check", "--fix", "--language", "en")
    assert file.read_bytes() == FIXED.encode(encoding)
    assert (status, "предоставил" in out, "надел" in out) == (1, True, False)
    assert err == "Files checked: 1. Fixed: 1. Findings: 1.\n"


def test_the_status_is_zero_once_all_is_fixed(paronym, tmp_path):
    write(tmp_path, {"a.txt": "Он одел пальто."})
    assert paronym("check", "--fix", "--format", "json") == (0, "[]\n", "")


def test_diff_changes_nothing(paronym, tmp_path):
    file = write(tmp_path, {"a.txt": TEXT})
    assert paronym("check", "--diff")[:2] == (
        1,
        "--- a.txt\n+++ a.txt\n@@ -1,3 +1,3 @@\n"
        "-Утром он одел пальто.\r\n+Утром он надел пальто.\r\n"
        " Потом представил справку.\n Конец\n\\ No newline at end of file\n",
    )
    assert file.read_bytes() == TEXT.encode()


def test_standard_input_is_filtered(paronym):
    assert paronym("check", "--fix", "-", stdin=TEXT.encode()).out == FIXED


def test_a_filter_gives_its_input_back_when_the_settings_are_broken(paronym, tmp_path):
    write(tmp_path, {"paronym.toml": "accept = 1"})
    assert paronym("check", "--fix", "-", stdin=TEXT.encode())[:2] == (2, TEXT)


def test_a_read_only_file_is_reported_and_the_next_is_fixed(paronym, tmp_path):
    write(tmp_path, {"a.txt": TEXT}).chmod(0o444)
    write(tmp_path, {"b.txt": TEXT})
    status, _, err = paronym("check", "--fix")
    assert (status, "a.txt: cannot be written" in err) == (2, True)
    assert [(tmp_path / name).read_bytes().decode() for name in ("a.txt", "b.txt")] == [TEXT, FIXED]


def test_a_file_saved_during_the_check_is_not_overwritten(paronym, tmp_path, monkeypatch):
    file, check = write(tmp_path, {"a.txt": TEXT}), Checker.check

    def check_while_saving(*arguments):
        file.write_text("saved")
        return check(*arguments)

    monkeypatch.setattr(Checker, "check", check_while_saving)
    assert paronym("check", "--fix").status == 2
    assert file.read_text() == "saved"


def test_fixes_that_touch_one_word_are_not_mixed():
    first = finding(0, 1, "A", 1.0, (Edit(2, 3, "B"),))
    findings = [first, finding(2, 3, "x", 1.0), finding(4, 5, "C", 1.0)]
    assert apply_safe_fixes("a b c", findings) == (2, "A B C")


def test_a_probable_fix_that_is_not_automatic_is_only_reported(paronym, tmp_path):
    file = write(tmp_path, {"a.txt": "одел течении представил"})
    rows = json.loads(paronym("check", "--format", "json").out)
    assert [row["automatic"] for row in rows] == [True, False, False]
    assert "Fixable with --fix: 1." in paronym("check", "--language", "en").err
    assert paronym("check", "--fix").status == 1
    assert file.read_text("utf-8") == "надел течении представил"


def test_hard_links_to_one_file_are_fixed_together(paronym, tmp_path, monkeypatch):
    os.link(write(tmp_path, {"a.txt": "Он одел пальто."}), tmp_path / "b.txt")
    assert paronym("check", "--fix").status == 0
    assert (tmp_path / "a.txt").samefile(tmp_path / "b.txt")
    assert (tmp_path / "b.txt").read_text("utf-8") == "Он надел пальто."


@pytest.mark.skipif(os.name != "posix", reason="needs `patch`, and names that Windows forbids")
@pytest.mark.parametrize("program", ["git apply -p0", "patch -p0"])
@pytest.mark.parametrize("is_in_repository", [False, True])
def test_a_diff_gives_what_fix_gives(paronym, tmp_path, monkeypatch, program, is_in_repository):
    encodings = ["utf-8", "utf-8-sig", "utf-16", "utf-16-be", "cp1251", "koi8-r", "cp866"]
    texts = [TEXT, TEXT.replace("\r", "") + "\n", TEXT.replace("\n", "\r"), "Вчера\fон одел пальто"]
    files = {f"{it}/{n}.txt": (text, it) for it in encodings for n, text in enumerate(texts)}
    for name in ("моя глава.txt", 'a"b\\c.txt', "a\tb.txt", " a.txt", "-.txt", "real/a.txt"):
        files[name] = (TEXT, "utf-8")
    folder = tmp_path / "docs"
    write(folder, {name: text.encode(encoding) for name, (text, encoding) in files.items()})
    (folder / "link.txt").symlink_to("real/a.txt")
    if is_in_repository:
        subprocess.run(["git", "init", "-q"], cwd=tmp_path, check=True)
    monkeypatch.chdir(folder)
    status, out, _ = paronym("check", "--diff", "link.txt", "./-.txt", str(folder / "cp866"), ".")
    patch = out.encode("utf-8", "surrogateescape")
    assert (status, subprocess.run(program.split(), input=patch).returncode) == (1, 0)
    for name, (text, encoding) in files.items():
        assert (folder / name).read_bytes() == text.replace("одел", "надел").encode(encoding), name


def test_a_diff_on_a_terminal_is_legible_and_sends_it_no_commands(paronym, tmp_path, monkeypatch):
    write(tmp_path, {"a.txt": "Утром он одел\x1b пальто.\n".encode("cp1251")})
    monkeypatch.setattr(sys.stdout, "isatty", lambda: True)
    assert paronym("check", "--diff").out.endswith("+Утром он надел  пальто.\n")


def test_a_filter_cannot_print_json_too(paronym):
    status, out, err = paronym("check", "--fix", "--format", "json", "-", stdin=TEXT.encode())
    assert (status, out, "cannot go with" in err) == (2, "", True)


def test_a_filter_gives_back_all_of_an_input_over_the_limit(paronym, monkeypatch):
    monkeypatch.setattr("paronym.text.limits.MOST_CHARACTERS", 4)
    monkeypatch.setattr("paronym.cli.selection.BYTES_PAST_THE_LIMIT", 24)
    assert paronym("check", "--fix", "-", stdin=TEXT.encode())[:2] == (2, TEXT)


@pytest.mark.skipif(not os.path.isdir("/dev/fd"), reason="needs pipes with names")  # noqa: PTH112
def test_a_pipe_is_not_fixed(paronym):
    reader, writer = os.pipe()
    os.write(writer, TEXT.encode())
    os.close(writer)
    status, _, err = paronym("check", "--fix", f"/dev/fd/{reader}")
    os.close(reader)
    assert (status, "not a regular file" in err) == (2, True)
