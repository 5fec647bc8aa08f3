"""Tables."""

import struct
from dataclasses import dataclass

from tests.support.wp6.borders import SINGLE_LINE, fill_style
from tests.support.wp6.characters import attribute_words, end_of_line
from tests.support.wp6.paragraphs import JUSTIFICATIONS
from tests.support.wp6.stream import encased, function, rgbs, words, wpu

_POSITIONS = ("left", "right", "center", "full", "absolute")
_VERTICAL_ALIGNMENTS = ("top", "center", "bottom")
_CELL, _ROW, _TABLE_OFF = 0x0A, 0x0B, 0x11
_TWO_DECIMALS = 0x20


@dataclass(frozen=True)
class Cell:
    content: tuple
    embedded: bytes
    packets: tuple = ()


@dataclass(frozen=True)
class Row:
    cells: tuple
    embedded: bytes


def _embedded(number, data):
    return bytes([number]) + data + bytes([number])


def column(width, *, justify="left", attributes=(), gutter=1 / 12):
    measures = words(wpu(width), wpu(gutter), wpu(gutter))
    alignment = bytes([JUSTIFICATIONS.index(justify) | _TWO_DECIMALS])
    return function(0xD42C, [b"\0", measures, attribute_words(attributes), alignment, bytes(5)])


def cell(
    *content, across=1, down=1, justify=None, vertical="top", attributes=None, locked=False,
    fill=None, fill_color=None, top=None, left=None, bottom=None, right=None, value=None, formula=None,
):  # fmt: skip
    """`fill` is a percentage of black, or of `fill_color`. The four sides take line styles; `formula` takes tokens."""
    embedded = b""
    if formula:
        size = words(len(formula) + 8)
        embedded += _embedded(0x81, size + words(len(formula)) + formula + size)
    if justify or attributes or locked or vertical != "top":
        flags = (attributes is not None) | (justify is not None) << 1 | locked << 7
        layout = bytes([flags, JUSTIFICATIONS.index(justify or "left"), _VERTICAL_ALIGNMENTS.index(vertical)])
        embedded += _embedded(0x84, layout + attribute_words(attributes or ()))
    if (across, down) != (1, 1):
        embedded += _embedded(0x85, bytes([across, down]))
    if fill_color:
        fill = fill or 100
        embedded += _embedded(0x86, rgbs(fill_color, fill) + rgbs("FFFFFF"))
    if value is not None:
        embedded += _embedded(0x89, struct.pack("<dB", value, 0))
    packets = (top, left, bottom, right, fill and fill_style(fill))
    return Cell(content, embedded, packets if any(packets) else ())


# Real files set the high bit of the first span for a place under a cell, and hold nothing for a place beside one.
COVERED_FROM_ABOVE = Cell((), _embedded(0x85, b"\x81\x01"))


def row(*cells, header=False, height=None):
    """A cell may be given as its content alone."""
    flags = (height is not None) << 1 | header << 2
    embedded = _embedded(0x80, bytes([flags]) + words(wpu(height or 0))) if flags else b""
    return Row(tuple(each if isinstance(each, Cell) else cell(each) for each in cells), embedded)


def table(columns, *rows, position="left", offset=0, border=None, line=SINGLE_LINE):
    """A column may be given as its width alone. `offset` places an absolute table, from the paper's edge."""
    placement = bytes([0, _POSITIONS.index(position)]) + words(wpu(offset))
    no_overrides = words(2, 0) + bytes(6)
    definition = encased(
        0xD42A,
        [each if callable(each) else column(each) for each in columns],
        data=placement + rgbs("000000") + no_overrides,
        packets=[None, border, line, None],
    )
    return [definition, [_row_codes(each) for each in rows], end_of_line(_TABLE_OFF)]


def _row_codes(source):
    first, *others = source.cells
    codes = [end_of_line(_ROW, source.embedded + first.embedded, first.packets), first.content]
    return codes + [[end_of_line(_CELL, each.embedded, each.packets), each.content] for each in others]
