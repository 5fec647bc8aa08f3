"""Codes that stand among the characters: attributes, fonts, colours, breaks, tabs and marks."""

from tests.support.wp6.charset import word_string
from tests.support.wp6.stream import function, packet, rgbs, words, wpu

ATTRIBUTES = (
    "extra large", "very large", "large", "small", "fine", "superscript", "subscript", "outline", "italic", "shadow",
    "redline", "double underline", "bold", "strikeout", "underline", "small caps", "blink", "reverse video",
)  # fmt: skip
UNDERLINE_STYLES = ("solid", "dotted", "dashed", "dash-dot", "dash-dot-dot", "wavy", "thick")
TIMES_FAMILY = 0x0911

SOFT_RETURN = b"\xcf"
SOFT_PAGE = b"\xcd"
DORMANT_RETURN = b"\x87"
SOFT_HYPHEN_AT_LINE_END = b"\x83"
AUTOMATIC_HYPHEN = b"\x85"


def end_of_line(subfunction, embedded=b"", packets=()):
    """The long form of a return, a cell or a row, which WordPerfect 7 and later write."""
    return function(0xD000 + subfunction, [words(0), embedded], packets=packets)


DELETABLE_SOFT_RETURN = end_of_line(0x14)
LINE_BREAK = end_of_line(0x14, b"\x8d")


def on(*names):
    return [bytes([0xF2, ATTRIBUTES.index(name), 0xF2]) for name in names]


def off(*names):
    return [bytes([0xF3, ATTRIBUTES.index(name), 0xF3]) for name in names]


def attribute_words(names):
    """Attributes as the two words that cells and columns hold."""
    return sum(1 << ATTRIBUTES.index(name) for name in names).to_bytes(4, "little")


def attribute(name, *content):
    return [on(name), content, off(name)]


def bold(*content):
    return attribute("bold", content)


def italic(*content):
    return attribute("italic", content)


def underline(*content):
    return attribute("underline", content)


def underline_style(name):
    return function(0xD462, bytes([UNDERLINE_STYLES.index(name)]))


def underline_color(color):
    return function(0xD463, rgbs(color))


def underline_spaces(underlined):
    return function(0xD402, bytes([underlined]))


def point_size(points):
    return words(round(points * 50))


def font_descriptor(name, family=TIMES_FAMILY):
    metrics = words(0x28, 0x1ED6, 0x0FC3, 0x0839, 0)
    classification = bytes([0, 0, 0, 0x5A, 0, 0x1B, 1, 0, 0x8B, 0x14])
    typeface = word_string(name) + bytes(6)  # the three other parts of the name are empty
    return packet(0x55, metrics, words(family), classification, words(len(typeface)), typeface)


def font(name, size=12, family=TIMES_FAMILY):
    """A change of typeface. It repeats the size in force, and does not change it."""
    return function(0xD41A, [point_size(size), words(0, 0), point_size(size)], packets=[font_descriptor(name, family)])


def font_size(size, name="Times New Roman Regular"):
    """A change of size. It repeats the typeface in force, and does not change it."""
    return function(0xD41B, [point_size(size), words(0, 0), point_size(size)], packets=[font_descriptor(name)])


def color(rgb):
    return function(0xD418, bytes.fromhex(rgb))


def shading(percent):
    return function(0xD419, bytes([percent]))


def highlight(rgb, *content):
    return [b"\xfb", rgbs(rgb), b"\xfb", content, b"\xfc", rgbs(rgb), b"\xfc"]


def language(code):
    return function(0xD41C, code.encode("ascii"))


def deleted(*content, level=1):
    """Text that the author deleted, saved for Undo."""
    return [b"\xf1\x00", words(level), b"\xf1", content, b"\xf1\x01", words(level), b"\xf1"]


def bookmark(name, *content):
    """A point, or with content a range: the same code at both its ends."""
    mark = function(0xD425, packets=[packet(0x09, words(-1), bytes([0x10 if content else 0, 0]), word_string(name))])
    return [mark, content, mark] if content else mark


TAB_KINDS = {
    "tab": 0x11, "back": 0x00, "left": 0x10, "indent": 0x30, "double indent": 0x38, "center on margins": 0x40,
    "center here": 0x48, "center": 0x50, "flush right": 0x80, "right": 0x90, "decimal": 0xD0,
}  # fmt: skip
_DOT_LEADER = 0x02
_END_OF_ALIGNMENT = b"\x88"


def tab(kind="tab", *, dots=False, at=None):
    """`at` is where WordPerfect's formatter put the tab, from the paper's edge; other programs leave it out."""
    return function(0xE000 + TAB_KINDS[kind] + _DOT_LEADER * dots, deletable=b"" if at is None else words(wpu(at)))


INDENT, DOUBLE_INDENT, BACK_TAB = tab("indent"), tab("double indent"), tab("back")


def center(*content):
    return [tab("center on margins"), content, _END_OF_ALIGNMENT]


def flush_right(*content, dots=False):
    return [tab("flush right", dots=dots), content, _END_OF_ALIGNMENT]


def leader_character(character):
    return function(0xD41E, words(ord(character)) + b"\0")
