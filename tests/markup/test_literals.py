import ast

import pytest

from fix_property import SEEDS, Specimen, check_fixing
from paronym.markup.names import LANGUAGES
from paronym.markup.registry import extract, ignore_line_edit
from paronym.settings import Settings
from paronym.text.tokens import PLACEHOLDER
from resource_samples import COAT, notebook

WITH_LITERALS = Settings(string_literals=True)


def wording(text, format):
    return " | ".join(extract(text, format, string_literals=True).texts).replace(PLACEHOLDER, "§")


def assignment(language):
    templates = {"php": "<?php $a = '{}';", "sql": "select '{}';", "css": "a {{ b: '{}' }}"}
    return templates.get(language, 'a = "{}"').format(COAT) + "\n"


@pytest.mark.parametrize("language", LANGUAGES)
def test_literals_are_read_only_under_the_setting(language):
    assert not extract(assignment(language), language).blocks
    assert wording(assignment(language), language) == COAT


@pytest.mark.parametrize("language", LANGUAGES)
def test_a_literal_is_silenced_by_a_comment_of_its_language(language):
    text = assignment(language)
    offset = text.index("одел")
    edit = ignore_line_edit(text, language, offset, string_literals=True)
    edited = text[: edit.start] + edit.text + text[edit.end :]
    assert edit.start == len(text.rstrip())
    assert extract(edited, language, string_literals=True).is_ignored(offset, offset + 1)


@pytest.mark.parametrize(
    ("format", "source", "expected"),
    [
        ("python", "a = f\"Он одел {b['ключ']!r:>5} и %s\\n\"", "Он одел § и §"),
        ("python", "f('Он одел '\n  f'пальто', 'Зима')", f"{COAT} | Зима"),
        ("python", "a = 'Он одел ' + b + ' зимой'", "Он одел § | § зимой"),
        ("python", 'a = """Он \\u043eдел\nпальто"""', COAT),
        ("javascript", "a = `Он одел ${f('код')} тут` + /код/.source", "Он одел § тут"),
        ("java", 'a = "Он " +\n  "одел \\"пальто\\"";', 'Он одел "пальто"'),
        ("c", '#include "файл"\nf(L"Он одел %d", \'я\');', "Он одел §"),
        ("csharp", 'a = $"Он одел {b}"; c = @"Зима";', "Он одел § | Зима"),
        ("bash", "echo \"Он одел $a тут\" 'Зима'", "Он одел § тут | Зима"),
        ("php", '<?php $a = "Он одел {$b} и $c";', "Он одел § и §"),
        ("ruby", 'a = "Он одел #{b}"; c = %q(Зима); :"код"', "Он одел § | Зима"),
        ("kotlin", 'val a = "Он одел $b и ${c.d}"', "Он одел § и §"),
        ("swift", 'let a = "Он одел \\(f(b)) тут"', "Он одел § тут"),
        ("rust", 'f(r#"Он одел {}"#, "\\u{44f}")', "Он одел § | я"),
        ("go", "a := `Он одел пальто`", COAT),
        ("lua", "a = [[Он одел пальто]]", COAT),
        ("sql", "select 'Он одел пальто' as \"имя\"", COAT),
        ("notebook", notebook(("code", 'print("Он одел\\nпальто")')), COAT),
    ],
)
def test_finds_the_text_of_a_literal(format, source, expected):
    assert wording(source, format) == expected


def python_tree(text):
    return ast.dump(ast.parse(text))


@pytest.mark.parametrize("seed", SEEDS)
@pytest.mark.parametrize(("settings", "slot"), [(None, "⟨code⟩"), (WITH_LITERALS, "⟨shown⟩")])
def test_a_literal_is_never_fixed_automatically(settings, slot, seed):
    constructs = [
        f"a = '{slot}'  # ⟨prose⟩",
        f'f(\n    """{slot}"""\n)',
        f'a = \\\n    r"""{slot}"""',
        'def f():\n    """⟨prose⟩\n\n    >>> f()\n    ⟨code⟩\n\n    ⟨prose⟩\n    """',
        "# assert a == '⟨shown⟩'",
    ]
    check_fixing(Specimen("python", constructs, structure=python_tree, settings=settings), seed)
