"""Which files are checked, which are refused, and which are passed over with a word."""

import io
import json
import subprocess
import sys
import zipfile

import pytest

from folders import write
from paronym.cli import input_file

WRONG = "Счёт нужно оплатить в течении месяца."
RIGHT = WRONG.replace("течении", "течение")
RTF = "{\\rtf1\\ansi " + "".join(f"\\'{it:x}" for it in WRONG.encode("cp1251")) + "}"


def rows(paronym, *arguments):
    return json.loads(paronym("check", "--format", "json", *arguments).out)


def zipped(name, text):
    with zipfile.ZipFile(data := io.BytesIO(), "w", zipfile.ZIP_DEFLATED) as archive:
        archive.writestr(name, f"<w:p><w:t>{text}</w:t></w:p>")
    return data.getvalue()


def notebook(**layout):
    cells = [
        {"cell_type": "code", "source": [], "outputs": [{"text": [WRONG]}]},
        {"cell_type": "markdown", "source": ["# Оплата\n", f'Да, "так". {WRONG}\n', "\nВсё."]},
    ]
    return json.dumps({"cells": cells, "nbformat": 4}, **layout)


def test_a_western_file_is_no_error_and_is_left_as_it_is(paronym, tmp_path):
    licence = "Copyright © Jörg Müller".encode("latin-1")
    file = write(tmp_path, {"a.md": WRONG, "licence.txt": licence})
    status, _, err = paronym("check", "--fix", "--language", "en")
    assert (status, err) == (0, "Files checked: 2. Fixed: 1. Findings: 0.\n")
    assert (paronym("check", file.name).status, file.read_bytes()) == (0, licence)


def test_escapes_in_a_western_file_are_read_and_shown_as_letters(paronym, tmp_path):
    text = f"# Jörg Müller\nterm = {json.dumps(WRONG)[1:-1]}\n"
    write(tmp_path, {"messages_ru.properties": text.encode("latin-1")})
    assert f"2 | term = {WRONG}\n" in paronym("check").out


@pytest.mark.parametrize(
    ("name", "content", "kind"),
    [
        ("a.rtf", RTF, "RTF"),
        ("a.txt", RTF, "RTF"),
        ("a.docx", zipped("word/document.xml", WRONG), "Word"),
        ("a.pdf", f"%PDF-1.4\n{WRONG}", "PDF"),
    ],
    ids=["rtf", "renamed", "docx", "pdf"],
)
def test_a_named_file_that_cannot_be_read_is_refused(paronym, tmp_path, name, content, kind):
    before = write(tmp_path, {name: content}).read_bytes()
    status, _, err = paronym("check", "--fix", name)
    assert (status, err.startswith(f"error: {name}: {kind} files cannot")) == (2, True)
    assert (tmp_path / name).read_bytes() == before
    assert paronym("check").status == 0


def test_the_input_format_overrules_the_name(paronym, tmp_path):
    write(tmp_path, {"read.doc": WRONG})
    assert paronym("check", "--input-format", "text", "read.doc").status == 1


def test_one_line_tells_of_the_russian_that_was_passed_over(paronym, tmp_path):
    counted = {
        "a.csv": f"1;{WRONG}".encode("cp1251"),
        "b.CSV": WRONG.encode("utf-16"),
        "c.docx": zipped("word/document.xml", WRONG),
        "d.rtf": RTF,
        "e.doc": b"\xd0\xcf\x11\xe0" + b"\1\0\0\0" * 3000 + WRONG.encode("utf-16-le"),
        "f.min.js": f"// {WRONG}",
    }
    others = {
        "english.csv": "1;Pay within a month.",
        "ukrainian.csv": "Рахунок потрібно сплатити протягом місяця.",
        "english.docx": zipped("word/document.xml", "Pay within a month."),
        "damaged.docx": b"PK\3\4",
        "image.png": b"\x89PNG\0\0" + WRONG.encode(),
        "excluded.csv": WRONG,
        "named.fb2": RIGHT,
        "paronym.toml": 'language = "en"\nexclude = ["excluded.*"]\naccept = ["новый термин"]',
    }
    write(tmp_path, counted | others)
    assert paronym("check", "--format", "json", ".", "named.fb2") == (
        0,
        "[]\n",
        "Files with Russian text that were not checked: 6 "
        "(.csv: 2, .docx: 1, .rtf: 1, .doc: 1, generated: 1).\n",
    )
    assert paronym("check", "f.min.js").status == 1


def test_files_with_no_cyrillic_load_no_checker(tmp_path):
    write(tmp_path, {"a.md": "Hello", "b.json": '{"a": "é"}', "c.py": "# Hi", "d.csv": "1;2"})
    script = (
        "import sys; from paronym.cli.main import main; main(['check', '--language', 'en'])\n"
        "print({'numpy', 'paronym.checker', 'pygments', 'pyromark'} & sys.modules.keys())"
    )
    done = subprocess.run([sys.executable, "-c", script], cwd=tmp_path, capture_output=True)
    assert (done.stdout.strip(), done.stderr.strip()) == (
        b"set()",
        b"Files checked: 3. Findings: 0.",
    )


def test_a_file_over_the_limit_is_an_error_only_if_it_has_cyrillic(paronym, tmp_path, monkeypatch):
    monkeypatch.setattr("paronym.text.limits.MOST_CHARACTERS", 1000)
    write(tmp_path, {"data.json": json.dumps(["é"] * 50_000, ensure_ascii=False)})
    assert paronym("check").status == 0
    write(tmp_path, {"data.json": json.dumps(["é"] * 50_000 + ["да"], ensure_ascii=False)})
    assert "over the limit" in paronym("check").err


@pytest.mark.parametrize(
    "data",
    [
        b"1234567\\u0434",
        "1234567д".encode(),
        "1234567 да".encode("cp1251"),
        "да".encode("utf-16-be"),
    ],
)
def test_cyrillic_is_seen_in_any_spelling_and_across_pieces(monkeypatch, data):
    monkeypatch.setattr(input_file, "_CHUNK", 8)
    assert not input_file.RawFile("-", len(data), None, data).is_plainly_without_cyrillic()


def test_a_file_is_read_as_what_it_plainly_is(paronym, tmp_path):
    file = write(tmp_path, {"saved.txt": notebook(ensure_ascii=False)})
    paronym("check", "--fix", "saved.txt")
    code, markdown = json.loads(file.read_bytes())["cells"]
    assert (code["outputs"][0]["text"], RIGHT in markdown["source"][1]) == ([WRONG], True)


def test_a_file_has_one_format_wherever_the_command_runs(paronym, tmp_path, monkeypatch):
    write(
        tmp_path,
        {"app/res/values-ru/texts.xml": f"<resources><string>{WRONG}</string></resources>"},
    )
    monkeypatch.chdir(tmp_path / "app/res/values-ru")
    assert [row["path"] for row in rows(paronym)] == ["texts.xml"]


@pytest.mark.parametrize(
    "layout", [{"indent": 1, "ensure_ascii": False}, {}], ids=["usual", "dense"]
)
def test_a_notebook_is_reported_by_cell_and_line(paronym, tmp_path, layout):
    write(tmp_path, {"a.ipynb": (text := notebook(**layout)), "b.md": WRONG})
    row, other = rows(paronym)
    source = f'Да, "так". {WRONG}'
    column = source.index(json.loads(f'"{row["text"]}"')) + 1
    assert (row["cell"], row["cell_line"], row["cell_column"]) == (2, 2, column)
    assert text.split("\n")[row["line"] - 1][row["column"] - 1 :].startswith(row["text"])
    assert (text[row["start"] : row["end"]], other["cell"]) == (row["text"], None)
    full = paronym("check", "a.ipynb").out.splitlines()
    assert (full[1], full[3]) == (f" --> a.ipynb:cell 2:2:{column}", f"2 | {source}")
    assert paronym("check", "--format", "concise").out.startswith(f"a.ipynb:cell 2:2:{column}: ")
    github = paronym("check", "--format", "github", "a.ipynb").out
    assert f",line={row['line']}," in github
    assert f"::cell 2:2:{column}: " in github


def test_string_literals_are_checked_on_request_and_never_fixed(paronym, tmp_path):
    file = write(tmp_path, {"a.py": f'print("{WRONG}")\n'})
    assert rows(paronym) == []
    write(tmp_path, {"paronym.toml": "string-literals = true"})
    assert [row["automatic"] for row in rows(paronym, "--fix")] == [False]
    assert WRONG in file.read_text("utf-8")
