def test_a_finding_shows_its_fix_and_the_group_side_by_side(client):
    uri = client.open("untitled:a", "Он одел пальто.")
    verdict, table, *_ = client.hover(uri, "одел").split("\n\n")
    assert verdict.startswith("одел → **надел**")
    assert table.startswith("| Слово | Значение | Сочетается с |")
    assert "| **одеть** |" in table
    assert "| **надеть** |" in table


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
