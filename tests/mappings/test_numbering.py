import re

import pytest

from mappings.numbering import METHODS, WP6_METHODS, format_number, parse_number

from .specification import passage

COUNTING_METHODS = sorted(set(METHODS) - {"none", "bullet"})


def test_every_specified_method_is_mapped() -> None:
    table = passage("PrefixPkt33-64.txt", "0 = Arabic numbers", "If the numbering method")
    specified = {int(code, 0) for code in re.findall(r"(?m)^ *(\w+) = (?!available)", table)}
    assert specified == set(WP6_METHODS)


def test_every_counting_method_has_one_byte() -> None:
    assert sorted(WP6_METHODS.values()) == COUNTING_METHODS


@pytest.mark.parametrize(
    ("value", "method", "label"),
    [
        (26, "lower-letter", "z"),
        (28, "upper-letter", "BB"),
        (1994, "upper-roman", "MCMXCIV"),
        (0, "lower-roman", "0"),
        (7, "decimal-zero", "07"),
        (3, "character-string", "***"),
        (1121, "cardinal-text", "one thousand one hundred twenty-one"),
        (12, "ordinal-text", "twelfth"),
        (40, "ordinal-text", "fortieth"),
        (12, "fullwidth-decimal", "１２"),
        (4, "fullwidth-lower-roman", "ｉｖ"),
        (10, "kanji-digital", "一〇"),
        (3, "kanji-digital-zero", "〇三"),
        (2110, "kanji-counting", "二千百十"),
        (46, "halfwidth-aiueo", "ﾝ"),
        (48, "fullwidth-iroha", "ン"),
        (5, "none", ""),
        (5, "no-such-method", "5"),
    ],
)
def test_labels(value: int, method: str, label: str) -> None:
    assert format_number(value, method) == label


@pytest.mark.parametrize("method", COUNTING_METHODS)
def test_parsing_inverts_formatting(method: str) -> None:
    for value in (*range(-3, 1600), 9999, 10_000, 65_535):
        assert parse_number(format_number(value, method), method) == value


@pytest.mark.parametrize("method", METHODS)
def test_labels_are_short_for_any_value(method: str) -> None:
    assert all(len(format_number(value, method)) < 50 for value in (780, 8888, 2**31, 10**5000, -(10**5000)))


@pytest.mark.parametrize(
    ("text", "method"),
    [("", "decimal"), ("²", "decimal"), ("9" * 5000, "decimal"), ("ab", "lower-letter"), ("iiii", "lower-roman")],
    ids=["empty", "superscript", "huge", "mixed letters", "malformed roman"],
)
def test_other_text_has_no_value(text: str, method: str) -> None:
    assert parse_number(text, method) is None


def test_note_marks_double_once_they_run_out() -> None:
    assert [format_number(value, "character-string", "*†") for value in range(1, 5)] == ["*", "†", "**", "††"]
    assert parse_number("††", "character-string", "*†") == 4
