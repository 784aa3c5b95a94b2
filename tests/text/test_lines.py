from paronym.text.lines import LineIndex

TEXT = "а\r\nб\f\x85\u2028😀\rв\n"


def test_only_three_things_end_a_line():
    lines = LineIndex(TEXT)
    assert [lines.line(number) for number in range(len(lines))] == ["а", "б\f\x85\u2028😀", "в", ""]


def test_positions_and_offsets_agree():
    lines = LineIndex(TEXT)
    for character, position in {"а": (0, 0), "😀": (1, 4), "в": (2, 0)}.items():
        assert lines.position(TEXT.index(character)) == position
        assert lines.offset(*position) == TEXT.index(character)


def test_what_is_out_of_range_is_clamped():
    lines = LineIndex(TEXT)
    assert lines.offset(0, 99) == 1
    assert lines.offset(99, 0) == len(TEXT)
    assert lines.position(99) == (3, 0)
    assert lines.line(99) == ""
    assert LineIndex("").position(0) == (0, 0)


def test_a_negative_column_is_the_start_of_its_line():
    assert LineIndex("ab\ncd").offset(1, -2) == 3
