"""What the README and the API page show is what the product does."""

import re
from pathlib import Path

from paronym import Checker

ROOT = Path(__file__).parents[1]


def test_the_example_text():
    findings = Checker().check((ROOT / "docs/example.md").read_text("utf-8"), "markdown")
    fixes = [finding.replacements[0].text for finding in findings]
    assert fixes == ["надел", "кампания", "течение", "эффективность", "используются"]


def test_the_python_example(capsys):
    page = (ROOT / "docs/python.md").read_text("utf-8")
    code, output = re.search(r"```python\n(.*?)```\s*```text\n(.*?)```", page, re.S).groups()
    exec(code, {})
    assert capsys.readouterr().out == output


def test_ci_runs_the_readmes_test_command():
    (command,) = re.findall(r"^.*/pytest.*$", (ROOT / "README.md").read_text("utf-8"), re.M)
    assert command in (ROOT / ".ci/run").read_text("utf-8").splitlines()
