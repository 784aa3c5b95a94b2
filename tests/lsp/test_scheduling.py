"""Long checks, outdated work and faults, with the checker of scripted_server.py."""

import sys
import time
from pathlib import Path

import pytest

from lsp_client import MESSAGES, PATIENCE_SECONDS, PUSHES, Client, ResponseError

SCRIPTED = [sys.executable, str(Path(__file__).with_name("scripted_server.py"))]
PULLING = {"textDocument": {"diagnostic": {}}}
REFRESHING = PULLING | {"workspace": {"diagnostics": {"refreshSupport": True}}}


@pytest.fixture(scope="module")
def shared_client(tmp_path_factory):
    with Client(tmp_path_factory.mktemp("home"), SCRIPTED) as client:
        yield client


@pytest.fixture
def client(shared_client):
    yield shared_client
    for uri in list(shared_client.texts):
        shared_client.close(uri)
    shared_client.take(PUSHES)


def test_a_long_check_shows_its_first_findings_and_blocks_nothing(client):
    book = client.open("untitled:book", "wrong endless doubtful")
    assert client.underlined(book) == ["wrong"]
    assert "99%" in client.hover(book, "wrong")
    assert "right" in client.actions(book, "wrong")[0]["title"]
    assert client.actions(book, "doubtful") == []
    assert client.underlined(client.open("untitled:note", "doubtful")) == ["doubtful"]


def test_an_underline_goes_when_it_is_mended_though_the_first_check_goes_on(client):
    book = client.open("untitled:book", "wrong endless")
    assert client.underlined(book) == ["wrong"]
    client.edit(book, (0, 5, "right"))
    assert client.underlined(book) == []


def test_outdated_work_is_never_published_or_offered(client):
    uri = client.open("untitled:a", "wrong")
    client.diagnostics(uri)
    client.edit(uri, (5, 5, " endless"))
    waiting = client.ask_actions(uri, "wrong", only=["source.fixAll"])
    client.take("")
    client.edit(uri, (0, 13, "slow doubtful"))
    assert client.answer_to(waiting) == []
    assert client.underlined(uri) == ["doubtful"]
    assert client.take(PUSHES) == []


def test_nothing_is_published_after_a_close(client):
    uri = client.open("untitled:a", "wrong slow")
    client.close(uri)
    client.diagnostics(client.open("untitled:b", "slow slow"))
    assert [p["diagnostics"] for p in client.take(PUSHES) if p["uri"] == uri] == [[]]


def test_a_fix_for_an_underline_waits_for_the_check_to_reach_it(client):
    uri = client.open("untitled:a", "wrong")
    shown = client.diagnostics(uri)
    client.edit(uri, (0, 0, "slow "))
    assert "right" in client.actions(uri, "wrong", diagnostics=shown)[0]["title"]


def test_a_waiting_request_can_be_cancelled(client):
    waiting = client.ask_actions(client.open("untitled:a", "endless"), "end", only=["source"])
    client.notify("$/cancelRequest", id=waiting)
    with pytest.raises(ResponseError, match="-32800"):
        client.answer_to(waiting)


def test_the_word_being_typed_is_underlined_only_after_a_pause(client):
    uri = client.open("untitled:a", "wron")
    client.diagnostics(uri)
    typed = time.monotonic()
    client.edit(uri, (4, 4, "g"))
    assert client.underlined(uri) == ["wrong"]
    assert time.monotonic() - typed > 0.4


def test_fix_all_takes_only_near_certain_fixes_from_the_whole_text(client):
    uri = client.open("untitled:a", "wrong doubtful slow wrong")
    (action,) = client.actions(uri, "slow", only=["source.fixAll"])
    assert action["kind"] == "source.fixAll.paronym"
    client.apply(uri, action)
    assert client.texts[uri] == "right doubtful slow right"
    assert client.actions(uri, "doubtful", only=["source.fixAll.paronym"]) == []


def test_a_fix_that_changes_another_word_names_that_change(client):
    uri = client.open("untitled:a", "disagree it")
    own, other, *_ = client.actions(uri, "disagree")
    assert (own["title"], other["title"]) == ("Заменить на «agree»", "Заменить «it» на «them»")
    assert "it → **them**" in client.hover(uri, "disagree")
    assert len(other["edit"]["changes"][uri]) == 1
    client.apply(uri, other)
    assert client.texts[uri] == "disagree them"


def test_an_exception_is_logged_and_the_server_carries_on(client):
    uri = client.open("untitled:a", "crash wrong")
    assert client.diagnostics(uri) == []
    assert "a scripted crash" in client.log
    assert "not checked" in client.wait_for(MESSAGES)["message"]
    client.edit(uri, (0, 5, "unexplainable"))
    with pytest.raises(ResponseError):
        client.hover(uri, "wrong")
    assert client.underlined(uri) == ["wrong"]


def test_a_damaged_dictionary_is_shown_once(client):
    for name in "ab":
        assert client.diagnostics(client.open(f"untitled:{name}", "damaged")) == []
    (shown,) = client.take(MESSAGES)
    assert "words.bin is damaged; reinstall" in shown["message"]


def test_a_malformed_message_is_refused(client):
    client.write(b"{not json")
    with pytest.raises(ResponseError, match="-32700"):
        client.answer_to(None)
    with pytest.raises(ResponseError, match="-32602"):
        client.request("textDocument/hover", position="here")
    with pytest.raises(ResponseError, match="-32602"):
        client.execute("paronym.accept", {"phrase": "слово", "scope": "everyone"})
    assert client.underlined(client.open("untitled:a", "wrong")) == ["wrong"]


def test_a_pulling_editor_gets_the_first_findings_and_is_told_of_the_rest(tmp_path):
    with Client(tmp_path, SCRIPTED, capabilities=REFRESHING) as client:
        uri = client.open("untitled:a", "wrong slow slow slow slow doubtful")
        assert client.words(uri, client.pull(uri)) == ["wrong"]
        while len(client.pull(uri)) < 2:
            client.wait_for("workspace/diagnostic/refresh")
        assert client.take(PUSHES) == []

        client.request("shutdown")
        client.notify("exit")
        assert client.process.wait(PATIENCE_SECONDS) == 0


def test_an_editor_that_cannot_be_told_gets_all_findings_of_the_newest_text(tmp_path):
    with Client(tmp_path, SCRIPTED, capabilities=PULLING) as client:
        uri = client.open("untitled:a", "wrong endless")
        waiting = client.ask("textDocument/diagnostic", textDocument={"uri": uri})
        client.take("")
        client.edit(uri, (6, 13, "slow doubtful"))
        assert client.words(uri, client.answer_to(waiting)["items"]) == ["wrong", "doubtful"]


def test_the_server_exits_when_its_input_ends_even_in_a_check(tmp_path):
    with Client(tmp_path, SCRIPTED) as client:
        client.diagnostics(client.open("untitled:a", "wrong endless"))
        client.process.stdin.close()
        assert client.process.wait(PATIENCE_SECONDS) == 0
        assert client.log == ""
