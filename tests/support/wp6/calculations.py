"""Formulas, floating cells, math columns, the names and styles of tables, and merge codes."""

import struct

from tests.support.wp6.characters import end_of_line
from tests.support.wp6.charset import word_string
from tests.support.wp6.stream import PAIRED, encased, function, packet, rgbs, words
from tests.support.wp6.tables import Cell, _row_codes, cell, column

SUM, CLOSE, PLUS, TIMES, SUBTOTAL = b"\x07", b"\x18", b"\x01", b"\x03", b"\x0e\0\0\0\x1b\0\0\0\0"
CURRENCY = 0xA452  # two decimals, commas, and parentheses for negatives


def number(value):
    typed = str(value).encode()
    return b"\x1e" + struct.pack("<d", value) + words(len(typed)) + typed


def near(rows, columns):
    return b"\x40" + words(rows, columns)


def block(top, left, bottom, right):
    return b"\x30" + words(top, left, bottom, right)


def name(text):
    return b"\x0a" + words(len(text)) + word_string(text)[:-2]


def with_subfunction(source, code, data):
    return Cell(source.content, source.embedded + bytes([code]) + data + bytes([code]), source.packets)


def money(value, formula=None):
    shown = cell(f"${value:,.2f}", value=value, formula=formula or number(value), justify="right")
    return with_subfunction(shown, 0x88, words(CURRENCY) + b"\0\1")


def table_names(table, **parts):
    """A part is its type, then its rows and columns."""
    entries = [word_string(key) + words(*place) for key, place in parts.items()]
    body = words(len(parts)) + word_string(table) + b"".join(words(len(each) + 2) + each for each in entries)
    return packet(0x61, words(len(body) + 2), body)


def table_style(title, line, band, heading):
    """A line round each cell, a fill on every other row, a filled bold header row and an italic last row."""

    def attributes(bits):
        return words(1, bits, 0, 0) + b"\0" + words(0)

    named = b"\0\0" + words(len(title)) + word_string(title)
    data = words(0x0006, 0x0800, 1, 0) + b"\1" + words(1, 1) + attributes(0x100) + words(0x12, 0) + attributes(0x1000)
    body = words(len(named)) + named + words(len(data)) + data
    return packet(0x69, words(len(body)), body, children=[line, band, heading])


def named_table(widths, *rows, names=None, style=None, line=None, changed=0):
    """`changed` has a bit for each part of the style that the author replaced."""
    data = bytes(4) + rgbs("000000") + words(2, 0) + bytes(5) + bytes([changed])
    packets = [None, None, line, names, None, None, style]
    definition = encased(0xD42A, [column(width) for width in widths], data=data, packets=packets)
    return [definition, [_row_codes(each) for each in rows], end_of_line(0x11)]


def floating_cell(title, shown, formula):
    data = words(CURRENCY) + bytes(3) + b"\3" + bytes(8) + words(len(formula)) + formula
    named = packet(0x60, words(0, 0), word_string(title))
    return [function(0xD444, data, packets=[None, named], flags=PAIRED), shown, function(0xD445, flags=PAIRED)]


def math_columns(kinds, *formulas):
    stored = packet(0x63, b"".join(formula + b"\0" for formula in formulas))
    return [function(0xD310, words(0) + kinds.ljust(24, b"\x22"), packets=[stored]), function(0xD311, b"\1")]


def merge(subgroup, *arguments):
    if not arguments:
        return function(0xDE00 | subgroup)
    return [function(0xDE00 | subgroup, flags=PAIRED), arguments, function(0xDE01 + subgroup, flags=PAIRED)]


def field(title):
    return merge(0x4C, title)


def record(*fields):
    return [[[each, merge(0x0A), "\n"] for each in fields], merge(0x0D), end_of_line(9)]
