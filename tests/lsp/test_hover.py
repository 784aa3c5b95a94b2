def test_a_finding_adds_only_what_its_message_has_not_said(client):
    glosses = client.hover(client.open("untitled:b", "Он надел пальто."), "надел")
    rows = [row.split(" | ") for row in glosses.splitlines() if "деть**" in row]
    assert len(rows) == 2
    uri = client.open("untitled:a", "Он одел пальто.")
    (diagnostic,) = client.diagnostics(uri)
    hover = client.hover(uri, "одел")
    assert hover.startswith("Вероятность ошибки")
    for word, gloss, partners in rows:
        assert gloss in diagnostic["message"]
        assert gloss not in hover
        assert word in hover
        assert partners in hover

    uri = client.open("untitled:c", "Счёт нужно оплатить в течении месяца.")
    (diagnostic,) = client.diagnostics(uri)
    assert not any(it in client.hover(uri, "течении") for it in diagnostic["message"].split(". "))


def test_a_curated_word_shows_its_group_even_when_it_is_right(client):
    uri = client.open("untitled:a", "Он надел пальто.")
    text = client.hover(uri, "надел")
    assert "**одеть**" in text
    assert "→" not in text
    assert client.hover(uri, "пальто") is None
    assert client.hover(uri, ".") is None


def test_a_homonym_shows_its_reading(client):
    uri = client.open("untitled:a", "Он говорит тихо.")
    assert "Здесь «тихо» — наречие «тихо». Так решило правило" in client.hover(uri, "тихо")


def test_the_note_of_a_project_stays_text(client, tmp_path):
    group = '[[groups]]\nwords = ["сервер", "сервис"]\nnote = "![a](b) <i>"\n'
    (tmp_path / "paronym.toml").write_text(group, "utf-8")
    uri = client.open((tmp_path / "a.txt").as_uri(), "Мы купили сервер.")
    assert r"!\[a\](b) \<i\>" in client.hover(uri, "сервер")
