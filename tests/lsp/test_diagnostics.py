import random

import pytest

from lsp_client import MESSAGES, PUSHES, Client
from paronym.text.limits import MOST_CHARACTERS

WRONG = "Он одел пальто."
QT = (
    '<?xml version="1.0"?>\n<!DOCTYPE TS>\n<TS language="ru"><context><message>'
    "<source>Pay</source><translation>%s</translation></message></context></TS>"
)
PIECES = [
    *(WRONG, " Он хочет учится.", " В течении года шли дожди.", "одел", "пальто", "на", "о"),
    *(" ", ". ", "\n", "\n\n", "\r\n", "\r", "\f", "\x85", "\u2028", "😀", "`", "**", "# ", ""),
]


def test_an_error_is_underlined_until_it_is_mended_or_closed(client):
    uri = client.open("untitled:Untitled-1", WRONG)
    (diagnostic,) = client.diagnostics(uri)
    assert diagnostic["range"] == client.range_of(uri, "одел")
    assert (diagnostic["source"], diagnostic["code"]) == ("paronym", "paronym")
    assert "наде" in diagnostic["message"]

    client.edit(uri, (3, 4, "на"))
    assert client.underlined(uri) == []
    client.change(uri, [{"text": WRONG}])
    assert client.diagnostics(uri) == [diagnostic]
    client.close(uri)
    assert client.wait_for(PUSHES) == {"uri": uri, "diagnostics": []}


@pytest.mark.parametrize(("name", "language"), [("а б.md", "plaintext"), ("notes", "markdown")])
def test_the_format_comes_from_the_name_or_the_language(client, tmp_path, name, language):
    text = f"```\n{WRONG}\n```\n\nОна **одела** пальто.\n"
    assert client.underlined(client.open((tmp_path / name).as_uri(), text, language)) == ["одела"]


@pytest.mark.parametrize(
    ("name", "language", "text", "is_fixed_on_save"),
    [
        ("locales/ru/a.json", "json", '{"она одела пальто": "%s"}', True),
        ("a.json", "json", '{"она одела пальто": "%s"}', False),
        ("ru.ts", "typescript", QT, True),
        ("res/values-ru/a.xml", "xml", '<resources><string name="a">%s</string></resources>', True),
        ("a.srt", "plaintext", "1\n00:00:01,000 --> 00:00:02,000\n%s\n", True),
        ("a.unknown", "unknown", "%s", True),
    ],
)
def test_the_format_follows_the_place_and_the_content(
    client, tmp_path, name, language, text, is_fixed_on_save
):
    uri = client.open((tmp_path / name).as_uri(), "", language)
    client.edit(uri, (0, 0, text % "Счёт нужно оплатить в течении месяца."))
    (word,) = client.underlined(uri)
    assert "течении" in word
    assert bool(client.actions(uri, word, only=["source.fixAll"])) == is_fixed_on_save


@pytest.mark.parametrize(
    ("name", "language", "text"),
    [
        ("package-lock.json", "json", '{"a": "%s"}'),
        ("a.conf", "properties", "a = %s"),
        ("a.rtf", "plaintext", "%s"),
    ],
)
def test_what_is_not_prose_is_passed_over(client, tmp_path, name, language, text):
    assert client.underlined(client.open((tmp_path / name).as_uri(), text % WRONG, language)) == []


def test_a_windows_drive_is_the_same_however_it_is_spelt(client):
    uri = client.open("file:///c%3A/%D0%AF%20%D0%B8/a.txt", WRONG)
    assert client.underlined(uri) == ["одел"]
    assert client.hover_at("file:///C:/Я и/a.txt", client.range_of(uri, "одел")["start"])


def test_in_a_long_file_the_part_being_edited_is_checked_first(client):
    text = "".join(f"В {year} году шли дожди.\n\n" for year in range(20_000))
    uri = client.open("untitled:long", f"{text}Он надел пальто.")
    client.edit(uri, (len(text) + 3, len(text) + 5, "о"))
    assert client.underlined(uri) == ["одел"]
    # Fix-all is answered only when the check is complete.
    waiting = client.ask_actions(uri, "одел", only=["source.fixAll"])
    client.take("")
    assert all(message.get("id") != waiting for message in client.unread)


def test_a_document_past_the_limit_is_refused_once(client):
    uri = client.open("untitled:huge", "a" * (MOST_CHARACTERS + 1))
    assert client.diagnostics(uri) == []
    client.edit(uri, (0, 0, "b"))
    assert client.diagnostics(uri) == []
    (shown,) = client.take(MESSAGES)
    assert "huge" in shown["message"]
    assert "limit" in shown["message"]


@pytest.mark.parametrize("encoding", ["utf-8", "utf-16", "utf-32"])
def test_after_any_edits_the_diagnostics_are_those_of_a_fresh_open(tmp_path, encoding):
    chance = random.Random(encoding)
    with Client(tmp_path, encoding=encoding) as client:
        assert client.offers["positionEncoding"] == encoding
        uri = client.open("untitled:a", "Да\f\u2028нет.\r\n😀 Он хочет учится.")
        assert client.underlined(uri) == ["учится"]
        compared = 0
        for language in ("plaintext", "markdown"):
            edited = client.open(f"untitled:{language}", "\n".join(PIECES[:3] * 4), language)
            for _ in range(25):
                for _ in range(chance.randint(1, 3)):
                    client.edit(edited, *random_edits(chance, client.texts[edited]))
                fresh = client.open("untitled:fresh", client.texts[edited], language)
                diagnostics = client.diagnostics(fresh)
                assert client.diagnostics(edited) == diagnostics
                assert all(word == word.strip() for word in client.words(fresh, diagnostics))
                compared += len(diagnostics)
                client.close(fresh)
        assert compared > 50
        assert client.log == ""


def random_edits(chance, text):
    for _ in range(chance.randint(1, 3)):
        # No position names the middle of a CRLF.
        places = [at for at in range(len(text) + 1) if text[max(at - 1, 0) : at + 1] != "\r\n"]
        first = chance.randrange(len(places))
        start, end = places[first], places[min(first + chance.choice([0, 1, 9]), len(places) - 1)]
        new = chance.choice(PIECES)
        yield start, end, new
        text = text[:start] + new + text[end:]
