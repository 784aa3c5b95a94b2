"""The life of the server, and editors that say more, or less, than it knows."""

import json
import subprocess
import sys

import pytest
from lsprotocol import converters, types

from lsp_client import PATIENCE_SECONDS, PUSHES, Client, ResponseError

WRONG = "Он одел пальто."


def test_unknown_and_misshapen_capabilities_are_ignored(tmp_path):
    capabilities = {
        "general": {"positionEncodings": ["utf-7", {}, "utf-8"], "markdown": "yes"},
        "textDocument": {
            "documentSymbol": {"tagSupport": {"valueSet": [1, 2]}},
            "publishDiagnostics": {"tagSupport": True},
            "hover": {"contentFormat": ["html", "plaintext"]},
            "diagnostic": {},
        },
        "workspace": {"workspaceEdit": True, "diagnostics": {"refreshSupport": True}},
        "window": None,
        "notebookDocument": {},
    }
    params = {"trace": "compact", "clientInfo": {}, "workspaceFolders": [{"uri": None}, 7]}
    with Client(tmp_path, encoding="utf-8", capabilities=capabilities, **params) as client:
        offers = converters.get_converter().structure(client.offers, types.ServerCapabilities)
        assert offers.position_encoding == "utf-8"
        assert offers.diagnostic_provider and offers.notebook_document_sync
        uri = client.open("untitled:a", WRONG, "a-language-of-tomorrow")
        assert client.words(uri, client.pull(uri)) == ["одел"]
        assert "**" not in client.hover(uri, "одел")
        assert client.log == ""


def test_what_is_not_understood_in_a_request_is_ignored(client):
    uri = client.open("untitled:a", WRONG)
    (own,) = client.diagnostics(uri)
    foreign = [own | {"source": "other", "tags": [3], "severity": 0, "message": {}}, {"range": 1}]
    diagnostics = [*foreign, own | {"tags": [3]}]
    fix, *_ = client.actions(uri, "одел", diagnostics=diagnostics, triggerKind=9, only=None)
    assert fix["title"] == "Заменить на «надел»"

    client.notify("workspace/didChangeWatchedFiles", changes=[{"uri": uri, "type": 9}])
    client.notify("$/setTrace", value="compact")
    client.notify("another/tool")
    for method in "another/tool", "$/unknown", "textDocument/completion":
        with pytest.raises(ResponseError, match="-32601"):
            client.request(method)

    whole = {"start": {"line": 0, "character": 0}, "end": {"line": 2**53, "character": -1}}
    client.change(uri, [{"range": whole, "text": "Он надел пальто."}])
    assert client.diagnostics(uri) == []


def test_requests_are_refused_before_initialize_and_after_shutdown(tmp_path):
    with Client(tmp_path, greet=False) as client:
        client.open("untitled:early", WRONG)
        for method in "textDocument/hover", "shutdown", "another/tool":
            with pytest.raises(ResponseError, match="-32002"):
                client.request(method)
        client.greet()
        with pytest.raises(ResponseError, match="-32600"):
            client.greet()
        assert client.take(PUSHES) == []
        client.write(b"[]")
        with pytest.raises(ResponseError, match="-32600"):
            client.answer_to(None)

        client.write(json.dumps({"id": "last", "method": "shutdown", "params": {}}).encode())
        assert client.answer_to("last") is None
        for method in "textDocument/hover", "shutdown", "initialize":
            with pytest.raises(ResponseError, match="-32600"):
                client.request(method)
        client.notify("exit")
        assert client.process.wait(PATIENCE_SECONDS) == 0
        assert client.log == ""


def test_an_exit_with_no_shutdown_is_a_failure(tmp_path):
    with Client(tmp_path, greet=False) as client:
        client.notify("exit")
        assert client.process.wait(PATIENCE_SECONDS) == 1


def test_the_server_ends_with_its_editor_unless_it_never_saw_it(tmp_path):
    waits_for_input = [sys.executable, "-c", "import sys; sys.stdin.read()"]
    with (
        subprocess.Popen(waits_for_input, stdin=subprocess.PIPE) as editor,
        Client(tmp_path, processId=editor.pid) as client,
    ):
        assert client.take(PUSHES) == []
        editor.stdin.close()
        if sys.platform != "linux":
            editor.wait()
        assert client.process.wait(PATIENCE_SECONDS) == 1
    with Client(tmp_path, processId=editor.pid) as client:
        assert client.underlined(client.open("untitled:a", WRONG)) == ["одел"]


def test_an_editor_that_cannot_be_told_to_pull_again_gets_pushes(tmp_path):
    with Client(tmp_path / "home", capabilities={"textDocument": {"diagnostic": {}}}) as client:
        assert "diagnosticProvider" not in client.offers
        uri = client.open((tmp_path / "a.txt").as_uri(), WRONG)
        assert client.underlined(uri) == ["одел"]
        client.execute("paronym.accept", {"uri": uri, "phrase": "одеть"})
        assert client.underlined(uri) == []


@pytest.mark.parametrize("uri", ["file://", "untitled:", "buffer://[1", "jar:file:///a.jar!/b"])
def test_a_document_with_an_odd_address_is_checked(client, uri):
    assert client.underlined(client.open(uri, WRONG)) == ["одел"]
