"""Tables, which 5.1 added."""

from dataclasses import dataclass
from itertools import groupby

from tests.support.wp5.characters import attribute_bits
from tests.support.wp5.paragraphs import JUSTIFICATIONS
from tests.support.wp5.stream import function, words, wpu

LINES = ("none", "single", "double", "dashed", "dotted", "thick", "extra thick")
_POSITIONS = ("left", "right", "center", "full", "absolute")
_VERTICAL = ("top", "bottom", "center")
_WRAPS, _AUTOMATIC_HEIGHT = 1, 2


@dataclass(frozen=True)
class Cell:
    content: object = ""
    columns: int = 1
    rows: int = 1
    covered: bool = False  # by the cell above
    justify: str | None = None
    attributes: tuple | None = None
    vertical: str = "top"
    locked: bool = False
    shaded: bool = False
    top: str = "single"
    left: str = "single"
    bottom: str = "none"
    right: str = "none"
    formula: bytes = b""

    @property
    def borders(self):
        """A word for each column. As in real files, the first has the left line and the last the right."""
        found = [LINES.index(self.top) | LINES.index(self.bottom) << 8 | self.shaded << 14] * self.columns
        found[0] |= LINES.index(self.left) << 3
        found[-1] |= LINES.index(self.right) << 11
        return found

    def codes(self, column):
        flags = (self.justify is not None) | (self.attributes is not None) << 1 | _VERTICAL.index(self.vertical) << 2
        flags |= bool(self.formula) << 5 | self.locked << 6
        place = bytes([flags, column, self.columns | self.covered << 7, self.rows])
        look = attribute_bits(self.attributes or ()) + bytes([JUSTIFICATIONS.index(self.justify or "left")])
        formula = bytes([1, len(self.formula)]) + self.formula if self.formula else b""
        return [function(0xDC00, place, words(0, 0), look, formula), self.content]


def row(*cells, height=None, code=0xDC01):
    """`code` is 0xDD01 after a soft page end and 0xDD03 after a hard one."""
    cells = [each if isinstance(each, Cell) else Cell(each) for each in cells]
    borders = b""
    for border, alike in groupby(word for each in cells for word in each.borders):
        count = len(list(alike))
        borders += words(border) if count == 1 else words(0x8000 | count, border)
    size = bytes([_WRAPS if height else _WRAPS | _AUTOMATIC_HEIGHT]) + words(wpu(height or 0))
    codes, column = [function(code, b"\3\0\0\x80", size, bytes([0x80 | len(borders)]), borders, words(0))], 0
    for each in cells:
        codes.append(each.codes(column))
        column += each.columns
    return codes


def table(widths, *rows, position="left", offset=0, header_rows=0, shading=10, justify=None, attributes=None):
    """`justify` and `attributes` give one value to each column. `offset` is from the paper's edge."""
    count = len(widths)
    definition = [
        bytes([_POSITIONS.index(position), shading]),
        words(count, 0, 0, 100, 100, 120, 0, header_rows, 0, 0, wpu(offset)),
        words(*map(wpu, widths)),
        [attribute_bits(names) for names in attributes or [()] * count],
        bytes(0x20 | JUSTIFICATIONS.index(name) for name in justify or ["left"] * count),
    ]
    end = function(0xDC02, b"\3\0\0\x80", words(len(rows) - 1, 0, 0), bytes([count]))
    return [function(0xD20B, bytes(24), definition, words(0)), rows, end]
