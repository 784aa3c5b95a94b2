import subprocess
import sys

import pytest

from paronym.markup.cyrillic import has_cyrillic
from paronym.markup.registry import format_of, is_generated, unreadable_kind
from resource_samples import android, cues, notebook, qt, xliff


@pytest.mark.parametrize(
    ("path", "expected"),
    [
        ("ru.json", "json-translations"),
        ("src/locales/ru/common.json", "json-translations"),
        ("app\\_locales\\ru\\messages.json", "json-translations"),
        ("package.nls.ru.json", "json-translations"),
        ("app_ru.arb", "json-translations"),
        ("messages.ru_RU.yaml", "yaml-translations"),
        ("app_ru.properties", "properties-translations"),
        ("cities_ru.json", "json"),
        ("tests/fixtures/ru.json", "json"),
        ("/lang/a/b/c/data.json", "json"),
        ("config.yml", "yaml"),
        ("gradle.properties", "properties"),
        ("res/values-ru/errors.xml", "android"),
        ("strings.xml", "android"),
        ("pom.xml", None),
        ("a.xlf", "xliff"),
    ],
)
def test_by_name_and_place(path, expected):
    assert format_of(path) == expected


@pytest.mark.parametrize(
    ("path", "language_id", "text", "expected"),
    [
        ("a.ts", None, qt(""), "qt"),
        ("a.ts", "typescript", '\ufeff<?xml version="1.0"?>\n<!-- а -->\n<TS version="2">', "qt"),
        ("a.ts", None, "<TS>a;\nlet b = 1", "typescript"),
        ("a.xml", "xml", android(""), "android"),
        ("a.xml", None, xliff(""), "xliff"),
        ("a.xml", None, "<a>", "xml"),
        ("a.xlf", "xml", "", "xliff"),
        ("values/a.xml", None, "<?xml version='1.0'?><menu/>", "xml"),
        ("a.fb2", None, "<?xml version='1.0'?><FictionBook>", "xml"),
        ("devise.yml", None, "# а\r\n---\r\nru:\r\n  a: б", "yaml-translations"),
        ("ru.json", None, '["а"]', "json"),
        ("a.arb", "json", "{}", "json-translations"),
        ("a.ipynb", "json", "{", "notebook"),
        ("a.json", None, notebook(), "notebook"),
        ("a.md", None, notebook(), "notebook"),
        ("a.ini", "properties", "[а]\nб=в", None),
        ("a.md", None, "#+TITLE: а", "markdown"),
        ("a.ftl", None, "a = б", "fluent"),
    ],
)
def test_the_content_corrects_the_name(path, language_id, text, expected):
    assert format_of(path, language_id, text) == expected


@pytest.mark.parametrize(
    ("text", "expected"),
    [
        (notebook(), "notebook"),
        ('{"а": "б"}\n{"а": "в"}\n', "json"),
        ('["а", "б"]', "json"),
        ("* Зима\n#+BEGIN_SRC sh\n", "org"),
        ("# -*- mode: org -*-\n", "org"),
        ("<а><б/></а>", "xml"),
        ("<!DOCTYPE html>\n<html>", "html"),
        (cues("а"), "srt"),
        ("WEBVTT\n", "vtt"),
        ("% а\n\\documentclass{book}", "latex"),
        ('msgid "a"\nmsgstr "б"', "po"),
        ("#!/usr/bin/env python3\n", "python"),
        ("#!/bin/sh -e\n", "bash"),
        ("", None),
        ("[1] Книга [2]", None),
        ('"Да", сказал он [смеясь]', None),
        ('["Правда", 1990] писала', None),
        ("<...> и так далее", None),
        ("<b>Зима</b> пришла", None),
        ("* раз\n* два", None),
    ],
)
def test_a_misnamed_file_is_not_plain_text(text, expected):
    assert format_of("a.bak", text=text) == expected
    assert format_of("a.txt", "plaintext", text) == (expected or "text")


@pytest.mark.parametrize(
    ("path", "text", "kind"),
    [
        ("a.RTF", "", "RTF"),
        ("a.txt", "{\\rtf1\\ansi а}", "RTF"),
        ("a.md", "%PDF-1.7", "PDF"),
        ("a.ftl", "<#if a>б</#if>", "FreeMarker"),
    ],
)
def test_what_cannot_be_read_is_named(path, text, kind):
    assert unreadable_kind(path, text) == kind
    assert format_of(path, text=text) is None


def test_a_text_about_rtf_is_readable():
    assert unreadable_kind("rtf.txt", "Файл начинается с {\\rtf1") is None


def test_generated_files():
    generated = "package-lock.json pnpm-lock.yaml a/Cargo.lock a.min.js main.3f2a9c1b.js a_pb2.py"
    written = "lock.json clock.json admin.js a.js deadbeef.js bundle.md generated.py a-defaced.css"
    assert all(map(is_generated, generated.split()))
    assert not any(map(is_generated, written.split()))


@pytest.mark.parametrize("text", ["я", "\\u044F", "\\u{44f}", "&#1103;", "&#x44f;", "&yacy;"])
def test_cyrillic_is_seen_in_any_notation(text):
    assert has_cyrillic(f"a {text}")


def test_a_file_with_no_cyrillic_loads_no_parser():
    script = (
        "import sys; from paronym.markup.registry import FORMATS, extract;"
        "[extract('caf\\xe9 \\\\u00e9 &#233;', format) for format in FORMATS];"
        "sys.exit(any(name.startswith('paronym.markup.formats') for name in sys.modules))"
    )
    assert subprocess.run([sys.executable, "-c", script], check=False).returncode == 0
