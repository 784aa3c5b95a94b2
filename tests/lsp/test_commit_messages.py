import subprocess

import pytest

from paronym import Checker

MESSAGE = "Починить вход\n\n#12 Он одел пальто.\n\n"


def underlined(text):
    return [finding.text for finding in Checker().check(text, "commit")]


@pytest.mark.parametrize("prefix", [";", "//", "§"])
@pytest.mark.parametrize(
    "template",
    [
        "{0} Она одела пальто.\n{0}\n{0}\tизменено: а.txt\n",
        "{0} Она одела пальто.\n{0} ------ >8 ------\nОни одели пальто.\n",
    ],
)
def test_the_comments_that_git_wrote_show_their_prefix(prefix, template):
    assert underlined(MESSAGE + template.format(prefix)) == ["одел"]
    assert underlined((MESSAGE + template.format(prefix)).replace("\n", "\r\n")) == ["одел"]


@pytest.mark.parametrize("ending", ["", "- Раз.\n- Два.\n", "---\n", "#\n# Ветка main\n"])
def test_otherwise_comments_begin_as_usual(ending):
    assert underlined(MESSAGE + ending) == []


def test_the_server_asks_git(client, tmp_path):
    subprocess.run(["git", "init", "--quiet", tmp_path], check=True)
    subprocess.run(["git", "-C", tmp_path, "config", "core.commentChar", ";"], check=True)
    file = tmp_path / ".git" / "COMMIT_EDITMSG"
    uri = client.open(file.as_uri(), MESSAGE + "; Она одела пальто.\n", "gitcommit")
    assert client.underlined(uri) == ["одел"]
    client.apply(uri, client.actions(uri, "одел", only=["quickfix"])[-1])
    assert "\n; paronym: ignore-next-line\n#12" in client.texts[uri]
    assert client.underlined(uri) == []
