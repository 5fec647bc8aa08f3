"""Line, fill and border styles."""

from tests.support.wp6.stream import function, packet, rgbs, words, wpu

HAIRLINE = 16 / 1200


def _sized(data):
    return words(len(data)) + data


def _graphic_style(kind, built_in_name, data, children=()):
    name = _sized(b"\0\0" + words(built_in_name))
    return packet(kind, _sized(name + _sized(data)), children=children)


def line_style(built_in_name, *widths, pattern=0, color="000000"):
    """Parallel strokes, a hairline apart."""
    strokes = [_sized(b"\0" + words(wpu(width), wpu(HAIRLINE)) + rgbs(color) + bytes([0, pattern])) for width in widths]
    total = wpu(sum(widths) + HAIRLINE * (len(widths) - 1))
    return _graphic_style(0x42, built_in_name, b"\0" + words(total) + bytes([len(widths)]) + b"".join(strokes))


SINGLE_LINE = line_style(0, HAIRLINE)
DOUBLE_LINE = line_style(-1, HAIRLINE, HAIRLINE)
THICK_LINE = line_style(-4, 0.05)


def fill_style(percent):
    """Black at 10, 20 and so on to 100 per cent, over white."""
    colors = rgbs("000000", percent) + rgbs("FFFFFF")
    return _graphic_style(0x43, 1 - percent // 10, b"\0" + colors + b"\0" + _sized(b"\0\0"))


def border_style(left=None, right=None, top=None, bottom=None, separator=None, *, padding=0):
    sides = (left, right, top, bottom, separator)
    present = sum(1 << bit for bit, line in enumerate(sides) if line)
    spacing = words(0, *[wpu(padding)] * 4, *[0] * 5)
    no_shadow = b"\0" + words(wpu(0.1)) + rgbs("000000")
    data = bytes([present, 0]) + spacing + rgbs("000000") + no_shadow
    return _graphic_style(0x44, -1, data, children=[line for line in sides if line])


def box_of(line, padding=0):
    return border_style(line, line, line, line, padding=padding)


def border_function(code, border, fill):
    """The layout that page, column and paragraph borders share, with nothing overridden."""
    return function(code, bytes(14) + _sized(words(0)), packets=[border, fill])
