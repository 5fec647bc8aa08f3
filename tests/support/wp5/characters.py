"""Codes within a line: attributes, tabs, indents, overstrike and advance."""

from tests.support.wp5.charset import character_word
from tests.support.wp5.stream import fixed, function, setting, words, wpu

SOFT_RETURN, SOFT_PAGE, HARD_RETURN_AT_PAGE_END, DORMANT_RETURN = b"\x0d", b"\x0b", b"\x8c", b"\x99"
DELETABLE_RETURN, HYPHEN_AT_LINE_END, SOFT_HYPHEN_AT_LINE_END = b"\x90", b"\xaa", b"\xad"
END_OF_ALIGNMENT = b"\x83"

ATTRIBUTES = (
    "extra large", "very large", "large", "small", "fine", "superscript", "subscript", "outline", "italic", "shadow",
    "redline", "double underline", "bold", "strikeout", "underline", "small caps",
)  # fmt: skip
_TAB_FLAGS = {
    "left": 0x00, "decimal": 0x40, "right": 0x48, "flush right": 0x60, "back": 0x80, "center": 0xC8,
    "center on margins": 0xE0,
}  # fmt: skip
_DOTS = 0x10


def on(name):
    return fixed(0xC3, bytes([ATTRIBUTES.index(name)]))


def off(name):
    return fixed(0xC4, bytes([ATTRIBUTES.index(name)]))


def attribute(name, *content):
    return [on(name), content, off(name)]


def attribute_bits(names):
    return words(sum(1 << ATTRIBUTES.index(name) for name in names))


def bold(*content):
    return attribute("bold", content)


def italic(*content):
    return attribute("italic", content)


def underline(*content):
    return attribute("underline", content)


def underline_mode(*, spaces, tabs=False):
    return setting(0xD301, bytes([spaces | tabs << 1]))


def color(rgb):
    return setting(0xD100, bytes.fromhex(rgb))


def language(code):
    return setting(0xD311, code.encode("ascii"))


def kerning(enabled):
    return setting(0xD903, bytes([enabled]))


def letter_spacing(percent):
    return setting(0xD30A, words(percent, 100))


def alignment_character(character, separator=","):
    return setting(0xD300, character_word(character) + character_word(separator))


def tab(kind="left", *, at=0, dots=False, screen_column=0):
    """`at` is where the formatter put it, from the paper's edge; zero leaves that to be worked out."""
    return fixed(0xC1, bytes([_TAB_FLAGS[kind] | _DOTS * dots]) + words(0, wpu(at), screen_column))


def indent(*, both_sides=False, at=0, by=0):
    return fixed(0xC2, bytes([both_sides]) + words(wpu(by), 0, wpu(at), 0))


INDENT, DOUBLE_INDENT, BACK_TAB = indent(), indent(both_sides=True), tab("back")


def center(*content):
    return [tab("center on margins"), content, END_OF_ALIGNMENT]


def flush_right(*content, dots=False):
    return [tab("flush right", dots=dots), content, END_OF_ALIGNMENT]


def overstrike(*content):
    return function(0xD802, words(1), content)


def advance(inches, *, horizontal, absolute=False):
    return function(0xD306, bytes([absolute | horizontal << 1]), words(0, wpu(inches)))


def deleted(*content):
    """What WordPerfect for Windows saves for Undo."""
    return function(0xD408, words(0, 0, 1, 0), content)
