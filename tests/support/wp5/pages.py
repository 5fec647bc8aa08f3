"""Paper, margins, headers and footers, page numbers and columns."""

from tests.support.wp5.stream import function, setting, since_51, words, wpu

PAGE_NUMBER, CENTER_PAGE = b"\x02", b"\x86"
COLUMNS_ON, COLUMNS_OFF = b"\x87", b"\xaf"
MATH_ON, MATH_OFF = b"\xa7", b"\xa8"
SUBTOTAL = b"\xa1"
NUMBER_POSITIONS = (
    "none", "top left", "top center", "top right", "top alternating", "bottom left", "bottom center", "bottom right",
    "bottom alternating",
)  # fmt: skip
_OCCURRENCES = {"all": 1, "odd": 2, "even": 4}
_SUPPRESSED = {"page number": 1, "header A": 4, "header B": 8, "footer A": 16, "footer B": 32}
_COLUMN_KINDS = {"newspaper": 0, "parallel": 0x40, "parallel protected": 0x80}
_MATH_KINDS = {"text": 0x10, "numeric": 0x20, "total": 0x30, "calculation": 0x80}


def margins(left=1, right=1):
    return setting(0xD001, words(wpu(left), wpu(right)))


def vertical_margins(top=1, bottom=1):
    return setting(0xD005, words(wpu(top), wpu(bottom)))


def paper(width, height):
    size = words(wpu(height), wpu(width)) + bytes([1, 8]) + b"Standard".ljust(41, b"\0")
    return function(0xD00B, bytes(95), size, size, bytes([width > height]), bytes(3), since_51(bytes(50)))


def header(*content, which="A", pages="all"):
    return function(0xD500 + "AB".index(which), bytes(7), bytes([_OCCURRENCES[pages]]), bytes(10), content)


def footer(*content, which="A", pages="all"):
    return function(0xD502 + "AB".index(which), bytes(7), bytes([_OCCURRENCES[pages]]), bytes(10), content)


def discontinue_header(which="A"):
    """The short form, which ends before the count of boxes."""
    return function(0xD500 + "AB".index(which), bytes(14))


def suppress(*names):
    return setting(0xD007, bytes([sum(_SUPPRESSED[name] for name in names)]))


def page_number_position(name):
    return setting(0xD008, bytes([NUMBER_POSITIONS.index(name)]) + words(0))


def page_number_style(before, after):
    return setting(0xD312, (before.encode() + PAGE_NUMBER + after.encode()).ljust(30, b"\0"))


def new_page_number(number, *, roman=False):
    return function(0xD304, words(0, number | roman << 15), since_51(bytes([0, roman])))


def force_page(*, odd):
    return function(0xD307, words(0), bytes([odd]))


def line_numbering(*, interval=1, start=1, position=0.6, restart=True, text_only=False):
    return setting(0xD305, bytes([0x80 | text_only << 6 | restart << 5 | interval]) + words(wpu(position), start))


def define_columns(*edges, kind="newspaper"):
    """Each column is its left and right edge, from the paper's left."""
    positions = words(*(wpu(edge) for column in edges for edge in column))
    return setting(0xD201, bytes([len(edges) | _COLUMN_KINDS[kind]]) + positions.ljust(96, b"\0"))


def define_math(*kinds, digits=2):
    return setting(0xD200, bytes(_MATH_KINDS[kind] | digits for kind in kinds).ljust(24, b"\x22") + bytes(80))
