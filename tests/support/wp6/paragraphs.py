"""Codes that shape paragraphs."""

from tests.support.wp6.borders import border_function
from tests.support.wp6.stream import PAIRED, fixed_point, function, words, wpu

JUSTIFICATIONS = ("left", "full", "center", "right", "all", "decimal")
_STOP_KINDS = ("left", "center", "right", "decimal", "bar")
_LEADERS = {"": 0, ".": 0x10, "-": 0x50, "_": 0x70}
_REPEATED = 0x80


def justify(name):
    return function(0xD305, bytes([JUSTIFICATIONS.index(name)]))


def line_height(inches):
    """Zero is automatic."""
    return function(0xD300, words(wpu(inches)))


def line_spacing(lines):
    return function(0xD301, fixed_point(lines))


def leading(points):
    return function(0xD307, words(wpu(points / 72)))


def paragraph_spacing(lines=1, *, points=None):
    return function(0xD30A, [fixed_point(lines), b"" if points is None else words(wpu(points / 72))])


def first_line_indent(inches):
    return function(0xD30B, words(wpu(inches)))


def left_adjustment(inches):
    return function(0xD30C, words(wpu(inches)))


def right_adjustment(inches):
    return function(0xD30D, words(wpu(inches)))


def stop(position, kind="left", leader=""):
    return lambda origin: bytes([_STOP_KINDS.index(kind) | _LEADERS[leader]]) + words(wpu(origin + position))


def repeated_stops(count, interval):
    """More stops like the one before."""
    return lambda origin: bytes([_REPEATED | count]) + words(wpu(interval))


def tab_set(*stops, relative_to=1):
    """Stops count from a left margin of `relative_to`, and move with it; with None, from the paper's edge."""
    origin = relative_to or 0
    head = bytes([relative_to is not None]) + words(wpu(origin)) + bytes([len(stops)])
    return function(0xD304, [head, [each(origin) for each in stops]])


def widow_control(enabled):
    return function(0xD106, bytes([enabled]))


def block_protect(*content):
    return [function(0xD426, words(0), flags=PAIRED), content, function(0xD427, words(0), flags=PAIRED)]


def paragraph_border(border=None, fill=None):
    """With neither, the border ends."""
    return border_function(0xD30F, border, fill)
