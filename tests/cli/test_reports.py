import json

from paronym.cli.located import locate
from paronym.cli.reports import concise, full, github, sarif
from paronym.findings import Edit, Finding, Replacement


def located(text, path="a.md", message="Путаница."):
    start, adjective = text.index("адресат"), text.index("новый")
    fix = Replacement("адресатка", 0.9, (Edit(adjective, adjective + 5, "новая"),))
    finding = Finding(start, start + 7, "адресат", "paronym", "warning", message, 0.9, (fix,))
    return locate(path, text, [finding], "en")


def test_the_mark_stands_under_the_word_and_the_terminal_gets_no_commands(capsys):
    full.write(located("\n\t😀 Э\u0301то\x1b новый адресат.\n"))
    assert capsys.readouterr().out.splitlines() == [
        "warning[paronym]: Путаница.",
        " --> a.md:2:16",
        "  |",
        "2 | 😀 Э\u0301то  новый адресат.",
        "  |               ^^^^^^^",
        "  = fix: новая адресатка (90%)",
        "",
    ]


def test_a_long_line_is_cut_between_words(capsys):
    full.write(located("слово " * 500 + "новый адресат" + " слово" * 500))
    line = capsys.readouterr().out.splitlines()[3]
    assert line == "1 | …" + "слово " * 6 + "новый адресат" + " слово" * 7 + "…"


def test_concise(capsys):
    concise.write(located("новый адресат"))
    expected = "a.md:1:7: warning[paronym] адресат → новая адресатка: Путаница.\n"
    assert capsys.readouterr().out == expected


def test_github_escapes_what_would_end_a_command(capsys):
    github.write(located("новый адресат", "a,b:c.md", "5%\n::error::"))
    assert capsys.readouterr().out == (
        "::warning title=paronym (paronym),file=a%2Cb%3Ac.md,line=1,endLine=1,col=7,endColumn=14"
        "::адресат → новая адресатка: 5%25%0A::error::\n"
    )


def test_sarif(capsys):
    sarif.write(located("новый\nадресат", "docs/я b.md"))
    (run,) = json.loads(capsys.readouterr().out)["runs"]
    (result,) = run["results"]
    assert result["ruleId"] in [rule["id"] for rule in run["tool"]["driver"]["rules"]]
    assert result["locations"][0]["physicalLocation"] == {
        "artifactLocation": {"uri": "docs/%D1%8F%20b.md"},
        "region": {"startLine": 2, "startColumn": 1, "endLine": 2, "endColumn": 8},
    }
    changes = result["fixes"][0]["artifactChanges"][0]["replacements"]
    assert [change["insertedContent"]["text"] for change in changes] == ["новая", "адресатка"]
