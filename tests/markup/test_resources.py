"""Fixes and inline comments in notebooks, Org, subtitles, translations and data."""

import json
from xml.etree.ElementTree import canonicalize

import pytest
import yaml

from fix_property import SEEDS, Specimen, check_fixing
from markup_samples import wording
from paronym.checker import Checker
from paronym.errors import DocumentError
from paronym.markup.registry import cell_position, extract, ignore_line_edit
from resource_samples import COAT, RESOURCE_SAMPLES, android, cues, notebook, qt, xliff

ERROR = "Счёт нужно оплатить в течении месяца."


def parsed_json(text):
    return repr(json.loads(text))


def parsed_yaml(text):
    return repr(list(yaml.safe_load_all(text)))


def cell(kind, *lines, more=""):
    source = json.dumps(lines, ensure_ascii=False, indent=1)
    return f'{{"cell_type": "{kind}", "source": {source}{more}}}'


def cue(text):
    return f"1\n00:00:01.000 --> 00:00:02.000\n{text}"


def xml(format, root, constructs):
    return Specimen(format, constructs, "\n", f"<{root}>", f"</{root}>", canonicalize)


SPECIMENS = [
    Specimen(
        "notebook",
        [
            cell("markdown", "⟨prose⟩\n", "```\n", "⟨code⟩\n", "```"),
            cell("code", "# ⟨prose⟩\n", 'a = "⟨code⟩"', more=', "outputs": [{"text": ["⟨code⟩"]}]'),
            cell("markdown", "# ⟨shown⟩\n", "[⟨key⟩]\n\n", "[⟨code⟩]: a.html"),
            cell("raw", "⟨code⟩", more=', "metadata": {"source": "⟨code⟩"}'),
        ],
        ",\n",
        '{"cells": [',
        '], "nbformat": 4}',
        parsed_json,
    ),
    Specimen(
        "org",
        [
            "* ⟨shown⟩\n:PROPERTIES:\n:NOTE: ⟨code⟩\n:END:\n⟨prose⟩",
            "- [ ] *⟨prose⟩*\n- =⟨code⟩=\n- [[⟨code⟩][⟨prose⟩]]\n- [[⟨code⟩]]",
            "#+begin_src sh\n⟨code⟩\n\n⟨code⟩\n#+end_src\n\n#+RESULTS:\n⟨code⟩",
            "#+begin_quote\n⟨prose⟩\n#+end_quote\n: ⟨code⟩\n# ⟨code⟩",
            "| ⟨prose⟩ | ~⟨code⟩~ |",
        ],
    ),
    Specimen("org", ["<<<⟨code⟩>>>\n\n⟨shown⟩"]),
    Specimen("srt", [cue("⟨prose⟩"), cue("<font face='⟨code⟩'>⟨prose⟩</font>")]),
    Specimen(
        "vtt",
        [cue("<v ⟨code⟩>⟨prose⟩"), "NOTE ⟨code⟩", cue("⟨prose⟩").replace("1", "⟨code⟩", 1)],
        head="WEBVTT\n\n",
    ),
    Specimen("json", ['{"⟨code⟩": "⟨shown⟩"}', '["⟨shown⟩"]'], ",\n", "[", "]", parsed_json),
    Specimen(
        "json-translations",
        [
            '"a": {"⟨code⟩": "\\"Готово\\".\\n⟨prose⟩"}',
            '"b": ["<a title=\\"⟨code⟩\\">⟨prose⟩</a>", "{{⟨code⟩}}", "<code>⟨code⟩</code>"]',
            '"c": "{n, plural, one {⟨prose⟩} other {да. ⟨shown⟩}}", "@c": {"note": "⟨code⟩"}',
        ],
        ",\n",
        "{",
        "}",
        parsed_json,
    ),
    Specimen("yaml", ["⟨code⟩: ⟨shown⟩", "# ⟨prose⟩\na: |\n  # ⟨shown⟩"], "\n---\n"),
    Specimen(
        "yaml-translations",
        [
            "⟨code⟩: ⟨prose⟩",
            "- '⟨prose⟩'\n- \"⟨prose⟩\"",
            "a: >-\n  ⟨prose⟩\nb: {⟨code⟩: [⟨prose⟩]}",
        ],
        "\n---\n",
        structure=parsed_yaml,
    ),
    Specimen("yaml-translations", ["a: ⟨shown⟩", "b: @\nc: ⟨shown⟩"]),
    Specimen("properties", ["a=⟨shown⟩", "# ⟨code⟩"]),
    Specimen("properties-translations", ["a = ⟨prose⟩", "! ⟨code⟩", "b:Готово. \\\n  ⟨prose⟩"]),
    Specimen(
        "fluent",
        [
            "# ⟨code⟩\na = ⟨prose⟩\n  .title = ⟨prose⟩",
            'b = { F(c: "⟨code⟩") ->\n  [one] ⟨prose⟩\n *[other] да. ⟨shown⟩\n}',
        ],
    ),
    xml(
        "android",
        "resources",
        [
            '<string name="⟨code⟩">"⟨prose⟩"</string><!-- ⟨code⟩ -->',
            '<string translatable="false">⟨shown⟩</string>',
            "<string-array><item><![CDATA[<b>⟨prose⟩</b>]]></item></string-array>",
        ],
    ),
    xml("qt", "TS", ["<source>⟨code⟩</source>", "<translation>&lt;p&gt;⟨prose⟩</translation>"]),
    xml(
        "xliff",
        "xliff",
        [
            "<unit id='⟨code⟩'><source>⟨code⟩</source><target>⟨prose⟩</target></unit>",
            "<unit translate='no'><target>⟨shown⟩</target></unit>",
            "<target><ph>⟨code⟩</ph></target>",
        ],
    ),
    xml("xml", "a", ["<b c='⟨code⟩'>⟨shown⟩</b>", "<code>⟨code⟩</code>"]),
]


@pytest.mark.parametrize("seed", SEEDS)
@pytest.mark.parametrize("specimen", SPECIMENS, ids=lambda specimen: specimen.format)
def test_only_prose_is_fixed(specimen, seed):
    check_fixing(specimen, seed)


def escaped(notation):
    return "".join(it if it.isascii() else notation.format(ord(it)) for it in ERROR)


@pytest.mark.parametrize(
    ("format", "text"),
    [
        ("json-translations", json.dumps({"a": ERROR})),
        ("notebook", notebook(("markdown", ERROR), ensure_ascii=True).replace("Ядро", "")),
        ("properties-translations", "a=" + escaped("\\u{:04X}")),
        ("yaml-translations", 'a: "' + escaped("\\U{:08x}") + '"'),
        ("android", android("<string>" + escaped("\\u{:04x}") + "</string>")),
        ("qt", qt("<translation>" + escaped("&#x{:x};") + "</translation>")),
        ("xliff", xliff("<target>" + escaped("&#{};") + "</target>")),
    ],
)
def test_an_error_in_escaped_text_is_reported_with_no_fix(format, text):
    (finding,) = Checker().check(text, format)
    assert "течение" in finding.message
    assert not finding.replacements


def test_a_sentence_across_cues_is_fixed_in_place():
    text = cues("Счёт нужно оплатить в течении", "месяца.")
    (finding,) = Checker().check(text, "srt")
    assert (finding.text, finding.replacements[0].text) == ("течении", "течение")


@pytest.mark.parametrize(
    ("format", "text"),
    [
        ("srt", cues("так", "же")),
        ("vtt", cues("так\nже")),
        ("notebook", notebook(("markdown", "так\nже"))),
        ("yaml", "a: |\n  так\n  же"),
        ("fluent", "a = так\n  же"),
    ],
)
def test_no_fix_joins_two_lines(format, text):
    (block,) = extract(text, format).blocks
    assert block.text == "так же"
    assert not block.is_verbatim(0, 6)


@pytest.mark.parametrize("style", [None, "'", '"', "|", ">"])
@pytest.mark.parametrize("is_flow", [False, True])
@pytest.mark.parametrize("allow_unicode", [False, True])
def test_yaml_values_are_those_that_were_written(style, is_flow, allow_unicode):
    values = ["он одел: 'пальто', \"шарф\" # и вышел из дому", "- да", "зима 😀 [снег]"]
    text = yaml.dump(
        {"ключ": [{"другой ключ": value} for value in values]},
        default_style=style,
        default_flow_style=is_flow,
        allow_unicode=allow_unicode,
        width=20,
    )
    assert list(extract(text, "yaml").texts) == values


def test_an_escaped_space_does_not_continue_a_property():
    assert wording("а=Имя:\\ \nключ=Зима\n", "properties") == "Имя: | Зима"


@pytest.mark.parametrize("ensure_ascii", [False, True])
def test_a_place_in_a_notebook_is_a_cell_a_line_and_a_column(ensure_ascii):
    cells = ("code", ""), ("raw", "a"), ("markdown", f'Зима\n\n"😀" {ERROR}')
    text = notebook(*cells, ensure_ascii=ensure_ascii).replace("\n", "\r\n")
    (finding,) = Checker().check(text, "notebook")
    assert cell_position(text, "notebook", finding.start) == (3, 3, 5 + ERROR.index("течении"))
    assert cell_position(text, "notebook", 0) is None
    assert cell_position(text, "json", finding.start) is None


@pytest.mark.parametrize("indent", [1, None])
def test_a_comment_in_a_cell_speaks_of_the_lines_of_that_cell(indent):
    text = notebook(
        ("markdown", "<!-- paronym: ignore -->\nраз\nдва\n\nтри"),
        ("code", "# paronym: ignore-next-line\n\n# пять\n# шесть\n# paronym: ignore"),
        ("markdown", "семь"),
        indent=indent,
    )
    prose = extract(text, "notebook")
    words = ["раз", "два", "три", "пять", "шесть", "семь"]
    silenced = [it for it in words if prose.is_ignored(text.index(it), text.index(it) + 1)]
    assert silenced == ["раз", "два", "пять"]


@pytest.mark.parametrize(
    ("format", "text", "parse"),
    [
        ("notebook", notebook(("markdown", f"{COAT}\nЗима")), json.loads),
        ("notebook", notebook(("code", f"a = 1  # {COAT}")), json.loads),
        ("org", f"Зима,\n*{COAT}*\nи вышел", str),
        ("org", f"* {COAT}", str),
        ("org", f"| {COAT} | да |", str),
        ("vtt", "WEBVTT\n\n" + cues("Зима,", COAT), str),
        ("yaml", f"a:\n  b: {COAT}", yaml.safe_load),
        ("yaml", f"# {COAT}", yaml.safe_load),
        ("properties", f"a={COAT}", str),
        ("fluent", f"a = {COAT}", str),
        ("android", android(f"<string>{COAT}</string>"), canonicalize),
        ("qt", qt(f"<translation>{COAT}\nи вышел</translation>"), canonicalize),
    ],
)
def test_the_inserted_comment_silences_the_line_and_keeps_the_file_valid(format, text, parse):
    edit = ignore_line_edit(text, format, text.index("одел"))
    edited = text[: edit.start] + edit.text + text[edit.end :]
    assert extract(edited, format).is_ignored(edited.index("одел"), edited.index("одел") + 1)
    parse(edited)


@pytest.mark.parametrize(
    ("format", "text"),
    [
        ("json", f'{{"a": "{COAT}"}}'),
        ("srt", cues(COAT)),
        ("yaml", f"a: |\n  Зима\n  {COAT}"),
        ("properties", f"a=Зима, \\\n  {COAT}"),
        ("fluent", f"a =\n  {COAT}"),
    ],
)
def test_no_comment_is_offered_where_none_can_stand(format, text):
    assert ignore_line_edit(text, format, text.index("одел")) is None


@pytest.mark.parametrize(("format", "source"), [case[:2] for case in RESOURCE_SAMPLES])
def test_a_half_typed_file_is_read(format, source):
    for end in range(0, len(source), 3):
        for block in extract(source[:end], format).blocks:
            assert block.span(0, len(block.text))[1] <= end


@pytest.mark.parametrize(
    ("format", "head", "opening"),
    [
        ("json", "", "["),
        ("json", '"', "{a, select, b {"),
        ("yaml", "", "- "),
        ("fluent", "a = ", "{ $a ->\n *[b] "),
        ("xml", "", "<a>"),
    ],
)
def test_nesting_is_limited(format, head, opening):
    extract(head + opening * 30 + "текст", format)
    with pytest.raises(DocumentError, match="nested deeper"):
        extract(head + opening * 1000 + "текст", format)
