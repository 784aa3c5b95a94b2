import tomllib
from pathlib import Path

import pytest
from pygls.uris import to_fs_path

from lsp_client import MESSAGES, Client, ResponseError

WRONG = "Он одел пальто.\n"


@pytest.fixture
def letter(client, tmp_path):
    uri = client.open((tmp_path / "письмо.md").as_uri(), WRONG, "markdown")
    assert client.underlined(uri) == ["одел"]
    return uri


def choose(client, uri, title):
    (action,) = (each for each in client.actions(uri, "одел") if each["title"] == title)
    return client.apply(uri, action)


def test_replacements_come_first_and_then_the_ways_to_accept(client, letter):
    actions = client.actions(letter, "одел", only=["quickfix"])
    assert {action["kind"] for action in actions} == {"quickfix"}
    assert [action for action in actions if action.get("isPreferred")] == actions[:1]
    assert actions[0]["title"] == "Заменить на «надел»"
    assert [action["title"] for action in actions[-7:]] == [
        "Разрешить «одел пальто» в проекте",
        "Разрешить «одеть» в проекте",
        "Не проверять пару «одеть» — «надеть» в проекте",
        "Разрешить «одел пальто» во всех моих проектах",
        "Разрешить «одеть» во всех моих проектах",
        "Не проверять пару «одеть» — «надеть» во всех моих проектах",
        "Не проверять эту строку",
    ]
    assert client.actions(letter, "пальто") == []
    assert client.actions(letter, "одел", only=["refactor"]) == []


def test_a_fix_names_the_version_that_it_is_for(client, letter):
    fix = client.actions(letter, "одел")[0]
    assert fix["edit"]["documentChanges"][0]["textDocument"]["version"] == client.versions[letter]
    client.apply(letter, fix)
    assert client.texts[letter] == "Он надел пальто.\n"
    assert client.underlined(letter) == []


def test_a_fix_asked_for_just_after_an_edit_fits_the_new_text(client, letter):
    client.edit(letter, (0, 0, "Стало холодно. "))
    choose(client, letter, "Заменить на «надел»")
    assert client.texts[letter] == "Стало холодно. Он надел пальто.\n"


@pytest.mark.parametrize(
    ("title", "key", "entry"),
    [
        ("Разрешить «одел пальто»", "accept", "одел пальто"),
        ("Разрешить «одеть»", "accept", "одеть"),
        ("Не проверять пару «одеть» — «надеть»", "ignore-pairs", ["одеть", "надеть"]),
    ],
)
@pytest.mark.parametrize("scope", ["в проекте", "во всех моих проектах"])
def test_an_addition_is_written_and_the_underline_goes(
    client, letter, tmp_path, title, key, entry, scope
):
    file = Path(to_fs_path(choose(client, letter, f"{title} {scope}")))
    assert (file == tmp_path / "paronym.toml") == (scope == "в проекте")
    assert tomllib.loads(file.read_text("utf-8"))[key] == [entry]
    assert client.underlined(letter) == []


def test_ignoring_a_line_adds_a_comment(client, letter):
    choose(client, letter, "Не проверять эту строку")
    assert "<!-- paronym: ignore" in client.texts[letter]
    assert client.underlined(letter) == []


def test_a_file_that_cannot_be_parsed_is_left_alone_and_the_user_is_told(client, letter, tmp_path):
    file = tmp_path / "paronym.toml"
    file.write_text("accept = [")
    assert choose(client, letter, "Разрешить «одеть» в проекте") is None
    assert "left unchanged" in client.wait_for(MESSAGES)["message"]
    assert file.read_text() == "accept = ["


def test_opening_the_dictionary_creates_it(client, letter, tmp_path):
    file = tmp_path / "paronym.toml"
    assert client.execute("paronym.openDictionary", {"uri": letter}) == file.as_uri()
    assert "accept" in file.read_text("utf-8")


@pytest.mark.parametrize(
    ("command", "fields"),
    [
        *(("accept", {"phrase": it}) for it in (None, 7, " ", ["слово"], {})),
        *(("ignorePair", {"pair": it}) for it in (None, "да", ["а"], ["а", None], ["а", "б", "в"])),
        ("accept", {"phrase": "слово", "uri": 7}),
        ("openDictionary", {"scope": ["user"]}),
        ("applyEdit", {"edit": 7}),
        ("unknown", {}),
    ],
)
def test_a_wrong_argument_is_refused_and_nothing_is_written(
    client, letter, tmp_path, command, fields
):
    for arguments in [{"uri": letter, **fields}], [letter], [{"uri": letter}] * 2:
        with pytest.raises(ResponseError, match="-32602"):
            client.execute(f"paronym.{command}", *arguments)
    assert list(tmp_path.iterdir()) == []


@pytest.mark.parametrize("arguments", [{}, {"arguments": []}, {"arguments": [None]}])
def test_opening_the_dictionary_needs_no_argument(client, arguments):
    uri = client.request("workspace/executeCommand", command="paronym.openDictionary", **arguments)
    assert Path(to_fs_path(uri)).is_file()


def test_an_editor_with_no_action_literals_gets_commands(tmp_path):
    with Client(tmp_path / "home", capabilities={"textDocument": {"codeAction": {}}}) as client:
        assert client.offers["codeActionProvider"] is True
        uri = client.open((tmp_path / "a.txt").as_uri(), WRONG)
        fix, *_ = offered = client.actions(uri, "одел")
        known = client.offers["executeCommandProvider"]["commands"]
        assert all(it["command"] in known for it in offered)

        client.execute(fix["command"], *fix["arguments"])
        client.apply_edit(uri, client.wait_for("workspace/applyEdit")["edit"])
        assert client.texts[uri] == "Он надел пальто.\n"
        client.execute(fix["command"], *fix["arguments"])
        assert "Текст изменился" in client.wait_for(MESSAGES)["message"]
        assert client.take("workspace/applyEdit") == []

        accept = next(it for it in offered if it["command"] == "paronym.accept")
        client.execute(accept["command"], *accept["arguments"])
        assert "одел пальто" in (tmp_path / "paronym.toml").read_text("utf-8")
        assert client.log == ""
