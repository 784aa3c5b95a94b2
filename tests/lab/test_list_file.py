import bz2
import gzip

import pytest

from paronym.errors import ParonymError
from paronym.lab.list_file import parse_list

PLAIN = "кошка\t1200\nмошка\t3.5\n"


@pytest.mark.parametrize(
    "data",
    [
        PLAIN.encode(),
        PLAIN.encode("utf-8-sig"),
        f"```\n# Выгрузка за 2020 год\n{PLAIN}```".encode(),
        PLAIN.encode("utf-16"),
        PLAIN.encode("cp1251"),
        gzip.compress(PLAIN.encode()),
        bz2.compress(PLAIN.encode()),
        PLAIN.replace("\n", "\r").encode(),
        "\n кошка \t1 200\r\n\t\r\nмошка\t3,5\r\n\x1a".encode(),
        'Мой словарь\n"слово"\t"частота"\n"кошка"\t"1200"\n"мошка"\t"3.5"'.encode(),
        "кошка\tсущ.\t1.2e3\t7\nмошка\tсущ.\t3.5\t8\n".encode(),
    ],
)
def test_one_list_saved_in_many_ways(data):
    assert list(parse_list(data).entries.values()) == [("кошка", 1200), ("мошка", 3.5)]


def test_a_column_of_marks_is_no_frequency():
    entries = parse_list("кот\tмо\nпо мере\t\nкит\t2\n".encode()).entries
    assert list(entries.values()) == [("кот", None), ("по мере", None), ("кит", None)]


@pytest.mark.parametrize(
    ("data", "message"),
    [
        ("кот,12\nкит,3\n".encode(), "line 1: .* tabs"),
        ("кот;сущ\nкит;сущ\n".encode(), "tabs"),
        ("кот 12\nкит 3\n".encode(), "tabs"),
        ("12 кот\n3 кит\n".encode(), "tabs"),
        ("кот\t1\nкит\tмного\nкод\t2\n".encode(), "line 2: 'много'"),
        ("кот\t1\nкит\t-2\n".encode(), "line 2: '-2'"),
        ("кот\t1,200\nкит\t2\n".encode(), "line 1: '1,200'"),
        ("кот\t1\n\t2\n".encode(), "line 2: the first column is empty"),
        ("кот\t1.200\nкит\t2,5\n".encode(), "line 1: '1.200'"),
        ("1\tкот\n2\tкит\n".encode(), "line 1: the first column has numbers"),
        (("слово " * 30).encode(), "one on each line"),
        (gzip.compress(PLAIN.encode())[:-9], "damaged"),
        (b"PK\x03\x04\x00\x00\x08\x01\x02", "not a text file"),
    ],
)
def test_an_unclear_list_is_refused(data, message):
    with pytest.raises(ParonymError, match=message):
        parse_list(data)


def test_a_title_and_a_total_are_pointed_out():
    title, total = parse_list("Отчёт\nкот\t5\nкит\t1\nкод\t2\nИтого\t8\n".encode()).doubts()
    assert title.startswith("line 1: no frequency")
    assert total.startswith("line 5:")
    assert not list(parse_list(PLAIN.encode()).doubts())


def test_removing_words_changes_nothing_else():
    text = "слово\tчастота\r\nКошка\t9\tж\r\n\r\nмошка\t1\r\nёж\t2"
    pruned = parse_list(text.encode("utf-16")).without(lambda word: word in ("мошка", "слово"))
    assert pruned == text.replace("мошка\t1\r\n", "").encode("utf-16")
