import codecs
import random

import pytest

from paronym.errors import DocumentError
from paronym.text.decoding import decode, glimpse, is_binary
from paronym.text.limits import MOST_CHARACTERS

ENCODINGS = ["utf-8", "utf-8-sig", "utf-16", "utf-16-le", "utf-16-be", "utf-32"]
ENCODINGS += ["cp1251", "koi8-r", "cp866"]
TEXTS = [
    "Он одел пальто.",
    "ОН ОДЕЛ ПАЛЬТО",
    "ещё в течении года\r\nи потом\rтоже\n",
    "x = 1\n" * 3000 + "# Это последняя строка\n",
]


@pytest.mark.parametrize("encoding", ENCODINGS)
@pytest.mark.parametrize("text", TEXTS, ids=range(len(TEXTS)))
def test_reads_and_writes_back_the_same_bytes(text, encoding):
    data = text.encode(encoding)
    assert not is_binary(data)
    for decoded in (decode(data), decode(data, encoding)):
        assert decoded.text == text
        assert decoded.encode(text) == data


def test_a_frame_does_not_hide_the_code_page():
    text = "╔══════════════╗\n║ Главное меню ║\n╚══════════════╝"
    assert decode(text.encode("cp866")).text == text


def test_an_empty_file_is_text():
    assert decode(b"").text == ""
    assert not is_binary(b"")


@pytest.mark.parametrize("data", [b"\xe0", "Un café, déjà servi".encode("cp1252")])
def test_doubt_names_the_flag(data):
    with pytest.raises(DocumentError, match="--encoding"):
        decode(data)
    assert decode(data, "cp1252").encode(data.decode("cp1252")) == data


@pytest.mark.parametrize(
    "data",
    [
        "Он одел пальто".encode()[:-1],
        "Он одел ".encode() + "пальто".encode("cp1251"),
        codecs.BOM_UTF8 + "пальто".encode("cp1251"),
        "пальто".encode("utf-16")[:-1],
    ],
)
def test_damage_is_not_taken_for_a_code_page(data):
    with pytest.raises(DocumentError, match=r"at byte \d+"):
        decode(data)


def test_a_mark_outranks_the_named_encoding():
    assert decode("пальто".encode("utf-8-sig"), "cp1251").text == "пальто"


@pytest.mark.parametrize("name", ["klingon", "hex", ""])
def test_an_unknown_encoding(name):
    with pytest.raises(DocumentError, match="not a known encoding"):
        decode(b"text", name)


def test_a_character_that_the_code_page_lacks():
    with pytest.raises(DocumentError, match="cannot be written in koi8-r"):
        decode("Он одел пальто".encode("koi8-r")).encode("—")


def test_a_huge_file_is_refused_unread():
    with pytest.raises(DocumentError, match="limit"):
        decode(bytes(4 * (MOST_CHARACTERS + 1)))


@pytest.mark.parametrize(
    "data",
    [bytes(100), b"\x89PNG\r\n\x1a\n\0\0\0\rIHDR", random.Random(0).randbytes(500)],
    ids="abc",
)
def test_binary_files(data):
    assert is_binary(data)


@pytest.mark.parametrize(
    ("text", "encoding"),
    [
        ("Copyright © Jörg Müller", "latin-1"),
        ("Il a dit\xa0«\xa0déjà\xa0»\xa0— à côté… été", "cp1252"),
        ("••• Informação: ações ••• §§ 3–4", "cp1252"),
        ("Příliš žluťoučký kůň se šíří dál", "cp1250"),
        ("Größe über ──────── Maß", "cp850"),
    ],
)
def test_a_western_text_is_no_error_to_one_who_wants_only_russian(text, encoding):
    data = text.encode(encoding)
    decoded = decode(data, only_russian=True)
    assert (decoded.encoding, decoded.encode(decoded.text)) == ("latin-1", data)


@pytest.mark.parametrize(
    "data",
    [
        "Счёт нужно оплатить в течении месяца.".encode("iso8859-5"),
        "Моя статья называется «Новая Россия». Вторая Книга.".encode("mac-cyrillic"),
        "Jörg Müller, café\n".encode("latin-1") * 200 + "Он одел новое пальто.".encode("cp1251"),
        *("Счёт нужно оплатить за месяц.".encode(it) for it in ("gbk", "cp932", "cp949")),
    ],
    ids=["iso", "mac", "mixed", "gbk", "cp932", "cp949"],
)
def test_russian_in_a_doubtful_code_page_does_not_pass_for_western(data):
    with pytest.raises(DocumentError, match="--encoding"):
        decode(data, only_russian=True)


@pytest.mark.parametrize("encoding", ENCODINGS)
def test_a_glimpse_may_end_inside_a_character(encoding):
    assert glimpse("Он одел пальто".encode(encoding)[:-1]).startswith("Он одел пальт")
