"""Postfix formulas, math columns and 5.1's merge codes."""

from tests.support.wp5.stream import function, words

TIMES, SUBTOTAL = b"\x03", b"\x06"
A_TIMES_B = b"\x81\x82\x03"
THIRD_IS_CALCULATED = b"\x22\x22\x82".ljust(24, b"\x22")


def near(up, right):
    return b"\xa6" + words(up, right)


def math_columns(kinds, *formulas):
    slots = b"".join(formula.ljust(20, b"\0") for formula in formulas).ljust(80, b"\0")
    return [function(0xD200, bytes(104), kinds, slots), b"\xa7"]


def merge(subgroup, *arguments):
    return [function(0xDE00 | subgroup), [f"{each}~" for each in arguments]]


def record(*fields):
    return [[[each, merge(0x31), "\n"] for each in fields], function(0xDE34, words(len(fields))), b"\x0c"]
