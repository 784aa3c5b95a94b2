import pytest

from lsp_client import MESSAGES, PUSHES, Client

WRONG = "Он одел пальто."
ACCEPTING = 'accept = ["одеть"]\n'


def test_a_change_on_the_disk_is_seen_with_no_word_from_the_editor(client, tmp_path):
    uri = client.open((tmp_path / "docs" / "a.txt").as_uri(), WRONG)
    assert client.underlined(uri) == ["одел"]
    (tmp_path / "paronym.toml").write_text(ACCEPTING, "utf-8")
    assert client.underlined(uri) == []


def test_a_mistake_shows_on_its_line_and_the_last_good_settings_stay(client, tmp_path):
    file = tmp_path / "paronym.toml"
    file.write_text(ACCEPTING, "utf-8")
    uri = client.open((tmp_path / "a.txt").as_uri(), WRONG)
    assert client.underlined(uri) == []

    file.write_text("\nacept = []\n")
    client.edit(uri, (0, 0, " "))
    (mistake,) = client.wait_for(PUSHES, lambda p: p["uri"] == file.as_uri())["diagnostics"]
    assert (mistake["range"]["start"]["line"], mistake["code"]) == (1, "settings")
    assert client.underlined(uri) == []

    file.unlink()
    client.wait_for(PUSHES, lambda p: p["uri"] == file.as_uri() and not p["diagnostics"])
    assert client.underlined(uri) == ["одел"]


def test_an_unsaved_settings_file_holds_until_it_is_closed(client, tmp_path):
    uri = client.open((tmp_path / "a.txt").as_uri(), WRONG)
    assert client.underlined(uri) == ["одел"]
    settings = client.open((tmp_path / "paronym.toml").as_uri(), ACCEPTING, "toml")
    assert client.underlined(uri) == []
    client.edit(settings, (len(ACCEPTING), len(ACCEPTING), "threshold = 7"))
    assert client.underlined(settings) == ["threshold = 7"]
    client.close(settings)
    assert client.underlined(uri) == ["одел"]


def test_an_addition_holds_though_the_editor_has_not_reloaded_the_file(client, tmp_path):
    (file := tmp_path / "paronym.toml").write_text("")
    client.open(file.as_uri(), "", "toml")
    uri = client.open((tmp_path / "a.txt").as_uri(), WRONG)
    assert client.underlined(uri) == ["одел"]
    client.execute("paronym.accept", {"uri": uri, "phrase": "одеть"})
    assert client.underlined(uri) == []


def test_an_excluded_file_is_not_checked(client, tmp_path):
    (tmp_path / "paronym.toml").write_text('exclude = ["vendor/**"]')
    assert client.underlined(client.open((tmp_path / "vendor" / "a.txt").as_uri(), WRONG)) == []
    assert client.underlined(client.open((tmp_path / "a.txt").as_uri(), WRONG)) == ["одел"]


def test_settings_sent_by_the_editor_take_effect_and_their_mistakes_are_shown(client):
    def send(**settings):
        client.notify("workspace/didChangeConfiguration", settings={"paronym": settings})

    uri = client.open("untitled:a", WRONG)
    client.diagnostics(uri)
    send(rules={"paronym": "hint"}, language="en", threshold="low")
    assert client.diagnostics(uri)[0]["severity"] == 4
    assert client.actions(uri, "одел")[0]["title"] == "Replace with «надел»"
    assert "`threshold` must be" in client.wait_for(MESSAGES)["message"]
    send()
    assert client.diagnostics(uri)[0]["severity"] != 4


@pytest.mark.parametrize("asks", [False, True])
def test_the_settings_of_another_tool_leave_ours_alone(tmp_path, asks):
    with Client(tmp_path, capabilities={"workspace": {"configuration": asks}}) as client:

        def severities_after(settings):
            client.take("")
            client.notify("workspace/didChangeConfiguration", settings=settings)
            client.take("")
            return [it["severity"] for it in client.diagnostics(client.open("untitled:a", WRONG))]

        assert severities_after({"paronym": {"rules": {"paronym": "hint"}}}) == [4]
        for foreign in {"python": {}}, {"ltex": {}, "language": "de"}, {"a": 1}, {}, None, [1], "x":
            assert severities_after(foreign) == [4]
        assert severities_after({"rules": {"paronym": "info"}}) == [3]
        assert severities_after({"python": {}, "paronym": {"accept": ["одеть"]}}) == []
        assert severities_after({"paronym": None}) != []
        assert client.take(MESSAGES) == []


def test_workspace_folders_come_and_go(tmp_path):
    first, second = tmp_path / "a", tmp_path / "b"
    with Client(tmp_path / "home", rootUri=first.as_uri()) as client:
        assert client.execute("paronym.openDictionary") == (first / "paronym.toml").as_uri()
        event = {"removed": [{"uri": first.as_uri()}], "added": [{"uri": second.as_uri()}]}
        client.notify("workspace/didChangeWorkspaceFolders", event=event)
        assert client.execute("paronym.openDictionary") == (second / "paronym.toml").as_uri()


def test_an_editor_that_pulls_and_watches_in_several_folders(tmp_path):
    first, second = tmp_path / "первый", tmp_path / "второй проект"
    folders = [{"uri": folder.as_uri(), "name": folder.name} for folder in (first, second)]
    capabilities = {
        "textDocument": {"diagnostic": {}, "hover": {"contentFormat": ["plaintext"]}},
        "workspace": {
            "configuration": True,
            "diagnostics": {"refreshSupport": True},
            "didChangeWatchedFiles": {"dynamicRegistration": True},
        },
    }
    with Client(
        tmp_path / "home", capabilities=capabilities, workspaceFolders=folders, locale="en-GB"
    ) as client:
        (watch,) = client.wait_for("client/registerCapability")["registrations"]
        assert {"globPattern": "**/*.toml"} in watch["registerOptions"]["watchers"]
        one, two = (client.open((f / "docs" / "a.txt").as_uri(), WRONG) for f in (first, second))
        unnamed = client.open("untitled:a", WRONG)

        def counts():
            return [len(client.pull(uri)) for uri in (one, two, unnamed)]

        assert counts() == [1, 1, 1]
        assert client.hover(one, "одел").startswith("Probability of an error")
        assert client.actions(one, "одел")[0]["title"] == "Replace with «надел»"

        written = client.execute("paronym.accept", {"uri": two, "phrase": "одеть"})
        assert written == (second / "paronym.toml").as_uri()
        client.wait_for("workspace/diagnostic/refresh")
        assert counts() == [1, 0, 1]

        client.settings = {"rules": {"paronym": "off"}}
        client.take("workspace/configuration")
        client.notify("workspace/didChangeConfiguration", settings=None)
        client.wait_for("workspace/configuration")
        assert counts() == [0, 0, 0]

        (second / "paronym.toml").write_text("accept = [")
        client.notify("workspace/didChangeWatchedFiles", changes=[{"uri": written, "type": 2}])
        assert "paronym.toml:1" in client.wait_for(MESSAGES)["message"]
        assert client.words(written, client.pull(client.open(written, "accept = ["))) == [
            "accept = ["
        ]
        assert client.take(PUSHES) == []
        assert client.log == ""
