"""As `markup_samples`, for notebooks, Org, subtitles, translations and data."""

import json

COAT = "Он одел пальто"


def notebook(*cells, language="python", **options):
    """A cell is its type and its source, and maybe more fields."""
    content = {
        "cells": [
            {"cell_type": kind, "metadata": {}, "source": source.splitlines(True), **dict(*more)}
            for kind, source, *more in cells
        ],
        "metadata": {"kernelspec": {"display_name": "Ядро", "language": language}},
        "nbformat": 4,
    }
    return json.dumps(content, **{"ensure_ascii": False, "indent": 1, **options})


def cues(*texts, seconds=2):
    return "\n\n".join(
        f"{number}\n00:00:{number * seconds:02}.000 --> 00:00:{number * seconds + 1:02}.500\n{text}"
        for number, text in enumerate(texts, 1)
    )


def android(body):
    return f'<?xml version="1.0"?>\n<resources>\n{body}\n</resources>'


def qt(body):
    return (
        f"<!DOCTYPE TS><TS><context><name>Окно</name><message>\n{body}\n</message></context></TS>"
    )


def xliff(body):
    return f"<xliff><file><body><trans-unit id='ключ'>\n{body}\n</trans-unit></body></file></xliff>"


_OUTPUTS = {"outputs": [{"text": ["вывод"], "data": {"source": "вывод", "cell_type": "raw"}}]}
_IN_JAVASCRIPT = {"metadata": {"vscode": {"languageId": "javascript"}}}
_VERSION_3 = {"worksheets": [{"cells": [{"input": [f"# {COAT}"], "cell_type": "code"}]}]}

_MESSAGES = [
    ("Он одел %s, %1$d, %(a)s, %.2f, %@, %1, %L2, %n и %a%", "Он одел §, §, §, §, §, §, §, § и §"),
    ("Он одел {0}, {имя}, {{ имя }}, %{имя}, ${имя}, %<a>d", "Он одел §, §, §, §, §, §"),
    ("Он одел $t(ключ), @:ключ, @.upper:(ключ), :имя, $ИМЯ$", "Он одел §, §, §, §, §"),
    ("Скидка 5% на всё: 100 %, цена 5 $, № 1, #2", "Скидка 5% на всё: 100 %, цена 5 $, № 1, #2"),
    ("Он одел шапк{a} и {n}ый шарф", "Он одел § и § шарф"),
    ("Он <b>одел</b> <0>пальто</0>", COAT),
    ("Он одел <код>, <icon/> и <code>код</code>, если a < b", "Он одел §, § и §, если a < b"),
    ("<p>Зима</p><p>Он одел<br>&пальто</p><!-- тайна -->", f"Зима | {COAT}"),
    ("Он одел [пальто](#якорь) &laquo;", f"{COAT} «"),
    ("нет шагов | {n} шаг", "нет шагов | § шаг"),
    ("Он одел {n, plural, offset:1 =0 {шарф} few {# шарфа}} тут", "Он одел § тут | шарф | § шарфа"),
    ("{a, select, муж {{n, plural, one {Он одел {b}}}} other {Зима}}", "Он одел § | Зима"),
    ("Он одел {0,number,#.##} и {1,choice,0#ноль|1#{1} раз}", "Он одел § и §"),
]

_BY_FORMAT = {
    "notebook": [
        (notebook(("markdown", "# Зима\nОн **одел**\nпальто\n\n\tкод")), f"Зима | {COAT}"),
        (notebook(("code", "# Он одел\n# пальто\na = 'код'", _OUTPUTS), ("raw", "код")), COAT),
        (notebook(("markdown", "```\nкод"), ("markdown", ""), ("markdown", COAT)), COAT),
        (notebook(("markdown", 'Он одел "$\\\\икс$" 😀'), ensure_ascii=True), 'Он одел "§" 😀'),
        (notebook(("markdown", "", {"source": "Он одел\r\nпальто"}), indent=None), COAT),
        (notebook(("code", f"// {COAT}\n'# код'"), language="scala"), COAT),
        (notebook(("code", f"// {COAT}", _IN_JAVASCRIPT), ("code", "# код"), language="?"), COAT),
        (notebook(("code", f"%%sql\n-- {COAT}"), ("code", "%%writefile a\n# код")), COAT),
        (notebook(("code", f"%%time\n# {COAT}")), COAT),
        (json.dumps(_VERSION_3, ensure_ascii=False), COAT),
    ],
    "org": [
        ("Он *одел /пальто/*\n_и_ +шарф+", f"{COAT} и шарф"),
        ("** TODO [#A] Он одел пальто [1/2]  :зима:дом:\nSCHEDULED: <2020-01-01 Ср>", COAT),
        ("#+TITLE: Зима\n#+AUTHOR: Некто\n#+name: имя\n# тайна\nОн одел пальто", f"Зима | {COAT}"),
        ("* Зима\n:PROPERTIES:\n:ID: код\n:END:\n:ИТОГ:\nОн одел пальто\n:END:", f"Зима | {COAT}"),
        (":LOGBOOK:\n- запись\n:END:\nCLOCK: [2020-01-01 Ср]\n%%(код)\n: код\n-----", ""),
        ("#+BEGIN_SRC sh\nкод\n\nкод\n#+END_SRC\n#+begin_quote\nОн одел пальто\n#+end_quote", COAT),
        ("#+begin_export html\nкод\n#+end_export\n#+begin_comment\nтайна\n#+end_comment", ""),
        ("#+BEGIN: clocktable\n| итог |\n#+END:\n\\begin{align*}\nикс\n\\end{align*}", ""),
        ("#+RESULTS:\n| вывод |\n- вывод\n\nОн одел пальто\n#+begin_src\nкод\n\nкод", COAT),
        ("- [X] Он одел\n  пальто\n  1) [@3] шарф\n+ снег :: идёт", f"{COAT} | шарф | снег | идёт"),
        (
            "| Кто | Что |\n|--+--|\n| Он одел | пальто |\n#+TBLFM: код",
            "Кто | Что | Он одел | пальто",
        ),
        ("Он одел[fn:1] пальто[fn::Зимой [да]]\n\n[fn:1] Снег", f"{COAT} | Зимой [да] | Снег"),
        ("Он [[*Зима][*одел*]] [[цель]], <<цель>>, file:путь, <id:а б>", "Он одел §, §, §, §"),
        ("Он одел =код\nкод=, ~код~, src_c[:a]{код}, call_f(код)", "Он одел §, §, §, §"),
        ("Он одел $икс$, \\(икс\\), \\alpha, {{{м(код)}}}, [cite:@а]", "Он одел §, §, §, §, §"),
        ("Он\\nbsp{}одел \\\\\n@@html:<а>@@пальто <2020-01-01 Ср>", f"{COAT} §"),
        ("Цена $5 или $6, 2 * 3 = 6, и/или x_{инд}", "Цена $5 или $6, 2 * 3 = 6, и/или x§"),
    ],
    "srt": [
        (cues("Он одел\nпальто"), COAT),
        (cues("<i>Он</i>", "{\\an8}<font color='а'>одел</font>", "пальто"), COAT),
        (cues("Он одел пальто.", "Пошёл снег."), f"{COAT}. | Пошёл снег."),
        (cues("Он одел...", "<i>...пальто</i>"), COAT),
        (cues("Он одел и т.д.", "и вышел"), "Он одел и т.д. и вышел"),
        (cues("[ветер]", "Он одел\n- пальто"), "[ветер] | Он одел | - пальто"),
        (cues("Он одел", "пальто", seconds=20), "Он одел | пальто"),
        (cues("Он одел\n\n2", "пальто").replace("\n\n2\n00", "\n2\n00"), "Он одел 2 пальто"),
    ],
    "vtt": [
        ("WEBVTT Зима\n\nNOTE тайна\nтайна\n\nSTYLE\nкод\n\n" + cues("Он одел", "пальто"), COAT),
        ("имя\n00:01.000 --> 00:02.000 line:0\n<v Иван>Он <00:01.500><c.а>одел</c> пальто", COAT),
        (cues("<v Иван>Он одел", "<v Пётр>пальто"), "Он одел | пальто"),
        (cues("&lrm;Он одел <ruby>пальто<rt>чтение</rt></ruby> &amp;"), f"{COAT} &"),
        (cues("он\nодел", "одел\nпальто"), "он одел | одел пальто"),
    ],
    "json": [
        ('{"ключ": ["Он одел пальто", 1, {"@ключ" : "Зима"}]}', f"{COAT} | Зима"),
        ('// "тайна"\n{"а": /* "тайна" */ "Он одел пальто",}', COAT),
        ('{"а": "Зима\n"ключ": "Он одел пальто" "ключ"', f"Зима | {COAT}"),
    ],
    "json-translations": [
        ('{"а": "Готово.\\nОн одел\\nпальто\\n\\nзимой"}', f"Готово. | {COAT} | зимой"),
        ('{"а": "\\u041e\\u043d \\"\\ud83d\\ude00\\"\\t\\/ \\\\ \\ud83d"}', 'Он "😀" / \\ §'),
        ('{"а": "Он одел пальто", "@а": {"description": "тайна"}}', COAT),
        *((json.dumps({"а": text}, ensure_ascii=False), prose) for text, prose in _MESSAGES),
    ],
    "yaml": [
        ("# Он **одел**\n# пальто\nключ: снег # Зима", f"{COAT} | снег | Зима"),
        ("а: {{ .Код }}\n{{- if б }}\nв: г: д\nключ: Он одел пальто", f"г | {COAT}"),
    ],
    "yaml-translations": [
        ("ru:\n  ключ: Он одел\n    пальто\n\n    зимой", f"{COAT} | зимой"),
        ("- 'Он одел ''а'': # б'\n- \"Он\\x20одел па\\\n  льто\"", f"Он одел 'а': # б | {COAT}"),
        ("а: |2- # Зима\n  Он одел\n  пальто\nб: >\n  Снег\n  Идёт", f"Зима | {COAT} | Снег Идёт"),
        ('"ключ": &a !!str Он одел пальто\nб: *a\n? [ключ, ключ]\n: снег', f"{COAT} | снег"),
        ("%YAML 1.2\n---\n{ключ, а: [😀, Он одел пальто]}\n...\n---\nЗима", f"{COAT} | Зима"),
    ],
    "properties": [("# тайна\n! тайна\\\nключ=Он одел пальто", COAT)],
    "properties-translations": [
        ("а : Зима\n  б Снег\nключ\\ \\=ключ:Он одел пальто\nключ", f"Зима | Снег | {COAT}"),
        ("клю\\\n  ч = Он одел \\\n   паль\\\n  то\nб=\\\n  !Зима", f"{COAT} | !Зима"),
        ("а=\\u041E\\u043D одел\\: {0}\\\\\nключ=Зима", "Он одел: §\\ | Зима"),
    ],
    "fluent": [
        (
            "# тайна\na = Он одел\n    пальто\n    .title = Зима\n-b =\n  Снег",
            f"{COAT} | Зима | Снег",
        ),
        ('a = Он одел { $x }, { -b(c: "код}") } и\n{ { "код" } }', "Он одел §, § и §"),
        (
            "a = Он { $n ->\n  [one] одел\n *[few] шёл\n    { $n }\n } там",
            "Он § там | одел | шёл §",
        ),
        ("a = { $a ->\n *[b] { $c ->\n  *[d] Он одел пальто\n }\n}\nмусор", COAT),
        ("a = { $b\nc = Он одел пальто\n\n  зимой", f"{COAT} | зимой"),
    ],
    "android": [
        (android("<!-- тайна -->\n<string name='а>б'>Он <b>одел</b>\n  пальто</string>"), COAT),
        (
            android('<string>"Он одел \\"\\u0430\\" &amp; &#1073; &c;"</string>'),
            'Он одел "а" & б §',
        ),
        (android("<string>Он одел <xliff:g id='а'>код</xliff:g></string>"), "Он одел §"),
        (android("<string><![CDATA[<p>Он <i>одел</i>]]> &lt;u>пальто&lt;/u></string>"), COAT),
        (android("<plurals><item>%d шаг</item><item>%d шага</item></plurals>"), "§ шаг | § шага"),
        (android("<style><item>код</item></style><string/><color>код</color>"), ""),
        ('<!DOCTYPE r [<!ENTITY a "код">]><resources><array><item>Зима', "Зима"),
    ],
    "qt": [
        (qt("<source>Код</source><translation>Он одел &amp;пальто</translation>"), COAT),
        (
            qt('<translation type="unfinished">Он одел <byte value="x9"/></translation>'),
            "Он одел §",
        ),
        (qt("<translation><numerusform>%n шаг</numerusform><numerusform>шага"), "§ шаг | шага"),
        (qt('<comment>тайна</comment><translation type="vanished">старое</translation>'), ""),
    ],
    "xliff": [
        (xliff("<source>Код</source><target>Он <g>одел</g> пальто</target><note>а</note>"), COAT),
        (xliff("<target>Он <bpt>код</bpt>одел<ept>код</ept> <x/>, <ph>код</ph>"), "Он одел §, §"),
        (xliff("<target><pc>Он</pc> <sc/>одел <mrk translate='no'>код</mrk>"), "Он одел §"),
        (xliff("<alt-trans><target>старое</target></alt-trans>"), ""),
    ],
    "xml": [
        ("<a б='код'><p>Он <emphasis>одел</emphasis> пальто</p>Зима</a>", f"{COAT} | Зима"),
        ("<?pi код?><para>Он одел <literal>код</literal></para>", "Он одел §"),
    ],
}

RESOURCE_SAMPLES = [(name, *case) for name, cases in _BY_FORMAT.items() for case in cases]
